package org.helmgrid.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.BasicOutlines;

/**
 * Outlines of simple shapes and of formulas, in any one unit of length. Thread-safe. Every method throws {@link
 * InputException} for a value that is not finite or a shape with no extent.
 */
public final class Shapes {
    private Shapes() {}

    /** The circle about (x, y), as one segment that runs counter-clockwise from its rightmost point. */
    public static Outline circle(double x, double y, double radius) {
        return ellipse(x, y, radius, radius);
    }

    /** The ellipse about (x, y) with those semi-axes. Turn it with {@link Outline#map}. */
    public static Outline ellipse(double x, double y, double radiusX, double radiusY) {
        return BasicOutlines.ellipse(x, y, radiusX, radiusY);
    }

    /**
     * A solid in either orientation. Side i runs from vertex i to the next, and the last side back to the first
     * vertex, so there are as many sides as vertices even if one is repeated.
     */
    public static Outline polygon(List<Point> vertices) {
        return BasicOutlines.chain(vertices, true);
    }

    /** The polygon of x₀, y₀, x₁, y₁, … */
    public static Outline polygon(double... xy) {
        return polygon(pairs(xy));
    }

    /** A thin screen. Side i runs from vertex i to the next. */
    public static Outline polyline(List<Point> vertices) {
        return BasicOutlines.chain(vertices, false);
    }

    /** The polyline of x₀, y₀, x₁, y₁, … */
    public static Outline polyline(double... xy) {
        return polyline(pairs(xy));
    }

    /**
     * The curve of two formulas in t, such as {@code cos(t) + 0.65*cos(2*t)}. They can reach only arithmetic, the
     * elementary functions, {@code pi} and {@code e}. See {@link #curve(DoubleUnaryOperator, DoubleUnaryOperator,
     * double, double)}.
     */
    public static Outline curve(String x, String y, double from, double to) {
        return curve(Formula.parse("x", x), Formula.parse("y", y), from, to);
    }

    /**
     * The curve (x(t), y(t)), matched to round-off by Chebyshev series: one segment from each kink to the next. It is
     * a solid if its ends meet, and a screen otherwise. A range that overruns one lap, or misses it by rounding,
     * is taken as that lap, for which the functions may be called just outside it. A range of two laps or more is
     * refused. The functions are not called after this returns.
     */
    public static Outline curve(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to) {
        if (!Double.isFinite(to - from) || from == to) {
            throw new InputException(
                    "a curve's t must run between two different finite numbers, not from " + from + " to " + to);
        }
        Laps.Range range = new Laps(x, y, from, to).once();
        return new CurveFit(x, y, range.from(), range.to()).outline();
    }

    private static List<Point> pairs(double[] xy) {
        if (xy.length % 2 != 0) {
            throw new InputException("coordinates come in x, y pairs, but there are " + xy.length + " numbers");
        }
        List<Point> points = new ArrayList<>(xy.length / 2);
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Point(xy[i], xy[i + 1]));
        }
        return points;
    }
}
