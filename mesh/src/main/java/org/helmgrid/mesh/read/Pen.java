package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** Draws outlines one segment after another, as a path of SVG does. */
final class Pen {
    private final boolean closesAll;
    private final List<Outline> outlines = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private Point start = new Point(0, 0);
    private Point here = start;

    /** A pen that may close every outline, as filling does. */
    Pen(boolean closesAll) {
        this.closesAll = closesAll;
    }

    /** A Bézier segment, or a line if its control points lie in order on one. */
    static Segment bezier(List<Point> controls, double[] weights) {
        Point first = controls.get(0);
        Point last = controls.get(controls.size() - 1);
        Point chord = last.minus(first);
        double square = chord.dot(chord);
        boolean straight = controls.stream()
                .map(control -> control.minus(first))
                .allMatch(offset -> offset.norm() <= (1 + 1e-12) * chord.norm()
                        && offset.dot(chord) >= -1e-12 * square
                        && Math.abs(offset.cross(chord)) <= 1e-12 * square);
        return straight ? Segment.line(first, last) : Segment.bezier(controls, weights);
    }

    Point here() {
        return here;
    }

    void moveTo(Point point) {
        lift(closesAll);
        start = point;
        here = point;
    }

    void lineTo(Point point) {
        draw(Segment.line(here, point));
    }

    /** A quadratic or cubic curve, by its control points after the current one. */
    void curveTo(Point... controls) {
        double[] weights = new double[controls.length + 1];
        Arrays.fill(weights, 1);
        draw(bezier(Stream.concat(Stream.of(here), Stream.of(controls)).toList(), weights));
    }

    /** The elliptic arc of SVG, whose radii grow if they are too small to reach. */
    void arcTo(Point radii, double degrees, boolean large, boolean positive, Point end) {
        if (radii.x() == 0 || radii.y() == 0 || end.equals(here)) {
            lineTo(end);
            return;
        }
        // Where the ellipse is a unit circle, the chord's length gives the angle.
        Affine stretch =
                new Affine(Math.abs(radii.x()), 0, 0, Math.abs(radii.y()), 0, 0).then(Affine.rotation(degrees));
        Point chord = Affine.rotation(-degrees)
                .then(new Affine(1 / Math.abs(radii.x()), 0, 0, 1 / Math.abs(radii.y()), 0, 0))
                .apply(end.minus(here));
        double small = chord.norm() > 2 - 1e-13 ? Math.PI : 2 * Math.asin(chord.norm() / 2);
        double sweep = (large ? 2 * Math.PI - small : small) * (positive ? 1 : -1);
        draw(Segment.arc(new Point(0, 0), chord, sweep)
                .map(stretch.then(Affine.translation(here.x(), here.y())))
                .withEnds(here, end));
    }

    void close() {
        lift(true);
    }

    List<Outline> outlines() {
        lift(closesAll);
        return outlines;
    }

    private void draw(Segment segment) {
        if (!segment.straight() || !segment.end().equals(here)) {
            segments.add(segment);
        }
        here = segment.end();
    }

    private void lift(boolean close) {
        // One straight side encloses nothing, even if the path returns along it.
        boolean closed = close && (segments.size() > 1 || !segments.stream().allMatch(Segment::straight));
        if (closed) {
            lineTo(start);
        }
        if (!segments.isEmpty()) {
            outlines.add(new Outline(segments, closed || here.equals(start)));
        }
        segments.clear();
        here = close ? start : here;
    }
}
