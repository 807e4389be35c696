package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** Ellipses and chains of straight sides, for users and readers alike. Each refuses what is not finite or has no extent. */
public final class BasicOutlines {
    private BasicOutlines() {}

    /** The ellipse about (x, y) with those semi-axes. */
    public static Outline ellipse(double x, double y, double radiusX, double radiusY) {
        Point centre = new Point(x, y);
        if (!centre.isFinite()) {
            throw new InputException("a centre must be finite, not (" + x + ", " + y + ")");
        }
        for (double radius : new double[] {radiusX, radiusY}) {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new InputException("a radius must be a positive number, not " + radius);
            }
        }
        return new Outline(
                List.of(Segment.arc(centre, new Point(radiusX, 0), new Point(0, radiusY), 0, 2 * Math.PI)), true);
    }

    /** A polygon, or a polyline. */
    public static Outline chain(List<Point> vertices, boolean closed) {
        String kind = closed ? "polygon" : "polyline";
        int count = vertices.size();
        int least = closed ? 3 : 2;
        if (count < least) {
            throw new InputException("a " + kind + " needs at least " + least + " vertices, but has " + count
                    + (closed && count == 2 ? "; use a polyline for a thin screen" : ""));
        }
        Point[] points = vertices.toArray(new Point[0]);
        List<Segment> segments = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (!points[i].isFinite()) {
                throw new InputException("vertex " + (i + 1) + " of the " + kind + " must be finite, not ("
                        + points[i].x() + ", " + points[i].y() + ")");
            }
            if (closed || i + 1 < count) {
                segments.add(Segment.line(points[i], points[(i + 1) % count]));
            }
        }
        return new Outline(segments, closed);
    }
}
