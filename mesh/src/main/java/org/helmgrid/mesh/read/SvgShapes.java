package org.helmgrid.mesh.read;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;
import org.helmgrid.mesh.scene.BasicOutlines;
import org.helmgrid.mesh.scene.Limits;

/** The outlines of a path or a basic shape, in its user units. */
record SvgShapes(SvgLengths lengths) {
    /** Its outlines, all of them closed if only their filling shows. */
    List<Outline> outlines(boolean filledOnly) {
        SvgElement element = lengths.node().element();
        Pen pen = new Pen(filledOnly || element.tag().equals("polygon"));
        switch (element.tag()) {
            case "path" -> new SvgScanner(element, "d", pathData()).trace(pen, element.source());
            case "rect" -> rectangle(pen);
            case "circle", "ellipse" -> {
                Point centre = lengths.point(Property.CX, Property.CY);
                Point radii = element.tag().equals("circle") ? lengths.point(Property.R, Property.R) : radii();
                return radii.x() == 0 || radii.y() == 0
                        ? List.of()
                        : List.of(BasicOutlines.ellipse(centre.x(), centre.y(), radii.x(), radii.y()));
            }
            case "line" -> {
                pen.moveTo(lengths.point("x1", "y1"));
                pen.lineTo(lengths.point("x2", "y2"));
            }
            default -> {
                SvgScanner points = element.scan("points");
                if (points.hasMore()) {
                    pen.moveTo(points.point());
                }
                for (long count = 1; points.hasMore(); count++) {
                    Limits.requireVertices(element.source(), count);
                    pen.lineTo(points.point());
                }
            }
        }
        return pen.outlines();
    }

    /** Whether it lies on one straight line, so that it encloses nothing. */
    static boolean isFlat(Outline outline) {
        if (!outline.segments().stream().allMatch(Segment::straight)) {
            return false;
        }
        Point start = outline.segments().get(0).start();
        List<Point> offsets =
                outline.segments().stream().map(side -> side.end().minus(start)).toList();
        Point farthest = Collections.max(offsets, Comparator.comparingDouble(offset -> offset.dot(offset)));
        double roundOff = 16 * Math.ulp(start.norm() + farthest.norm());
        return offsets.stream().allMatch(offset -> Math.abs(offset.cross(farthest)) <= roundOff * farthest.norm());
    }

    private String pathData() {
        Style style = lengths.node().style();
        return style.argument(Property.D, "path")
                .orElse(
                        style.is(Property.D, "none")
                                ? ""
                                : style.get(Property.D).text());
    }

    private Point radii() {
        return new Point(
                lengths.property(Property.RX, lengths.property(Property.RY, 0)),
                lengths.property(Property.RY, lengths.property(Property.RX, 0)));
    }

    private void rectangle(Pen pen) {
        Point low = lengths.point(Property.X, Property.Y);
        Point size = lengths.point(Property.WIDTH, Property.HEIGHT);
        if (size.x() == 0 || size.y() == 0) {
            return;
        }
        Point high = low.plus(size);
        Point given = radii();
        Point radii = given.x() == 0 || given.y() == 0
                ? new Point(0, 0)
                : new Point(Math.min(given.x(), size.x() / 2), Math.min(given.y(), size.y() / 2));
        double[] x = {low.x(), low.x() + radii.x(), low.x() + (size.x() - radii.x()), high.x()};
        double[] y = {low.y(), low.y() + radii.y(), low.y() + (size.y() - radii.y()), high.y()};
        // The ends of each side and of the corner after it, as indices into x and y.
        int[][] steps = {{2, 0, 3, 1}, {3, 2, 2, 3}, {1, 3, 0, 2}, {0, 1, 1, 0}};
        pen.moveTo(new Point(x[1], y[0]));
        for (int[] step : steps) {
            pen.lineTo(new Point(x[step[0]], y[step[1]]));
            pen.arcTo(radii, 0, false, true, new Point(x[step[2]], y[step[3]]));
        }
        pen.close();
    }
}
