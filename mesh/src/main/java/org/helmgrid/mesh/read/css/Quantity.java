package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.mesh.scene.Limits;

/**
 * The value of a number with a unit, or of calc, min, max or clamp.
 *
 * @param value NaN if the text is none of these
 * @param power of the unit: 0 for a bare number, 1 for a length, an angle or a percentage
 */
record Quantity(double value, int power) {
    private static final Quantity INVALID = new Quantity(Double.NaN, 0);
    private static final Pattern PLAIN =
            Pattern.compile("([+-]?+(?:\\d*+\\.\\d++|\\d++)(?:e[+-]?+\\d++)?+)([a-z]*+|%)");

    /** Evaluates the text, given the size of each unit, which is NaN for one that does not belong there. */
    static Quantity of(String text, ToDoubleFunction<String> units) {
        return text.startsWith("(") ? INVALID : term(CssWords.lower(text), units, 0);
    }

    /** A bare number, or a percentage of the whole. */
    static double number(String text, double whole) {
        return of(text, unit -> unit.equals("%") ? whole / 100 : Double.NaN).value;
    }

    /** An angle in degrees. */
    static double degrees(String text) {
        return of(text, unit -> switch (unit) {
                    case "deg" -> 1;
                    case "grad" -> 0.9;
                    case "rad" -> Math.toDegrees(1);
                    case "turn" -> 360;
                    default -> Double.NaN;
                })
                .withUnit();
    }

    /** Its value where a unit is required of everything but zero. */
    double withUnit() {
        return power == 1 || value == 0 ? value : Double.NaN;
    }

    private static Quantity term(String text, ToDoubleFunction<String> units, int depth) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            double number = Double.parseDouble(plain.group(1));
            return plain.group(2).isEmpty()
                    ? new Quantity(number, 0)
                    : new Quantity(number * units.applyAsDouble(plain.group(2)), 1);
        }
        return CssWords.Call.of(text)
                .filter(call -> depth < Limits.MAX_NESTING)
                .map(call -> apply(
                        call.name(),
                        call.arguments().stream()
                                .map(argument -> sum(argument, units, depth + 1))
                                .toList()))
                .orElse(INVALID);
    }

    private static Quantity apply(String function, List<Quantity> arguments) {
        int power = arguments.get(0).power;
        if (arguments.stream().anyMatch(argument -> argument.power != power)) {
            return INVALID;
        }
        double value = switch (function) {
            case "", "calc" -> arguments.size() == 1 ? arguments.get(0).value : Double.NaN;
            case "min" -> arguments.stream().mapToDouble(Quantity::value).min().orElseThrow();
            case "max" -> arguments.stream().mapToDouble(Quantity::value).max().orElseThrow();
            case "clamp" ->
                arguments.size() == 3
                        ? Math.max(arguments.get(0).value, Math.min(arguments.get(1).value, arguments.get(2).value))
                        : Double.NaN;
            default -> Double.NaN;
        };
        return new Quantity(value, power);
    }

    /** Plus and minus need blanks around them, which tells them from signs. */
    private static Quantity sum(String text, ToDoubleFunction<String> units, int depth) {
        List<String> words = CssWords.split(text, ' ');
        Quantity total = INVALID;
        int start = 0;
        for (int at = 0; at <= words.size(); at++) {
            if (at == words.size() || words.get(at).equals("+") || words.get(at).equals("-")) {
                Quantity next = product(String.join(" ", words.subList(start, at)), units, depth);
                if (start == 0) {
                    total = next;
                } else if (next.power == total.power) {
                    double sign = words.get(start - 1).equals("-") ? -1 : 1;
                    total = new Quantity(total.value + sign * next.value, total.power);
                } else {
                    return INVALID;
                }
                start = at + 1;
            }
        }
        return total;
    }

    private static Quantity product(String text, ToDoubleFunction<String> units, int depth) {
        double value = 1;
        int power = 0;
        for (String factor : CssWords.split(text, '*')) {
            boolean divides = false;
            for (String piece : CssWords.split(factor, '/')) {
                Quantity next = term(piece, units, depth);
                value = divides ? value / next.value : value * next.value;
                power += divides ? -next.power : next.power;
                divides = true;
            }
        }
        return new Quantity(value, power);
    }
}
