package org.helmgrid.mesh.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;

/**
 * The lengths of one element, in its user units.
 *
 * @param viewport the width and height that percentages refer to, or zero where the page states none
 * @param physical whether the page has a physical unit
 */
record SvgLengths(SvgNode node, Point viewport, boolean physical, Sketch sketch) {
    /** A pixel, in metres. */
    static final double PIXEL = 0.0254 / 96;

    private static final Pattern LENGTH = Pattern.compile("(" + SvgScanner.NUMBER + ")\\s*+([a-zA-Z%]*+)");
    private static final Pattern MEASURED = Pattern.compile("\\dr?+(?:ex|ch)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIZE = Pattern.compile("r.?|width|height");

    /** The first physical unit in a length or a calculation. */
    static Optional<Unit> unit(String text) {
        return LENGTH.matcher(text)
                .results()
                .map(length -> length.group(2).equalsIgnoreCase("q") ? "mm" : length.group(2))
                .filter(symbol -> !symbol.isEmpty())
                .flatMap(symbol -> Unit.of(symbol).stream())
                .findFirst();
    }

    /** A length in pixels, or NaN. Beyond CSS, an attribute may have any {@link Unit}, also after a blank. */
    static double pixels(Style.Value value, double whole) {
        Matcher length = LENGTH.matcher(value.text());
        if (!length.matches()) {
            return value.lengths().lengthOrNumber(value.text(), whole);
        }
        String symbol = length.group(2);
        return Double.parseDouble(length.group(1))
                * (symbol.isEmpty()
                        ? 1
                        : Unit.of(symbol)
                                .map(unit -> unit.metres() / PIXEL)
                                .orElseGet(() -> value.lengths().length("1" + symbol, whole)));
    }

    /** A length that CSS may give as well as an attribute. */
    double property(Property property, double otherwise) {
        return length(property.label(), node.style().get(property), otherwise);
    }

    /** A length that only an attribute can give. */
    double attribute(String name, double otherwise) {
        return length(
                name,
                new Style.Value(
                        node.element().attribute(name), true, node.style().lengths()),
                otherwise);
    }

    Point point(Property x, Property y) {
        return new Point(property(x, 0), property(y, 0));
    }

    Point point(String x, String y) {
        return new Point(attribute(x, 0), attribute(y, 0));
    }

    double length(String name, Style.Value value, double otherwise) {
        String text = value.text();
        if (text.isEmpty() || text.equalsIgnoreCase("auto")) {
            return otherwise;
        }
        double whole = name.equals("r")
                ? viewport.norm() / Math.sqrt(2)
                : name.contains("x") || name.equals("width") ? viewport.x() : viewport.y();
        double length = pixels(value, whole);
        boolean negativeSize = length < 0 && SIZE.matcher(name).matches();
        if (!Double.isFinite(length) || (negativeSize && !text.endsWith(")"))) {
            throw node.element()
                    .fault("has " + name + "=" + Text.quote(text) + ", which is not a length that it can have");
        }
        if (!Character.isDigit(text.charAt(text.length() - 1))) {
            doubt(text, whole);
        }
        return negativeSize ? 0 : length;
    }

    private void doubt(String text, double whole) {
        if (!physical && unit(text).isPresent()) {
            sketch.warn(
                    "shapes have units but the page has none, so they count as pixels, 96 to the inch; give the page a width and height in mm");
        }
        if (MEASURED.matcher(text).find()) {
            sketch.warn("ex and ch depend on the font and are taken as half an em; give those lengths in another unit");
        }
        if (whole == 0 && text.contains("%")) {
            sketch.warn("percentages count as zero, because the page has no size; give it a viewBox");
        }
    }
}
