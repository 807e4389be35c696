package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;

/** The points of a table, whatever its separator, headings and surrounding prose. */
final class PointTable {
    private static final int SAMPLE = 500;
    /** By precedence. A comma comes last, since it may also be the decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', Row.BLANKS, ',');

    private static final Pattern QUOTED_ROW = Pattern.compile("(?md)^ *+\"([^\"\\n]*+)\"[,;\\t ]*+$");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MEANT_AS_NUMBER =
            Pattern.compile("(?is)|[-+.,\\d#*].*|nan|inf(inity)?|n/?a|null|none");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(total|sum|summe|mean|average)s?:?");

    private final Sketch sketch;
    private final String source;
    private final char separator;
    private final Columns columns;
    private final Row typical;
    private final List<Row> headings;
    private final List<Row> data = new ArrayList<>();

    PointTable(Sketch sketch, String saved) {
        this(sketch, saved, 0);
    }

    /** A table in which, unless headings say otherwise, that many further numbers follow each point. */
    PointTable(Sketch sketch, String saved, int values) {
        this.sketch = sketch;
        source = sketch.source();
        Limits.requireVertices(source, Text.count(saved, '\n'));
        String text = unquoteRows(saved);
        separator = separator(text);
        List<Row> rows = Row.split(text, separator, Integer.MAX_VALUE);
        typical = typical(rows);
        columns = Columns.of(source, rows, typical, separator, values);
        int header = columns.header();
        headings = header < 0
                ? List.of()
                : rows.subList(Heading.of(rows.get(header)).isEmpty() ? header - 1 : header, header + 1);
        collect(rows.subList(columns.header() + 1, rows.size()).stream()
                .filter(row -> !row.comment())
                .toList());
        checkDecimalMarks(
                values == 0 ? List.of(columns.x().column(), columns.y().column()) : typical.numeric());
        for (Heading heading : List.of(columns.x(), columns.y())) {
            if (heading.degrees()) {
                MapSystems.warnOfLikelyDegrees(sketch);
            } else if (!heading.unit().isEmpty() && !heading.unit().equals("-")) {
                Unit.of(heading.unit())
                        .ifPresentOrElse(
                                sketch::unit,
                                () -> sketch.warn(
                                        "the unit " + Text.quote(heading.unit())
                                                + " is not known, so lengths are taken as metres; give a scale if they are not"));
            }
        }
    }

    /** A spreadsheet that has taken each row for one cell saves it in quotes. */
    private static String unquoteRows(String text) {
        boolean most = 2 * QUOTED_ROW.matcher(text).results().count()
                > text.lines().filter(line -> !line.isBlank()).count();
        // A lone "1,5" is more likely a row that has lost its y than the point (1, 5).
        return QUOTED_ROW.matcher(text).replaceAll(row -> most || isBlankSeparated(row.group(1)) ? "$1" : "$0");
    }

    private static boolean isBlankSeparated(String row) {
        String[] words = row.strip().split("[ \\t]+", -1);
        return words.length > 1 && Stream.of(words).allMatch(Text::isNumber);
    }

    private static char separator(String text) {
        char best = ',';
        long most = 0;
        for (char candidate : SEPARATORS) {
            long score = Row.split(text, candidate, SAMPLE).stream()
                    .filter(row -> !row.comment() && row.numeric().size() >= 2)
                    .filter(row -> candidate != Row.BLANKS
                            || row.cells().stream()
                                    .noneMatch(
                                            cell -> cell.startsWith(",") || cell.endsWith(",") || cell.contains(";")))
                    .count();
            // A later one must do clearly better, so that one damaged row is reported and does not change the reading.
            if (2 * score > 3 * most) {
                best = candidate;
                most = score;
            }
        }
        return best;
    }

    /** A row of the commonest shape. */
    private Row typical(List<Row> rows) {
        Map<List<Integer>, List<Row>> shapes = rows.stream()
                .filter(row -> !row.comment())
                .limit(SAMPLE)
                .filter(row -> row.numeric().size() >= 2)
                .collect(Collectors.groupingBy(Row::numeric, LinkedHashMap::new, Collectors.toList()));
        return shapes.values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(same -> same.get(0))
                .orElseThrow(() -> new InputException(source + " has no row with two numbers"
                        + (rows.isEmpty()
                                ? ""
                                : ": it ends in line "
                                        + rows.get(rows.size() - 1).line() + " with "
                                        + rows.get(rows.size() - 1).quote())
                        + "; give one point a row, as x,y, with no units or thousands separators in the numbers"));
    }

    private boolean isPoint(Row row) {
        return Text.isNumber(row.cell(columns.x().column()))
                && Text.isNumber(row.cell(columns.y().column()));
    }

    /** Whether a row outside the numbers is a point gone wrong, and not a title or a remark. */
    private boolean isDamaged(Row row, boolean above) {
        String x = row.cell(columns.x().column());
        String y = row.cell(columns.y().column());
        if (above && columns.header() < 0) {
            return row.cells().size() == typical.cells().size()
                    && ((Text.isNumber(x) && MEANT_AS_NUMBER.matcher(y).matches())
                            || (Text.isNumber(y) && MEANT_AS_NUMBER.matcher(x).matches()));
        }
        return row.cells().size() <= columns.width() + 1
                && (Text.isNumber(x)
                        || Text.isNumber(y)
                        || (!x.isEmpty()
                                && x.matches("(?is)[-+.]{0,2}\\d.*|nan|#.*")
                                && MEANT_AS_NUMBER.matcher(y).matches()));
    }

    private void collect(List<Row> rows) {
        int first = 0;
        int last = rows.size() - 1;
        while (first <= last && !isPoint(rows.get(first)) && !isDamaged(rows.get(first), true)) {
            first++;
        }
        while (first <= last && !isPoint(rows.get(last)) && !isDamaged(rows.get(last), false)) {
            last--;
        }
        if (first > last) {
            throw Text.fault(
                    source,
                    typical.line(),
                    "the columns headed x and y hold no numbers; check the headings and the separator");
        }
        data.addAll(rows.subList(first, last + 1));
        for (Row row : data) {
            if (TOTAL.matcher(row.cell(0)).matches()) {
                throw Text.fault(source, row.line(), row.quote() + " is a total and not a point; remove the row");
            }
            for (Heading heading : List.of(columns.x(), columns.y())) {
                String cell = row.cell(heading.column());
                if (!Double.isFinite(Text.number(cell))) {
                    throw Text.fault(
                            source,
                            row.line(),
                            (heading.axis() == 0 ? "x" : "y")
                                    + (cell.isEmpty()
                                            ? " is missing"
                                            : " is " + Text.quote(cell) + ", which is not a finite number")
                                    + "; correct or remove the row, and use no units or thousands separators");
                }
            }
            if (row.cells().size() > columns.width() && Text.isNumber(row.cell(columns.width()))) {
                throw Text.fault(
                        source,
                        row.line(),
                        "there are " + row.cells().size() + " values where " + columns.width()
                                + " were expected; remove the extra ones, name every column, or use semicolons between numbers with decimal commas");
            }
            if (columns.header() < 0
                    && row.cells().size() < typical.cells().size()
                    && row.numeric().size() < typical.numeric().size()) {
                throw Text.fault(
                        source,
                        row.line(),
                        row.quote() + " has fewer numbers than the other rows; complete or remove it");
            }
        }
        if (last + 1 < rows.size()) {
            sketch.note("ignored the text after the points, from line "
                    + rows.get(last + 1).line());
        }
    }

    /** Refuses numbers such as 1,234 wherever nothing shows that the comma is a decimal mark. */
    private void checkDecimalMarks(List<Integer> numeric) {
        Row withComma = null;
        Row withPoint = null;
        boolean grouped = true;
        for (Row row : data) {
            for (int column : numeric) {
                String cell = row.cell(column);
                withComma = withComma == null && cell.contains(",") ? row : withComma;
                withPoint = withPoint == null && cell.contains(".") ? row : withPoint;
                grouped = grouped
                        && (!(cell.contains(",") || cell.contains("."))
                                || THOUSANDS.matcher(cell).matches());
            }
        }
        if (withComma != null && withPoint != null) {
            throw Text.fault(
                    source,
                    withComma.line(),
                    withComma.quote() + " has a comma in a number, but line " + withPoint.line()
                            + " has a point; use one decimal mark and no thousands separators");
        }
        if (withComma != null && grouped && separator != ';') {
            throw Text.fault(
                    source,
                    withComma.line(),
                    "the comma in " + withComma.quote()
                            + " could mark decimals or thousands; save the numbers with a decimal point and no thousands separators");
        }
        if (withPoint != null && grouped && separator == ';') {
            sketch.warn("the points in numbers such as " + withPoint.quote()
                    + " are taken as decimal points; remove them if they mark thousands");
        }
    }

    /** The line of a point in the file. */
    int line(int index) {
        return data.get(index).line();
    }

    /** The points, in metres if the headings state a unit. */
    List<Point> points() {
        double across = columns.x().metres();
        double up = columns.y().metres();
        return data.stream()
                .map(row -> new Point(
                        across * Text.number(row.cell(columns.x().column())),
                        up * Text.number(row.cell(columns.y().column()))))
                .toList();
    }

    /** Whether a z column holds more than one value. */
    boolean variesInZ() {
        return columns.z() >= 0
                && data.stream()
                                .mapToDouble(row -> Text.number(row.cell(columns.z())) + 0.0)
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }

    /** The rows that hold points. */
    List<Row> rows() {
        return data;
    }

    /** The columns of numbers that are not coordinates. */
    List<Integer> otherColumns() {
        return typical.numeric().stream()
                .filter(column ->
                        column != columns.x().column() && column != columns.y().column() && column != columns.z())
                .toList();
    }

    /** What stands above each column, with any row of units. It is empty without headings, or if they do not line up with the columns. */
    List<String> headings() {
        if (headings.isEmpty() || headings.get(0).cells().size() != columns.width()) {
            return List.of();
        }
        return IntStream.range(0, columns.width())
                .mapToObj(column -> headings.stream()
                        .map(row -> row.cell(column))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }
}
