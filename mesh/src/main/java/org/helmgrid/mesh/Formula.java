package org.helmgrid.mesh;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.function.Functions;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;

/** A user's formula in t and some named numbers. Not thread-safe. */
final class Formula implements DoubleUnaryOperator {
    private static final int MAX_LENGTH = 10_000;
    private static final List<Function> EXTRAS = List.of(
            unary("ln", Math::log),
            unary("sign", Math::signum),
            unary("asinh", Formula::asinh),
            unary("acosh", x -> Math.log1p(x - 1 + Math.sqrt(x - 1) * Math.sqrt(x + 1))),
            unary("atanh", x -> (Math.log1p(x) - Math.log1p(-x)) / 2),
            binary("min", Math::min),
            binary("max", Math::max),
            binary("atan2", Math::atan2),
            binary("hypot", Math::hypot));

    private final Expression expression;

    private Formula(Expression expression) {
        this.expression = expression;
    }

    /** Whether a word means something in every formula. */
    static boolean reserves(String word) {
        return Set.of("t", "pi", "e").contains(word)
                || Functions.getBuiltinFunction(word) != null
                || EXTRAS.stream().anyMatch(function -> function.getName().equals(word));
    }

    static Formula parse(String name, String text) {
        return parse(name, text, Map.of());
    }

    static Formula parse(String name, String text, Map<String, Double> numbers) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException(
                    "the formula for " + name + " has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        try {
            if (text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() != 0) {
                throw new IllegalArgumentException("its brackets do not match");
            }
            String plain = text.replace("**", "^").replace('−', '-');
            Formula formula = new Formula(new ExpressionBuilder(plain)
                    .functions(EXTRAS)
                    .variable("t")
                    .variables(numbers.keySet())
                    .build()
                    .setVariables(numbers));
            new BareFunctions(plain, EXTRAS, numbers.keySet()).refuseAmbiguous();
            // The parser finds a missing operand only when it evaluates.
            formula.evaluate(0);
            return formula;
        } catch (RuntimeException e) {
            throw new InputException(
                    "cannot read the formula " + name + " = \"" + text + "\": "
                            + Objects.requireNonNullElse(e.getMessage(), "it is incomplete")
                            + (numbers.isEmpty() ? ". Use t" : ". Use the parameters")
                            + ", pi, numbers, + - * / ^ and functions such as sin, cos, exp, log, sqrt and abs",
                    e);
        }
    }

    @Override
    public double applyAsDouble(double t) {
        return evaluate(t);
    }

    private double evaluate(double t) {
        try {
            return expression.setVariable("t", t).evaluate();
        } catch (ArithmeticException divisionByZero) {
            return Double.NaN;
        }
    }

    /** log(x + √(1 + x²)), arranged so that it neither cancels near 0 nor overflows. */
    private static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }

    private static Function unary(String name, DoubleUnaryOperator function) {
        return new Function(name, 1) {
            @Override
            public double apply(double... arguments) {
                return function.applyAsDouble(arguments[0]);
            }
        };
    }

    private static Function binary(String name, DoubleBinaryOperator function) {
        return new Function(name, 2) {
            @Override
            public double apply(double... arguments) {
                return function.applyAsDouble(arguments[0], arguments[1]);
            }
        };
    }
}
