package org.helmgrid.mesh;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;

/** A user's formula in t. Not thread-safe. */
final class Formula implements DoubleUnaryOperator {
    private static final int MAX_LENGTH = 10_000;
    private static final List<Function> EXTRAS = List.of(
            new Extra("ln", 1),
            new Extra("sign", 1),
            new Extra("min", 2),
            new Extra("max", 2),
            new Extra("atan2", 2),
            new Extra("hypot", 2));

    private final Expression expression;

    private Formula(Expression expression) {
        this.expression = expression;
    }

    static Formula parse(String name, String text) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException(
                    "the formula for " + name + " has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        try {
            if (text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() != 0) {
                throw new IllegalArgumentException("its brackets do not match");
            }
            Formula formula =
                    new Formula(new ExpressionBuilder(text.replace("**", "^").replace('−', '-'))
                            .functions(EXTRAS)
                            .variable("t")
                            .build());
            // The parser finds a missing operand only when it evaluates.
            formula.evaluate(0);
            return formula;
        } catch (RuntimeException e) {
            throw new InputException(
                    "cannot read the formula " + name + " = \"" + text + "\": "
                            + Objects.requireNonNullElse(e.getMessage(), "it is incomplete")
                            + ". Use t, pi, numbers, + - * / ^ and functions such as sin, cos, exp, log, sqrt and abs",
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

    private static final class Extra extends Function {
        Extra(String name, int arguments) {
            super(name, arguments);
        }

        @Override
        public double apply(double... a) {
            return switch (getName()) {
                case "ln" -> Math.log(a[0]);
                case "sign" -> Math.signum(a[0]);
                case "min" -> Math.min(a[0], a[1]);
                case "max" -> Math.max(a[0], a[1]);
                case "atan2" -> Math.atan2(a[0], a[1]);
                default -> Math.hypot(a[0], a[1]);
            };
        }
    }
}
