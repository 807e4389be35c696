package org.helmgrid.mesh;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.helmgrid.api.InputException;

/**
 * Reads formulas in named numbers. They can reach only those, arithmetic, the elementary functions, {@code pi} and {@code e}.
 * A formula that cannot be read gives an {@link InputException}. Immutable.
 */
public final class Arithmetic {
    /** A number is matched too, so that its exponent is not taken for a name. */
    private static final Pattern WORD = Pattern.compile("[\\d.]+(?:[eE][-+]?\\d+)?|([A-Za-z_]\\w*)");

    private final Map<String, Double> numbers;

    /** With these numbers, whose names must be {@link #isName names}. */
    public Arithmetic(Map<String, Double> numbers) {
        this.numbers = Map.copyOf(numbers);
    }

    /** Whether a word can name a number: letters, digits and underscores that are not {@code t}, a constant or a function. */
    public static boolean isName(String word) {
        return word.matches("[A-Za-z_]\\w{0,63}") && !Formula.reserves(word);
    }

    /** The words of a formula that are no constant and no function, in their order. */
    public static List<String> names(String formula) {
        return WORD.matcher(formula)
                .results()
                .map(match -> match.group(1))
                .filter(Objects::nonNull)
                .filter(word -> word.equals("t") || !Formula.reserves(word))
                .distinct()
                .toList();
    }

    /** A formula's value, which need not be finite. Messages call it by the label. */
    public double value(String label, String formula) {
        if (names(formula).contains("t")) {
            throw new InputException(
                    "the formula " + label + " = \"" + formula + "\" has t, which only a curve may use");
        }
        return inT(label, formula).applyAsDouble(0);
    }

    /** A formula as a function of t, which is not thread-safe. */
    public DoubleUnaryOperator inT(String label, String formula) {
        return Formula.parse(label, formula, numbers);
    }
}
