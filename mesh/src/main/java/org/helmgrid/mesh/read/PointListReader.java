package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.BasicOutlines;
import org.helmgrid.mesh.scene.Words;

/** Reads a list of points as a polygon, airfoil files in Selig and Lednicer order included. Thread-safe. */
public final class PointListReader extends Format {
    /** For the service loader. */
    public PointListReader() {
        super(
                "points",
                "x,y lists from spreadsheets and programs, and Selig and Lednicer airfoils",
                "csv",
                "tsv",
                "txt",
                "dat",
                "xy",
                "xyz");
    }

    /** The points of a file, in its order. What is doubtful in it goes to the listener. */
    public static List<Point> points(String source, byte[] content, Consumer<String> warnings) {
        Sketch sketch = new Sketch(source);
        List<Point> points = new PointTable(sketch, Text.decode(source, content)).points();
        sketch.warnings().forEach(warnings);
        return points;
    }

    @Override
    boolean marks(String head) {
        return false;
    }

    @Override
    public Drawing read(String source, byte[] content) {
        Sketch sketch = new Sketch(source);
        PointTable table = new PointTable(sketch, Text.decode(source, content));
        List<Point> points = table.points();
        if (table.variesInZ()) {
            if (points.stream().mapToDouble(Point::x).distinct().count() == 1
                    || points.stream().mapToDouble(Point::y).distinct().count() == 1) {
                throw new InputException(
                        source
                                + ": the outline stands upright, with x or y the same in every row; head the two columns that vary x and y");
            }
            sketch.warn("the z column varies, so the outline is not flat, and only its plan, seen from above, is used");
        }
        List<List<Point>> loops = lednicer(sketch, points).map(List::of).orElseGet(() -> loops(table, points));
        List<Outline> outlines = new ArrayList<>();
        for (List<Point> loop : loops) {
            if (loop.size() < 3) {
                throw new InputException(source + " has only " + Words.count(loop.size(), "point")
                        + ", but an outline needs at least 3 points; use a polyline for a thin screen");
            }
            outlines.add(BasicOutlines.chain(loop, true));
            describeClosing(sketch, loop);
        }
        sketch.add(List.of(), outlines, Drawing.Fill.NONE);
        return sketch.finish("give one point a row");
    }

    /** An empty row means nothing, unless the points before it have just returned to their start. */
    private static List<List<Point>> loops(PointTable table, List<Point> points) {
        List<List<Point>> loops = new ArrayList<>();
        int first = 0;
        for (int i = 3; i + 3 < points.size(); i++) {
            if (i >= first + 3
                    && table.line(i + 1) > table.line(i) + 1
                    && points.get(i).distance(points.get(first))
                            <= 1e-9 * points.get(first + 1).distance(points.get(first))) {
                loops.add(points.subList(first, i + 1));
                first = i + 1;
            }
        }
        loops.add(points.subList(first, points.size()));
        return loops;
    }

    private static void describeClosing(Sketch sketch, List<Point> loop) {
        double gap = loop.get(0).distance(loop.get(loop.size() - 1));
        double longest = IntStream.range(1, loop.size())
                .mapToDouble(i -> loop.get(i).distance(loop.get(i - 1)))
                .max()
                .orElse(0);
        String closing = "a straight side of length " + Words.number(gap, 4) + " joins the last point to the first";
        if (gap > 5 * longest) {
            sketch.warn(
                    closing
                            + ", and is far longer than any other; if the outline is an open screen, give it as a polyline or a WKT LINESTRING");
        } else if (gap > 1e-6 * longest) {
            sketch.note(closing);
        }
    }

    /**
     * Lednicer's order has a row of two counts, then each surface from the leading edge to the trailing edge. The counts
     * are often wrong, so the surfaces are told apart by where x starts again.
     */
    private static Optional<List<Point>> lednicer(Sketch sketch, List<Point> all) {
        Point counts = all.get(0);
        boolean counted = counts.x() >= 2
                && counts.y() >= 2
                && counts.x() == Math.rint(counts.x())
                && counts.y() == Math.rint(counts.y());
        List<Point> points = all.subList(counted ? 1 : 0, all.size());
        DoubleSummaryStatistics range = points.stream().mapToDouble(Point::x).summaryStatistics();
        double chord = range.getMax() - range.getMin();
        int[] restarts = IntStream.range(1, points.size())
                .filter(i -> points.get(i).x() < points.get(i - 1).x() - 0.02 * chord)
                .limit(2)
                .toArray();
        int least = counted ? 3 : 8;
        if (restarts.length != 1 || restarts[0] < least || points.size() - restarts[0] < least) {
            return Optional.empty();
        }
        List<Point> upper = points.subList(0, restarts[0]);
        List<Point> lower = points.subList(restarts[0], points.size());
        for (List<Point> surface : List.of(upper, lower)) {
            if (surface.get(0).x() > range.getMin() + 0.05 * chord
                    || surface.get(surface.size() - 1).x() < range.getMax() - 0.05 * chord) {
                return Optional.empty();
            }
        }
        List<Point> loop = new ArrayList<>(upper);
        Collections.reverse(loop);
        loop.addAll(lower.subList(lower.get(0).equals(upper.get(0)) ? 1 : 0, lower.size()));
        String read =
                "an airfoil in Lednicer order, with surfaces of " + upper.size() + " and " + lower.size() + " points";
        String stated =
                ", although its first row says " + Words.number(counts.x(), 9) + " and " + Words.number(counts.y(), 9);
        if (counted && counts.x() + counts.y() != points.size()) {
            sketch.warn(read + stated + "; check that it is complete");
        } else {
            sketch.note(read + (counted && counts.x() != upper.size() ? stated : ""));
        }
        return Optional.of(loop);
    }
}
