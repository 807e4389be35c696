package org.helmgrid.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.Tokenizer;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * Checks the functions of a formula that have no brackets. The parser gives such a function everything up to the next
 * closing bracket or comma, which is what a reader expects of {@code 2 cos t} but not of {@code cos t + 2}.
 */
final class BareFunctions {
    /** After these a product is by custom one argument, as in cos 2t. In sqrt 2 t or log 2 t it need not be. */
    private static final Set<String> TAKE_A_MULTIPLE =
            Set.of("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "exp");

    private final List<Token> tokens = new ArrayList<>();

    /** For a formula that the parser has accepted. */
    BareFunctions(String formula, List<Function> extras, Set<String> names) {
        Tokenizer tokenizer = new Tokenizer(
                formula,
                extras.stream().collect(Collectors.toMap(Function::getName, function -> function)),
                Map.of(),
                Stream.concat(Stream.of("t", "pi", "π", "e", "φ"), names.stream())
                        .collect(Collectors.toSet()),
                true);
        while (tokenizer.hasNext()) {
            tokens.add(tokenizer.nextToken());
        }
    }

    /** Throws {@link IllegalArgumentException} at the first function whose argument has no one end. */
    void refuseAmbiguous() {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof FunctionToken call && !is(i + 1, Token.TOKEN_PARENTHESES_OPEN)) {
                String name = call.getFunction().getName();
                if (!isPlainArgument(i + 1, TAKE_A_MULTIPLE.contains(name))) {
                    throw new IllegalArgumentException("it is unclear where the argument of " + name
                            + " ends; put it in brackets, as in " + name + "(t) + 2");
                }
            }
        }
    }

    /** Whether just one operand, perhaps with constant factors, stands between here and the end. */
    private boolean isPlainArgument(int from, boolean multiple) {
        int at = from;
        while (multiple && isConstant(at) && isTimes(at + 1) && !is(at + 2, Token.TOKEN_FUNCTION)) {
            at += 2;
        }
        if (is(at, Token.TOKEN_FUNCTION) && !is(++at, Token.TOKEN_PARENTHESES_OPEN)) {
            // Another bare function, which is checked in its turn.
            return true;
        }
        int depth = 0;
        do {
            depth += is(at, Token.TOKEN_PARENTHESES_OPEN) ? 1 : is(at, Token.TOKEN_PARENTHESES_CLOSE) ? -1 : 0;
            at++;
        } while (depth > 0 && at < tokens.size());
        return at >= tokens.size() || is(at, Token.TOKEN_PARENTHESES_CLOSE) || is(at, Token.TOKEN_SEPARATOR);
    }

    private boolean is(int at, int type) {
        return at < tokens.size() && tokens.get(at).getType() == type;
    }

    private boolean isTimes(int at) {
        return at < tokens.size()
                && tokens.get(at) instanceof OperatorToken operator
                && operator.getOperator().getSymbol().equals("*");
    }

    private boolean isConstant(int at) {
        return is(at, Token.TOKEN_NUMBER)
                || (at < tokens.size()
                        && tokens.get(at) instanceof VariableToken variable
                        && !variable.getName().equals("t"));
    }
}
