package org.helmgrid.mesh.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.mesh.scene.Limits;

/**
 * The lengths and basic shapes of one SVG element, in its user units.
 *
 * @param viewport the width and height that percentages refer to
 */
record SvgShapes(SvgElement element, Point viewport, Sketch sketch) {
    /** A pixel, in metres. */
    static final double PIXEL = 0.0254 / 96;

    static final Set<String> TAGS = Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

    private static final Pattern LENGTH = Pattern.compile("(" + SvgScanner.NUMBER + ")\\s*+([a-zA-Z%]*+)");

    /** The physical unit of a length, if it has one. */
    Optional<Unit> unit(String name) {
        Matcher length = LENGTH.matcher(element.attribute(name));
        return length.matches() ? Unit.of(length.group(2)) : Optional.empty();
    }

    double length(String name, double otherwise) {
        String text = element.attribute(name);
        if (text.isEmpty() || text.equals("auto")) {
            return otherwise;
        }
        Matcher length = LENGTH.matcher(text);
        double value =
                length.matches() ? Double.parseDouble(length.group(1)) * pixels(name, length.group(2)) : Double.NaN;
        if (!Double.isFinite(value) || (value < 0 && name.matches("r.?|width|height"))) {
            throw element.fault("has " + name + "=" + Text.quote(text) + ", which is not a length that it can have");
        }
        return value;
    }

    private double pixels(String name, String unit) {
        return switch (unit) {
            case "", "px" -> 1;
            case "em" -> 16;
            case "%" ->
                (name.equals("r")
                                ? viewport.norm() / Math.sqrt(2)
                                : name.contains("x") || name.equals("width") ? viewport.x() : viewport.y())
                        / 100;
            default -> Unit.of(unit).map(known -> known.metres() / PIXEL).orElse(Double.NaN);
        };
    }

    Point point(String x, String y) {
        return new Point(length(x, 0), length(y, 0));
    }

    /** Its outlines, all of them closed if only their filling shows. */
    List<Outline> outlines(boolean filledOnly) {
        Pen pen = new Pen(filledOnly || element.tag().equals("polygon"));
        switch (element.tag()) {
            case "path" -> element.scan("d").trace(pen, sketch.source());
            case "rect" -> rectangle(pen);
            case "circle", "ellipse" -> {
                Point centre = point("cx", "cy");
                Point radii = element.tag().equals("circle") ? point("r", "r") : radii();
                return radii.x() == 0 || radii.y() == 0
                        ? List.of()
                        : List.of(Shapes.ellipse(centre.x(), centre.y(), radii.x(), radii.y()));
            }
            case "line" -> {
                pen.moveTo(point("x1", "y1"));
                pen.lineTo(point("x2", "y2"));
            }
            default -> {
                SvgScanner points = element.scan("points");
                if (points.hasMore()) {
                    pen.moveTo(points.point());
                }
                for (long count = 1; points.hasMore(); count++) {
                    Limits.requireVertices(sketch.source(), count);
                    pen.lineTo(points.point());
                }
            }
        }
        return pen.outlines();
    }

    private Point radii() {
        return new Point(length("rx", length("ry", 0)), length("ry", length("rx", 0)));
    }

    private void rectangle(Pen pen) {
        Point low = point("x", "y");
        Point size = point("width", "height");
        if (size.x() == 0 || size.y() == 0) {
            return;
        }
        Point high = low.plus(size);
        Point radii = radii().x() == 0 || radii().y() == 0
                ? new Point(0, 0)
                : new Point(Math.min(radii().x(), size.x() / 2), Math.min(radii().y(), size.y() / 2));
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
