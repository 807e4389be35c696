package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Motion;

/** Reads the normal velocity at points of a surface: a table of points with the further columns {@code re} and {@code im}. */
public final class VelocityTable {
    private static final String REMEDY =
            "; head the columns x,y,re,im, and give the velocity's real and imaginary parts in m/s";
    private static final Pattern SPEED =
            Pattern.compile("(\\p{L}*m) ?(?:/ ?s|s\\^?-1)\\b|(?<=[(\\[])[^)\\]]*/[^)\\]]*");
    private static final Set<String> REAL = Set.of("re", "real", "vre", "vr");
    private static final Set<String> IMAGINARY = Set.of("im", "imag", "imaginary", "vim", "vi");
    private static final Set<String> WHOLE = Set.of("v", "vn", "velocity");

    private final String source;
    private final PointTable table;

    /** A column, and the m/s in one of its units. */
    private record Part(int column, double unit) {}

    private VelocityTable(String source, PointTable table) {
        this.source = source;
        this.table = table;
    }

    /** The table in a file. What is doubtful in it goes to the listener. */
    public static Motion.Table read(String source, byte[] content, Consumer<String> warnings) {
        Sketch sketch = new Sketch(source);
        PointTable table = new PointTable(sketch, Text.decode(source, content), 2);
        List<Complex> velocities = new VelocityTable(source, table).velocities();
        sketch.warnings().forEach(warnings);
        List<Point> points = table.points();
        return new Motion.Table(
                source,
                IntStream.range(0, points.size())
                        .mapToObj(i -> new Motion.TableRow(
                                points.get(i).x(), points.get(i).y(), velocities.get(i)))
                        .toList());
    }

    private List<Complex> velocities() {
        List<Part> parts = table.headings().isEmpty() ? byPlace() : byHeading();
        return table.rows().stream()
                .map(row -> new Complex(value(row, parts.get(0)), parts.size() > 1 ? value(row, parts.get(1)) : 0))
                .toList();
    }

    private List<Part> byPlace() {
        List<Integer> others = table.otherColumns();
        if (others.size() != 2) {
            throw Text.fault(
                    source,
                    table.line(0),
                    "there are " + (others.size() + 2) + " numbers in a row, and no headings to say what they are"
                            + REMEDY);
        }
        return others.stream().map(column -> new Part(column, 1)).toList();
    }

    /** A real velocity may stand alone, but not beside numbers that could be its phase. */
    private List<Part> byHeading() {
        List<Part> real = headed(REAL);
        List<Part> imaginary = headed(IMAGINARY);
        if (real.size() == 1 && imaginary.size() == 1 && !real.equals(imaginary)) {
            return List.of(real.get(0), imaginary.get(0));
        }
        List<Part> alone = headed(WHOLE);
        if (real.isEmpty()
                && imaginary.isEmpty()
                && alone.size() == 1
                && table.otherColumns().equals(List.of(alone.get(0).column()))) {
            return alone;
        }
        throw new InputException(source + ": the headings " + Text.quote(String.join(", ", table.headings()))
                + " do not say where the velocity is" + REMEDY);
    }

    private List<Part> headed(Set<String> words) {
        List<String> headings = table.headings();
        List<Part> found = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column).toLowerCase(Locale.ROOT);
            if (Stream.of(heading.split("\\P{L}+", -1)).anyMatch(words::contains)) {
                found.add(new Part(column, unit(heading)));
            }
        }
        return found;
    }

    private double unit(String heading) {
        Matcher speed = SPEED.matcher(heading);
        if (!speed.find()) {
            return 1;
        }
        return Optional.ofNullable(speed.group(1))
                .flatMap(Unit::of)
                .map(Unit::metres)
                .orElseThrow(() ->
                        new InputException(source + ": the unit in " + Text.quote(heading) + " is not known" + REMEDY));
    }

    private double value(Row row, Part part) {
        String cell = row.cell(part.column());
        double value = Text.number(cell);
        if (!Double.isFinite(value)) {
            throw Text.fault(
                    source,
                    row.line(),
                    "a part of the velocity "
                            + (cell.isEmpty()
                                    ? "is missing"
                                    : "is " + Text.quote(cell) + ", which is not a finite number")
                            + "; correct or remove the row, and use no units or thousands separators");
        }
        return part.unit() * value;
    }
}
