package org.helmgrid.mesh.read;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** A rectangle with sides along the axes, by its least and its greatest coordinates. */
record SvgBounds(Point low, Point high) {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final SvgBounds EMPTY = new SvgBounds(new Point(FAR, FAR), new Point(-FAR, -FAR));

    /** The pieces of a curve in which one turning point is sought. Two within one piece hardly move the bounds. */
    private static final int PIECES = 16;

    /** A coordinate is stationary at its turning point, so half the digits of t give all of it. */
    private static final int HALVINGS = 24;

    static SvgBounds at(Point corner, Point size) {
        return new SvgBounds(corner, corner.plus(size));
    }

    /** The tightest around the outlines. With none, it meets nothing. */
    static SvgBounds of(List<Outline> outlines) {
        SvgBounds bounds = EMPTY;
        for (Outline outline : outlines) {
            for (Segment segment : outline.segments()) {
                bounds = bounds.with(segment.start()).with(segment.end());
                if (!segment.straight()) {
                    bounds = bounds.withTurns(segment, Point::x).withTurns(segment, Point::y);
                }
            }
        }
        return bounds;
    }

    private SvgBounds withTurns(Segment curve, ToDoubleFunction<Point> axis) {
        SvgBounds bounds = this;
        boolean rises = axis.applyAsDouble(curve.derivative(0)) > 0;
        for (int piece = 0; piece < PIECES; piece++) {
            double from = (double) piece / PIECES;
            double to = (piece + 1.0) / PIECES;
            if ((axis.applyAsDouble(curve.derivative(to)) > 0) != rises) {
                for (int i = 0; i < HALVINGS; i++) {
                    double middle = (from + to) / 2;
                    if ((axis.applyAsDouble(curve.derivative(middle)) > 0) == rises) {
                        from = middle;
                    } else {
                        to = middle;
                    }
                }
                bounds = bounds.with(curve.at(from));
                rises = !rises;
            }
        }
        return bounds;
    }

    private SvgBounds with(Point point) {
        return new SvgBounds(
                new Point(Math.min(low.x(), point.x()), Math.min(low.y(), point.y())),
                new Point(Math.max(high.x(), point.x()), Math.max(high.y(), point.y())));
    }

    Point size() {
        return high.minus(low);
    }

    boolean hasArea() {
        return size().x() > 0 && size().y() > 0;
    }

    /** With that share of its width and height added on every side. */
    SvgBounds grown(double share) {
        Point margin = size().times(share);
        return new SvgBounds(low.minus(margin), high.plus(margin));
    }

    boolean contains(SvgBounds other) {
        return low.x() <= other.low.x()
                && low.y() <= other.low.y()
                && high.x() >= other.high.x()
                && high.y() >= other.high.y();
    }

    boolean meets(SvgBounds other) {
        return low.x() <= other.high.x()
                && low.y() <= other.high.y()
                && high.x() >= other.low.x()
                && high.y() >= other.low.y();
    }
}
