package org.helmgrid.mesh.read.css;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The properties that bear on whether and where a shape is painted. */
public enum Property {
    COLOR(true, "black"),
    FILL(true, "black"),
    FILL_OPACITY(true, "1"),
    FILL_RULE(true, "nonzero"),
    FONT_SIZE(true, "medium"),
    STROKE(true, "none"),
    STROKE_DASHARRAY(true, "none"),
    STROKE_OPACITY(true, "1"),
    STROKE_WIDTH(true, "1"),
    VISIBILITY(true, "visible"),

    CLIP_PATH(false, "none"),
    DISPLAY(false, "inline"),
    MASK(false, "none"),
    OPACITY(false, "1"),
    OVERFLOW(false, "visible"),
    STOP_COLOR(false, "black"),
    STOP_OPACITY(false, "1"),

    ROTATE(false, "none"),
    SCALE(false, "none"),
    TRANSFORM(false, "none"),
    TRANSFORM_BOX(false, "view-box"),
    TRANSFORM_ORIGIN(false, "50% 50%"),
    TRANSLATE(false, "none"),

    CX(false, "0"),
    CY(false, "0"),
    D(false, "none"),
    HEIGHT(false, "auto"),
    R(false, "0"),
    RX(false, "auto"),
    RY(false, "auto"),
    WIDTH(false, "auto"),
    X(false, "0"),
    Y(false, "0");

    private static final Map<String, Property> BY_LABEL =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Property::label, Function.identity()));

    private final boolean inherited;
    private final String initial;

    Property(boolean inherited, String initial) {
        this.inherited = inherited;
        this.initial = initial;
    }

    /** The property of that name, in lower case, if it is one of these. */
    public static Optional<Property> named(String label) {
        return Optional.ofNullable(BY_LABEL.get(label));
    }

    /** Its name in CSS. */
    public String label() {
        return CssWords.lower(name()).replace('_', '-');
    }

    boolean inherited() {
        return inherited;
    }

    String initial() {
        return initial;
    }

    /** Its value where a document gives none, which for two of them the browser's own style sheet sets. */
    String preset() {
        return this == OVERFLOW ? "hidden" : this == TRANSFORM_ORIGIN ? "0 0" : initial;
    }

    /** Whether an attribute of its name sets it on such an element. */
    boolean isAttributeOf(String tag) {
        return switch (this) {
            case ROTATE, SCALE, TRANSLATE, TRANSFORM_BOX -> false;
            case X, Y -> tag.equals("rect") || tag.equals("use");
            case WIDTH, HEIGHT -> tag.equals("rect");
            case RX, RY -> tag.equals("rect") || tag.equals("ellipse");
            case CX, CY -> tag.equals("circle") || tag.equals("ellipse");
            case R -> tag.equals("circle");
            case D -> tag.equals("path");
            default -> true;
        };
    }
}
