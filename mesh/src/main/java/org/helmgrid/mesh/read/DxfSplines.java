package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** The outlines of DXF splines, which are given by control points, or else by points that they pass through. */
final class DxfSplines {
    private static final int MAX_DEGREE = 25;

    private DxfSplines() {}

    /** The curve of a SPLINE. */
    static Outline ofEntity(DxfEntity spline, Sketch sketch) {
        return spline.numbers(10).length == 0
                ? byFitPoints(spline, spline.flag(1 | 2), sketch)
                : byControlPoints(spline, (int) spline.number(71), spline.numbers(41));
    }

    /** The curve of an edge of a HATCH, which has other codes for the same things. */
    static Outline ofEdge(DxfEntity edge, Sketch sketch) {
        return edge.numbers(10).length == 0
                ? byFitPoints(edge, edge.number(74, 0) != 0, sketch)
                : byControlPoints(edge, (int) edge.number(94), edge.numbers(42));
    }

    private static Outline byFitPoints(DxfEntity entity, boolean closed, Sketch sketch) {
        sketch.warn("splines that have only fit points are interpolated by cubics, and between those points may differ"
                + " from the drawing; convert them to control points for the exact curve");
        return CubicSpline.through(entity.points(11), closed, tangent(entity, 12), tangent(entity, 13));
    }

    private static Optional<Point> tangent(DxfEntity entity, int code) {
        Point stated = new Point(entity.number(code, 0), entity.number(code + 10, 0));
        return stated.norm() == 0 ? Optional.empty() : Optional.of(stated.times(1 / stated.norm()));
    }

    /** One rational Bézier segment for each span between knots. */
    private static Outline byControlPoints(DxfEntity entity, int degree, double[] stated) {
        List<Point> controls = entity.points(10);
        double[] knots = entity.numbers(40);
        double[] weights = stated.length == 0
                ? DoubleStream.generate(() -> 1).limit(controls.size()).toArray()
                : stated;
        if (degree < 1
                || degree > MAX_DEGREE
                || controls.size() <= degree
                || knots.length != controls.size() + degree + 1
                || weights.length != controls.size()) {
            throw entity.fault("has degree " + degree + ", " + controls.size() + " control points, " + weights.length
                    + " weights and " + knots.length + " knots, which do not fit together");
        }
        if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
                || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            throw entity.fault("has knots that decrease or weights that are not positive");
        }
        List<Segment> segments = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            if (knots[span + 1] - knots[span] <= 1e-12 * (knots[controls.size()] - knots[degree])) {
                continue;
            }
            int first = span - degree;
            Point origin = controls.get(first);
            double[] w = bernstein(knots, span, degree, i -> weights[first + i]);
            double[] x = bernstein(
                    knots,
                    span,
                    degree,
                    i -> weights[first + i] * (controls.get(first + i).x() - origin.x()));
            double[] y = bernstein(
                    knots,
                    span,
                    degree,
                    i -> weights[first + i] * (controls.get(first + i).y() - origin.y()));
            if (!Arrays.stream(w).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
                throw entity.fault("has knots or weights too extreme to compute with");
            }
            segments.add(Pen.bezier(
                    IntStream.rangeClosed(0, degree)
                            .mapToObj(i -> origin.plus(new Point(x[i] / w[i], y[i] / w[i])))
                            .toList(),
                    w));
        }
        return new Outline(segments, false);
    }

    /** The Bézier coefficients on a span: de Boor's recurrence with its two ends as the arguments of the blossom. */
    private static double[] bernstein(double[] knots, int span, int degree, IntToDoubleFunction coefficient) {
        double[] result = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            double[] d =
                    IntStream.rangeClosed(0, degree).mapToDouble(coefficient).toArray();
            for (int level = 1; level <= degree; level++) {
                double argument = knots[level <= k ? span + 1 : span];
                for (int j = degree; j >= level; j--) {
                    double low = knots[span - degree + j];
                    double share = (argument - low) / (knots[span + 1 + j - level] - low);
                    d[j] = (1 - share) * d[j - 1] + share * d[j];
                }
            }
            result[k] = d[degree];
        }
        return result;
    }
}
