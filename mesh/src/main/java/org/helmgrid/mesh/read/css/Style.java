package org.helmgrid.mesh.read.css;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.api.geometry.Point;

/** The value of every {@link Property} on one element, after the cascade and inheritance. */
public final class Style {
    private final Map<Property, Value> values;
    private final Variables variables;
    private final Lengths lengths;
    private final Ink colour;

    /**
     * A valid value.
     *
     * @param attribute whether it comes from an attribute, where the syntax may differ from that of CSS
     * @param lengths those of the element that it was given to, which an heir keeps
     */
    public record Value(String text, boolean attribute, Lengths lengths) {}

    private Style(Map<Property, Value> values, Variables variables, Lengths lengths, Ink colour) {
        this.values = values;
        this.variables = variables;
        this.lengths = lengths;
        this.colour = colour;
    }

    /** What the root inherits. */
    static Style initial(Point window) {
        return new Style(Map.of(), Variables.NONE, Lengths.initial(window), Ink.COLOURED);
    }

    /** The style of a child, from the valid declarations that won there, with their variables substituted. */
    Style child(Map<Property, Declaration> winners, Variables scope, boolean root) {
        double em = lengths.em();
        Declaration font = winners.get(Property.FONT_SIZE);
        if (font != null && !inherits(Property.FONT_SIZE, font)) {
            em = Math.max(0, lengths.fontSize(text(Property.FONT_SIZE, font)));
        }
        Lengths own = new Lengths(em, root ? em : lengths.rem(), lengths.window());
        Map<Property, Value> result = new EnumMap<>(Property.class);
        values.forEach((property, value) -> {
            Declaration winner = winners.get(property);
            if (winner == null ? property.inherited() : inherits(property, winner)) {
                result.put(property, value);
            }
        });
        Ink ink = colour;
        for (Map.Entry<Property, Declaration> entry : winners.entrySet()) {
            Property property = entry.getKey();
            Declaration winner = entry.getValue();
            if (!inherits(property, winner)) {
                String text = text(property, winner);
                result.put(property, new Value(text, winner.source() == Declaration.Source.ATTRIBUTE, own));
                ink = property == Property.COLOR ? Ink.of(text, colour).orElseThrow() : ink;
            }
        }
        return new Style(result, scope, own, ink);
    }

    private static boolean inherits(Property property, Declaration declaration) {
        String word = CssWords.lower(declaration.text());
        return word.equals("inherit")
                || (property.inherited() && !word.equals("initial") && Declaration.WIDE_KEYWORDS.contains(word));
    }

    private static String text(Property property, Declaration declaration) {
        return switch (CssWords.lower(declaration.text())) {
            case "initial", "unset" -> property.initial();
            case "revert", "revert-layer" -> property.preset();
            default -> declaration.value();
        };
    }

    Variables variables() {
        return variables;
    }

    /** What the element's relative lengths refer to. */
    public Lengths lengths() {
        return lengths;
    }

    /** The property's value. */
    public Value get(Property property) {
        Value value = values.get(property);
        return value == null ? new Value(property.preset(), false, lengths) : value;
    }

    /** Whether the property has that keyword for its value. */
    public boolean is(Property property, String keyword) {
        return get(property).text().equalsIgnoreCase(keyword);
    }

    /** Whether an opacity is zero. */
    public boolean isClear(Property opacity) {
        return values.containsKey(opacity) && Quantity.number(get(opacity).text(), 1) <= 0;
    }

    /** The paint of fill, stroke or stop-color. */
    public Paint paint(Property property) {
        return Paint.of(get(property).text(), colour).orElseThrow();
    }

    /** The string that the property holds within a function, such as url or path. */
    public Optional<String> argument(Property property, String function) {
        return CssWords.Call.of(get(property).text())
                .filter(call -> call.name().equals(function))
                .map(CssWords.Call::unquoted);
    }
}
