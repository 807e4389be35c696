package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Design;
import org.helmgrid.study.text.Numbers;

/**
 * A node under its key path, read as the type that the key demands. Each refusal names place, path and remedy.
 *
 * @param design the problem's parameters, in which some numbers may be formulas
 */
record KeyValue(String path, DocumentNode node, Design design) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*+|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern TURNS = Pattern.compile("([-+]?)(\\d+(?:\\.\\d+)?)? ?\\*? ?(?:pi|π)(?: ?/ ?(\\d+))?");
    private static final int MAX_NUMBER_LENGTH = 400;

    KeyValue(String path, DocumentNode node) {
        this(path, node, Design.NONE);
    }

    InputException error(String message) {
        return node.place().error((path.isEmpty() ? "the problem" : path) + " " + message);
    }

    /** Runs library code on this value, adding the place to a refusal. */
    <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(node.place() + ": " + e.getMessage(), e);
        }
    }

    boolean isList() {
        return node instanceof DocumentNode.Sequence;
    }

    boolean isMapping() {
        return node instanceof DocumentNode.Mapping;
    }

    boolean isBlank() {
        return node instanceof DocumentNode.Scalar scalar && scalar.text().isBlank();
    }

    String text() {
        if (node instanceof DocumentNode.Scalar scalar && !isBlank()) {
            return scalar.text().strip();
        }
        throw expected("text");
    }

    /** One of those words, in any letter case. */
    String word(String... known) {
        String word = node instanceof DocumentNode.Scalar ? text().toLowerCase(Locale.ROOT) : "";
        if (word.isEmpty()) {
            throw expected("one of " + String.join(", ", known));
        }
        if (!List.of(known).contains(word)) {
            throw error("cannot be " + shown() + "; " + Spelling.suggest(word, List.of(known)));
        }
        return word;
    }

    boolean flag() {
        return switch (node instanceof DocumentNode.Scalar scalar
                ? scalar.text().strip().toLowerCase(Locale.ROOT)
                : "") {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    double number() {
        String text =
                node instanceof DocumentNode.Scalar scalar && scalar.text().length() < MAX_NUMBER_LENGTH
                        ? scalar.text().strip().replace('−', '-')
                        : "";
        double value = DECIMAL.matcher(text).matches()
                ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e'))
                : multipleOfPi(text);
        if (Double.isFinite(value)) {
            return value;
        }
        if (FormulaNotation.applies(this, text)) {
            return FormulaNotation.value(this, text);
        }
        String remedy = text.matches("[-+]?[\\d.]+,.*")
                ? "; write decimals with a point and no separator of thousands, and lists in [brackets]"
                : text.matches("[-+]?[\\d.]+ ?[\\p{L}°/]+") ? "; leave the unit out" : "";
        throw error("must be a finite number, not " + shown() + remedy);
    }

    private static double multipleOfPi(String text) {
        Matcher turns = TURNS.matcher(text);
        if (!turns.matches()) {
            return Double.NaN;
        }
        double factor = Double.parseDouble(turns.group(1) + Objects.requireNonNullElse(turns.group(2), "1"));
        return factor * Math.PI / Double.parseDouble(Objects.requireNonNullElse(turns.group(3), "1"));
    }

    double positive() {
        double value = number();
        if (value <= 0) {
            throw FormulaNotation.applies(this, text())
                            && !DECIMAL.matcher(text()).matches()
                    ? error("must be a positive number, but " + shown() + " is " + Numbers.brief(value))
                    : expected("a positive number");
        }
        return value;
    }

    /** A whole number. Too small is bad input; too large is past a limit. */
    int count(int least, int limit) {
        double value = number();
        if (value != Math.rint(value) || value < least) {
            throw expected("a whole number from " + least + " up");
        }
        if (value > limit) {
            throw pastLimit(shown(), limit);
        }
        return (int) value;
    }

    LimitException pastLimit(String size, int limit) {
        return new LimitException(node.place() + ": " + path + " asks for " + size + ", but the limit is " + limit);
    }

    /** Two numbers, whose meaning the form shows. */
    Point pair(String form) {
        List<KeyValue> items = isList() ? items() : List.of();
        if (items.size() != 2) {
            throw error("must be " + form + ", not " + shown()
                    + (items.size() <= 2
                            ? ""
                            : items.stream().anyMatch(item -> item.shown().contains("("))
                                    ? "; put a formula that has a comma in quotes"
                                    : "; write decimals with a point, as a comma separates numbers"));
        }
        return new Point(items.get(0).number(), items.get(1).number());
    }

    Point point() {
        return pair("a point [x, y]");
    }

    List<Point> points() {
        if (!isList()) {
            throw expected("a list of points, as in [[0, 0], [1, 0]]");
        }
        return items().stream().map(KeyValue::point).toList();
    }

    Complex complex() {
        Point parts = isList() ? pair("a number or [re, im]") : new Point(number(), 0);
        return new Complex(parts.x(), parts.y());
    }

    /** The items of a list, of which there must be some. Anything else is a list of itself. */
    List<KeyValue> items() {
        if (!(node instanceof DocumentNode.Sequence sequence)) {
            return List.of(this);
        }
        if (sequence.items().isEmpty()) {
            throw error("is an empty list; give it an entry, or remove the key");
        }
        List<KeyValue> items = new ArrayList<>(sequence.items().size());
        for (DocumentNode item : sequence.items()) {
            items.add(new KeyValue(path + "[" + items.size() + "]", item, design));
        }
        return items;
    }

    /** The same, where an empty list is allowed. */
    List<KeyValue> itemsOrNone() {
        return node instanceof DocumentNode.Sequence sequence
                        && sequence.items().isEmpty()
                ? List.of()
                : items();
    }

    /** A mapping whose keys the user chooses. */
    Map<String, KeyValue> entries(String form) {
        if (!(node instanceof DocumentNode.Mapping mapping)) {
            throw expected(form);
        }
        Map<String, KeyValue> entries = new LinkedHashMap<>();
        mapping.entries()
                .forEach((key, entry) ->
                        entries.put(key, new KeyValue(path.isEmpty() ? key : path + "." + key, entry.value(), design)));
        return entries;
    }

    /** A mapping with no keys but those. */
    Section section(String... keys) {
        return new Section(this, List.of(keys));
    }

    InputException expected(String form) {
        return error("must be " + form + ", not " + shown());
    }

    private String shown() {
        if (node instanceof DocumentNode.Scalar scalar) {
            String text = scalar.text().strip();
            return text.isEmpty() ? "empty" : "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
        }
        return node instanceof DocumentNode.Sequence sequence
                ? "a list of " + sequence.items().size()
                : "a mapping";
    }
}
