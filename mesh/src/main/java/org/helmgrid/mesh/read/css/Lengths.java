package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.api.geometry.Point;

/**
 * What relative lengths refer to, in pixels. Every method gives NaN for a text that is not valid.
 *
 * @param em the element's font size
 * @param rem the root's font size
 * @param window the width and height that vw and vh are hundredths of
 */
public record Lengths(double em, double rem, Point window) {
    private static final double MEDIUM = 16;
    private static final double INCH = 96;

    /** The ratio of the font sizes larger and smaller, as CSS Fonts suggests it. */
    private static final double STEP = 1.2;

    /** The sizes that Chromium gives the keywords. */
    private static final Map<String, Integer> NAMED_SIZES = Map.of(
            "xx-small",
            9,
            "x-small",
            10,
            "small",
            13,
            "medium",
            16,
            "large",
            18,
            "x-large",
            24,
            "xx-large",
            32,
            "xxx-large",
            48);

    /** Those that hold before any font size is given. */
    public static Lengths initial(Point window) {
        return new Lengths(MEDIUM, MEDIUM, window);
    }

    /** A length that needs a unit, or a percentage of the whole. */
    public double length(String text, double whole) {
        return Quantity.of(text, unit -> pixels(unit, whole)).withUnit();
    }

    /** The same, where a bare number means pixels. */
    public double lengthOrNumber(String text, double whole) {
        Quantity quantity = Quantity.of(text, unit -> pixels(unit, whole));
        return quantity.power() == 0 ? quantity.value() : quantity.withUnit();
    }

    /** The font size that a child of this element gets from the text. */
    double fontSize(String text) {
        String word = CssWords.lower(text);
        Integer named = NAMED_SIZES.get(word);
        if (named != null) {
            return named;
        }
        return word.equals("larger") ? em * STEP : word.equals("smaller") ? em / STEP : lengthOrNumber(word, em);
    }

    /** The size within the shorthand font: it follows the style and weight, and a family follows it. */
    static Optional<String> sizeInFont(String shorthand) {
        Lengths any = initial(new Point(1, 1));
        List<String> words = CssWords.split(shorthand, ' ');
        return words.stream()
                .limit(Math.max(0, words.size() - 1))
                .map(word -> CssWords.split(word, '/').get(0))
                .filter(word -> any.fontSize(word) >= 0 && !word.matches("[\\d.]*[1-9][\\d.]*"))
                .findFirst();
    }

    private double pixels(String unit, double whole) {
        return switch (unit) {
            case "px" -> 1;
            case "%" -> whole / 100;
            case "in" -> INCH;
            case "cm" -> INCH / 2.54;
            case "mm" -> INCH / 25.4;
            case "q" -> INCH / 101.6;
            case "pt" -> INCH / 72;
            case "pc" -> INCH / 6;
            case "em" -> em;
            case "rem" -> rem;
            // What CSS Values prescribes where the font cannot be measured.
            case "ex", "ch" -> em / 2;
            case "rex", "rch" -> rem / 2;
            case "vw", "svw", "lvw", "dvw" -> window.x() / 100;
            case "vh", "svh", "lvh", "dvh" -> window.y() / 100;
            case "vmin", "svmin", "lvmin", "dvmin" -> Math.min(window.x(), window.y()) / 100;
            case "vmax", "svmax", "lvmax", "dvmax" -> Math.max(window.x(), window.y()) / 100;
            default -> Double.NaN;
        };
    }
}
