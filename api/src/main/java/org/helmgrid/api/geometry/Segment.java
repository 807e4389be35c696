package org.helmgrid.api.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * An analytic piece of curve, traced as t runs from 0 to 1. Implementations are immutable.
 *
 * <p>The segments made here keep their shape apart from their position, and give a point as an offset from the nearer
 * end. After a {@link #map} that takes the start to the origin, at(t) therefore has full relative precision however
 * small t is.
 */
public interface Segment {
    /** The point at t. At 0 and 1 it is exactly the stored end, so that segments which join share equal points. */
    Point at(double t);

    /** The derivative with respect to t. */
    Point derivative(double t);

    /** Whether it is a straight line traced at constant speed. */
    boolean straight();

    /** Its arc length. */
    double length();

    /** Its image under the map. */
    Segment map(Affine map);

    /** The point at 0. */
    default Point start() {
        return at(0);
    }

    /** The point at 1. */
    default Point end() {
        return at(1);
    }

    /** The piece from at(from) to at(to), which runs backwards if from &gt; to. */
    default Segment part(double from, double to) {
        return straight() ? line(at(from), at(to)) : Curve.of(this).part(from, to);
    }

    /** The same curve from its end to its start. */
    default Segment reversed() {
        return part(1, 0);
    }

    /** This curve plus the linear function of t that takes its ends to those points. It closes small gaps. */
    default Segment withEnds(Point start, Point end) {
        return straight() ? line(start, end) : Curve.of(this).withEnds(start, end);
    }

    /** The straight line between two points. */
    static Segment line(Point start, Point end) {
        return new Line(start, end);
    }

    /** The circular arc that turns by sweep radians, to the left if positive, with |sweep| &lt; 2π. */
    static Segment arc(Point start, Point end, double sweep) {
        if (Math.abs(sweep) < 1e-15) {
            return line(start, end);
        }
        Point along = end.minus(start).times(0.5 / Math.sin(sweep / 2));
        Affine axes = new Affine(along.y(), along.x(), -along.x(), along.y(), 0, 0);
        return new Curve(Trace.CIRCLE, axes, -sweep / 2, sweep, start, end);
    }

    /**
     * The elliptic arc centre + u·cos θ + v·sin θ, for θ from {@code from} to {@code from + sweep} radians. With
     * |sweep| = 2π its ends are equal.
     */
    static Segment arc(Point centre, Point u, Point v, double from, double sweep) {
        Affine axes = new Affine(u.x(), v.x(), u.y(), v.y(), centre.x(), centre.y());
        Point start = axes.apply(new Point(Math.cos(from), Math.sin(from)));
        Point end = Math.abs(sweep) == 2 * Math.PI
                ? start
                : axes.apply(new Point(Math.cos(from + sweep), Math.sin(from + sweep)));
        return new Curve(Trace.CIRCLE, axes, from, sweep, start, end);
    }

    /** The Bézier curve of two or more control points. Its derivative vanishes at an end whose point is repeated. */
    static Segment bezier(List<Point> controls) {
        double[] weights = new double[controls.size()];
        Arrays.fill(weights, 1);
        return bezier(controls, weights);
    }

    /** The rational Bézier curve with one positive weight for each control point. */
    static Segment bezier(List<Point> controls, double[] weights) {
        Trace trace = new BezierTrace(controls, weights);
        Point start = controls.get(0);
        Point end = controls.get(controls.size() - 1);
        return controls.size() == 2 ? line(start, end) : new Curve(trace, Affine.IDENTITY, 0, 1, start, end);
    }

    /** The curve Σ coefficients[k]·Tₖ(2t − 1), where Tₖ are the Chebyshev polynomials. */
    static Segment chebyshev(List<Point> coefficients) {
        Point start = new Point(0, 0);
        Point end = start;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            start = start.plus(coefficients.get(k).times(k % 2 == 0 ? 1 : -1));
            end = end.plus(coefficients.get(k));
        }
        return coefficients.size() <= 2
                ? line(start, end)
                : new Curve(new ChebyshevTrace(coefficients), Affine.IDENTITY, -1, 2, start, end);
    }
}
