package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.mesh.scene.Limits;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Reads well-known text, alone or in a column of a table. Thread-safe. */
public final class WktReader extends Format {
    private static final String OPENING = "\\s*+(?:ZM|Z|M)?\\s*+(?:\\(|EMPTY\\b)";
    private static final String OUTLINES =
            "(?:MULTI|CURVE)?POLYGON|(?:MULTI)?LINESTRING|LINEARRING|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|MULTICURVE|MULTISURFACE";
    private static final Pattern MARK = Pattern.compile("(?i)\\b(?:" + OUTLINES
            + ")\\s*+(?:ZM|Z|M)?\\s*+\\([\\s(]*+(?:[-+.\\d]++[\\d.eE+-]*+\\s++[-+.\\d]|[A-Z]{5,}+[\\sZM]*+\\()");
    private static final Pattern START =
            Pattern.compile("(?i)(?:SRID=\\d++;\\s*+)?((?:" + OUTLINES + "|(?:MULTI)?POINT)" + OPENING + ")");
    private static final Pattern SRID = Pattern.compile("(?i)\\bSRID=(\\d++)");
    private static final Pattern BETWEEN = Pattern.compile("(?:[\\s;,]++|#[^\\n]*+)*+");
    private static final int SAMPLE = 20;

    /** For the service loader. */
    public WktReader() {
        super("wkt", "well-known text, alone or in a column of a CSV file", "wkt");
    }

    @Override
    boolean marks(String head) {
        return !head.startsWith("<")
                && !head.startsWith("{")
                && MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        Sketch sketch = new Sketch(source);
        String text = sketch.decode(content);
        Limits.requireVertices(source, Text.count(text, '\n'));
        char separator = 0;
        long most = 0;
        for (char candidate : List.of(',', ';', '\t', '|')) {
            long score = Row.split(text, candidate, SAMPLE).stream()
                    .filter(row -> column(row) >= 0 && (row.cells().size() > 1 || text.contains("\"")))
                    // The semicolon after SRID=4326 separates no columns.
                    .filter(row -> row.cells().size() != 2
                            || !SRID.matcher(row.cell(0)).matches())
                    .count();
            if (score > most) {
                separator = candidate;
                most = score;
            }
        }
        if (most > 0) {
            readTable(sketch, Row.split(text, separator, Integer.MAX_VALUE));
        } else {
            readSequence(sketch, text);
        }
        MapSystems.check(
                sketch,
                SRID.matcher(text)
                        .results()
                        .map(srid -> "EPSG:" + srid.group(1))
                        .distinct()
                        .toList());
        return sketch.finish(Features.REMEDY);
    }

    /** The cell that is a whole geometry, an outline rather than a point, or −1. */
    private static int column(Row row) {
        return IntStream.range(0, row.comment() ? 0 : row.cells().size())
                .filter(i -> START.matcher(row.cell(i)).lookingAt()
                        && Text.count(row.cell(i), '(') == Text.count(row.cell(i), ')')
                        && !row.cell(i).contains("\n#"))
                .boxed()
                .max(Comparator.comparingInt(i -> row.cell(i).length()))
                .orElse(-1);
    }

    private static void readTable(Sketch sketch, List<Row> rows) {
        Row example = rows.stream().filter(row -> column(row) >= 0).findFirst().orElseThrow();
        int column = column(example);
        List<Integer> naming = new ArrayList<>();
        boolean begun = false;
        for (Row row : rows.stream().filter(any -> !any.comment()).toList()) {
            String cell = row.cell(column);
            begun = begun
                    || row.line() == example.line()
                    || row.cells().stream().anyMatch(any -> MARK.matcher(any).find() || any.contains("(("));
            if (!begun) {
                for (String heading : List.of("name", "id", "fid", "layer", "material")) {
                    IntStream.range(0, row.cells().size())
                            .filter(i -> row.cell(i).equalsIgnoreCase(heading))
                            .forEach(naming::add);
                }
            } else if (cell.isEmpty()
                    && row.cells().stream().noneMatch(any -> START.matcher(any).lookingAt())) {
                sketch.skip("row without geometry");
            } else if (parse(sketch, row.line(), naming.stream().map(row::cell).toList(), cell, 0) < cell.length()) {
                throw Text.fault(
                        sketch.source(), row.line(), "there is text after the geometry; give one geometry in a cell");
            }
        }
    }

    private static void readSequence(Sketch sketch, String text) {
        Matcher between = BETWEEN.matcher(text);
        // A table of one column has a heading.
        Matcher heading = Pattern.compile("(?i)\\s*+(wkt|geom|geometry|the_geom|shape)\\s*?\\n")
                .matcher(text);
        int at = heading.lookingAt() ? heading.end() : 0;
        int counted = 0;
        long line = 1;
        while (between.region(at, text.length()).lookingAt() && between.end() < text.length()) {
            line += Text.count(text.substring(counted, between.end()), '\n');
            counted = between.end();
            at = parse(sketch, line, List.of(), text, counted);
        }
    }

    /** Adds the geometry that starts there, and returns where it ends. */
    private static int parse(Sketch sketch, long line, List<String> names, String text, int from) {
        Matcher start = START.matcher(text).region(from, text.length());
        if (!start.lookingAt()) {
            throw Text.fault(
                    sketch.source(),
                    line,
                    "expected a geometry such as POLYGON ((0 0, 1 0, 0 1, 0 0)), but found "
                            + Text.quote(text.substring(from, Math.min(text.length(), from + 80)))
                            + "; in a CSV file, put each geometry in double quotes");
        }
        int end = start.end();
        int commas = 0;
        for (int depth = text.charAt(end - 1) == '(' ? 1 : 0; depth > 0; end++) {
            if (end == text.length()) {
                throw Text.fault(
                        sketch.source(),
                        line,
                        "the geometry's brackets do not close; the file may be cut short, or a CSV cell may lack its double quotes");
            }
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
            commas += text.charAt(end) == ',' ? 1 : 0;
            Limits.requireNesting(sketch.source(), depth);
        }
        Limits.requireVertices(sketch.source(), commas);
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        try {
            Features.add(
                    sketch,
                    sketch.source() + ", line " + line,
                    names,
                    reader.read(text.substring(start.start(1), end)));
        } catch (InputException e) {
            throw e;
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw Text.fault(
                    sketch.source(),
                    line,
                    "cannot read the geometry: "
                            + Text.quote(Objects.requireNonNullElse(e.getMessage(), "wrong number of points")
                                    .replaceAll(" \\(line \\d+\\)", ""))
                            + "; give polygons or line strings of \"x y\" pairs, with arcs turned into short lines");
        }
        return end;
    }
}
