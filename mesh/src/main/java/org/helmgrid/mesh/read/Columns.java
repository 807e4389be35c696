package org.helmgrid.mesh.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its coordinates.
 *
 * @param z the column of a third coordinate, or −1
 * @param header the index of the row of headings, or −1
 * @param width the most cells that a row may have
 */
record Columns(Heading x, Heading y, int z, int header, int width) {
    private static final Pattern NUMBERING = Pattern.compile("(?i)f?id|no\\.?|nr\\.?|index|node|point");

    /**
     * By the headings above the numbers, or else by what the numbers look like.
     *
     * @param typical a row that surely holds a point
     * @param values how many columns of other numbers follow the coordinates in a table without headings
     */
    static Columns of(String source, List<Row> rows, Row typical, char separator, int values) {
        for (int i = rows.indexOf(typical) - 1; i >= 0; i--) {
            Row row = rows.get(i);
            List<Heading> headings = Heading.of(row);
            Heading x = pick(source, row, headings, 0);
            Heading y = pick(source, row, headings, 1);
            Heading z = pick(source, row, headings, 2);
            Heading up = y == null ? z : y;
            if (x == null || up == null) {
                refuseNumberingAsCoordinate(source, row, typical);
                continue;
            }
            int width = typical.cells().size();
            // Between blanks, and in a comment, a word need not be a heading.
            if ((separator != Row.BLANKS && !row.comment()) || row.cells().size() == width) {
                Row below = rows.get(i + 1);
                boolean units = below.numeric().isEmpty()
                        && Unit.of(below.cell(x.column()).replaceAll("[()\\[\\]]", ""))
                                .isPresent();
                return new Columns(
                        units ? withUnitFrom(below, x) : x,
                        units ? withUnitFrom(below, up) : up,
                        y == null || z == null ? -1 : z.column(),
                        units ? i + 1 : i,
                        row.cells().size());
            }
            if (x.column() > up.column()) {
                throw Text.fault(
                        source,
                        row.line(),
                        "the headings " + row.quote() + " do not line up with the " + width
                                + " columns below; give each column one word, such as x and y");
            }
            Columns guessed = guess(source, rows, typical, values);
            return new Columns(
                    guessed.x.withUnit(x.unit()), guessed.y.withUnit(up.unit()), guessed.z, i, guessed.width);
        }
        return guess(source, rows, typical, values);
    }

    /** Of two columns of numbers, one that is headed as a numbering cannot be the missing coordinate. */
    private static void refuseNumberingAsCoordinate(String source, Row row, Row typical) {
        if (!row.comment()
                && typical.numeric().size() == 2
                && row.cells().size() == typical.cells().size()
                && NUMBERING.matcher(row.cell(typical.numeric().get(0))).matches()) {
            throw Text.fault(
                    source,
                    row.line(),
                    "the headings " + row.quote() + " leave only one coordinate; give a column for each of x and y");
        }
    }

    private static Heading withUnitFrom(Row units, Heading heading) {
        return heading.withUnit(units.cell(heading.column()).replaceAll("[()\\[\\]]", ""));
    }

    private static @Nullable Heading pick(String source, Row row, List<Heading> headings, int axis) {
        // A plain x beats x_error, and lengths beat degrees.
        ToIntFunction<Heading> rank = heading -> (heading.degrees() ? 2 : 0) + (heading.plain() ? 0 : 1);
        List<Heading> found = headings.stream()
                .filter(heading -> heading.axis() == axis)
                .sorted(Comparator.comparingInt(rank))
                .toList();
        if (found.size() > 1
                && rank.applyAsInt(found.get(0)) == rank.applyAsInt(found.get(1))
                && !row.comment()
                && headings.size() * 2 > row.cells().size()) {
            throw Text.fault(
                    source,
                    row.line(),
                    "both " + Text.quote(row.cell(found.get(0).column())) + " and "
                            + Text.quote(row.cell(found.get(1).column())) + " could be " + "xyz".charAt(axis)
                            + "; keep one column for each of x and y");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private static Columns guess(String source, List<Row> rows, Row typical, int values) {
        List<Integer> numeric = typical.numeric();
        int count = numeric.size();
        int first = 0;
        if (count > 2 && values == 0) {
            List<Row> data = rows.stream()
                    .filter(row -> !row.comment() && row.numeric().equals(numeric))
                    .toList();
            double[] leading = data.stream()
                    .mapToDouble(row -> Text.number(row.cell(numeric.get(0))))
                    .toArray();
            double[] trailing = data.stream()
                    .mapToDouble(row -> Text.number(row.cell(numeric.get(count - 1))))
                    .distinct()
                    .toArray();
            boolean numbered = leading.length > 2
                    && IntStream.range(0, leading.length).allMatch(i -> leading[i] == Math.rint(leading[0]) + i);
            boolean level = trailing.length == 1;
            if (count == 3 && level && (!numbered || trailing[0] == 0)) {
                first = 0;
            } else if (numbered && (count == 3 ? !level : count == 4 && level)) {
                first = 1;
            } else {
                throw Text.fault(
                        source,
                        typical.line(),
                        "there are " + count
                                + " numbers in a row and no headings to say which are x and y; add a first row that names the columns, such as x,y,z."
                                + " If the commas are decimal commas, separate the columns with semicolons");
            }
        }
        return new Columns(
                new Heading(numeric.get(first), 0, "", false, true),
                new Heading(numeric.get(first + 1), 1, "", false, true),
                -1,
                -1,
                typical.cells().size());
    }
}
