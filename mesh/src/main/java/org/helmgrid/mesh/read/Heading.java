package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The heading of a column of coordinates, such as {@code X (mm)}, {@code pos_y}, {@code x/c} or {@code Easting}.
 *
 * @param axis 0, 1 or 2 for x, y or z
 * @param unit as written, or empty
 * @param degrees whether it is a longitude or latitude
 * @param plain whether it names the axis and nothing else
 */
record Heading(int column, int axis, String unit, boolean degrees, boolean plain) {
    private static final List<List<String>> AXES = List.of(
            List.of("x", "xc", "east", "easting", "lon", "lng", "long", "longitude"),
            List.of("y", "yc", "north", "northing", "lat", "latitude"),
            List.of("z", "zc"));
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern GLUED =
            Pattern.compile("(coord|pos|point)?([xyz])(coord|coords|coordinate|pos|position|val|value)?");

    static List<Heading> of(Row row) {
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            if (row.cell(column).length() <= 60) {
                of(column, row.cell(column).toLowerCase(Locale.ROOT)).ifPresent(headings::add);
            }
        }
        return headings;
    }

    private static Optional<Heading> of(int column, String cell) {
        Matcher brackets = BRACKETS.matcher(cell);
        String unit = brackets.find() ? brackets.group(1).strip() : "";
        List<String> words = new ArrayList<>(Stream.of(brackets.replaceAll(" ").split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList());
        if (words.size() > 1
                && unit.isEmpty()
                && Unit.of(words.get(words.size() - 1)).isPresent()) {
            unit = words.remove(words.size() - 1);
            words.remove("in");
        }
        for (String word : words.size() <= 3 ? words : List.<String>of()) {
            Matcher glued = GLUED.matcher(word);
            String core = glued.matches() ? glued.group(2) : word;
            for (int axis = 0; axis < AXES.size(); axis++) {
                if (AXES.get(axis).contains(core)) {
                    return Optional.of(new Heading(
                            column,
                            axis,
                            unit,
                            core.startsWith("l") || unit.startsWith("deg") || unit.equals("°"),
                            words.size() == 1));
                }
            }
        }
        return Optional.empty();
    }

    Heading withUnit(String stated) {
        return new Heading(column, axis, stated, degrees, plain);
    }

    double metres() {
        return unit.isEmpty() ? 1 : Unit.of(unit).map(Unit::metres).orElse(1.0);
    }
}
