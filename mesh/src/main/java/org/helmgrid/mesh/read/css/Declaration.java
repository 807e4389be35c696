package org.helmgrid.mesh.read.css;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Point;

/**
 * A value given to a property.
 *
 * @param name of a {@link Property}, of the shorthand font, or of a custom property with its two hyphens
 */
record Declaration(String name, String text, Source source, boolean important) {
    /** The keywords that every property takes. */
    static final Set<String> WIDE_KEYWORDS = Set.of("inherit", "initial", "unset", "revert", "revert-layer");

    /** Whether a text is valid does not depend on what its units refer to. */
    private static final Transforms ANY = new Transforms(Lengths.initial(new Point(1, 1)), new Point(1, 1));

    private static final Pattern DISPLAYS = Pattern.compile("none|contents|(?:(?:(?:inline-)?(?:block|flex|grid|table)"
            + "|inline|flow|flow-root|list-item|ruby|math|table-[a-z-]++)\\b ?){1,3}");

    /** Where a declaration is written. */
    enum Source {
        ATTRIBUTE,
        SHEET,
        STYLE_ATTRIBUTE
    }

    /** The property that it sets, unless that is a custom one. */
    Optional<Property> property() {
        return name.equals("font") ? Optional.of(Property.FONT_SIZE) : Property.named(name);
    }

    Declaration with(String value) {
        return new Declaration(name, value.strip(), source, important);
    }

    /** What it gives its property. */
    String value() {
        return name.equals("font") ? Lengths.sizeInFont(text).orElse(text) : text;
    }

    boolean usesVariables() {
        return Variables.occurIn(text);
    }

    /** Whether a browser would keep it. Attributes of geometry pass, since the reader refuses bad ones by their line. */
    boolean isValid(Property property) {
        String word = CssWords.lower(text);
        if (WIDE_KEYWORDS.contains(word)) {
            return true;
        }
        boolean attribute = source == Source.ATTRIBUTE;
        return switch (property) {
            case FILL, STROKE -> Paint.of(text, Ink.NONE).isPresent();
            case COLOR, STOP_COLOR -> Ink.of(text, Ink.NONE).isPresent();
            case OPACITY, FILL_OPACITY, STROKE_OPACITY, STOP_OPACITY -> !Double.isNaN(Quantity.number(text, 1));
            case FILL_RULE -> word.equals("nonzero") || word.equals("evenodd");
            case VISIBILITY -> word.equals("visible") || word.equals("hidden") || word.equals("collapse");
            case DISPLAY -> DISPLAYS.matcher(word).matches();
            case OVERFLOW -> word.matches("((visible|hidden|clip|scroll|auto) ?){1,2}");
            case CLIP_PATH, MASK, STROKE_DASHARRAY -> true;
            case FONT_SIZE ->
                name.equals("font")
                        ? Lengths.sizeInFont(text).isPresent()
                        : ANY.lengths().fontSize(text) >= 0 && !lacksUnit();
            case STROKE_WIDTH -> isSize();
            case TRANSFORM, TRANSLATE, ROTATE, SCALE ->
                attribute || ANY.map(property, text).isPresent();
            case TRANSFORM_BOX -> word.matches("(view|fill|stroke|content|border)-box");
            case TRANSFORM_ORIGIN -> ANY.origin(text, attribute).isPresent();
            case D -> attribute || word.equals("none") || (word.startsWith("path(\"") && word.endsWith("\")"));
            case X, Y, CX, CY -> attribute || Double.isFinite(ANY.lengths().lengthOrNumber(text, 1));
            case R -> attribute || isSize();
            case RX, RY -> attribute || word.equals("auto") || isSize();
            case WIDTH, HEIGHT -> attribute || word.equals("auto") || (isSize() && !lacksUnit());
        };
    }

    /** A calculation that comes out negative is valid, and counts as zero. */
    private boolean isSize() {
        return Double.isFinite(ANY.lengths().lengthOrNumber(text, 1))
                && !(text.startsWith("-") && ANY.lengths().lengthOrNumber(text, 1) < 0);
    }

    /** Properties that SVG shares with HTML take no bare number in a style sheet. */
    private boolean lacksUnit() {
        return source == Source.SHEET && Quantity.number(text, Double.NaN) > 0;
    }
}
