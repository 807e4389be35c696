package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** The exact outlines of DXF entities. */
final class DxfCurves {
    private static final double TURN = 2 * Math.PI;
    private static final int MAX_DEGREE = 25;

    private DxfCurves() {}

    /** The outline in the coordinates of the entity's block, if it is a curve. */
    static Optional<Outline> of(DxfEntity entity) {
        // Lines, ellipses, splines and 3D polylines are given in the world's axes, the rest in those of their plane.
        return Optional.ofNullable(
                switch (entity.type()) {
                    case "LINE" -> Sketch.through(List.of(entity.point(10), entity.point(11)), false);
                    case "CIRCLE" -> circular(entity, 0, 360).map(plane(entity));
                    case "ARC" ->
                        circular(entity, entity.number(50), entity.number(51)).map(plane(entity));
                    case "ELLIPSE" -> ellipse(entity);
                    case "LWPOLYLINE" -> lightPolyline(entity).map(plane(entity));
                    case "POLYLINE" ->
                        entity.flag(16 | 64)
                                ? null
                                : polyline(entity).map(entity.flag(8) ? Affine.IDENTITY : plane(entity));
                    case "SPLINE" -> entity.numbers(10).length == 0 ? null : spline(entity);
                    default -> null;
                });
    }

    /** A plane seen from below has its x axis turned round. */
    static Affine plane(DxfEntity entity) {
        return new Affine(entity.number(230, 1) < 0 ? -1 : 1, 0, 0, 1, 0, 0);
    }

    private static Outline circular(DxfEntity entity, double from, double to) {
        double radius = Math.abs(entity.number(40));
        return arc(
                entity.point(10), new Point(radius, 0), new Point(0, radius), Math.toRadians(from), Math.toRadians(to));
    }

    private static Outline ellipse(DxfEntity entity) {
        Point major = entity.point(11);
        Point minor = new Point(-major.y(), major.x())
                .times(entity.number(40) * plane(entity).xx());
        return arc(entity.point(10), major, minor, entity.number(41, 0), entity.number(42, TURN));
    }

    private static Outline arc(Point centre, Point u, Point v, double from, double to) {
        double sweep = (to - from) - TURN * Math.floor((to - from) / TURN);
        // 2π is often written with few digits, and so may fall on either side of a full turn.
        boolean full = Math.abs(Math.abs(to - from) - TURN) < 1e-4;
        boolean nothing = u.cross(v) == 0 || (!full && sweep == 0);
        return new Outline(nothing ? List.of() : List.of(Segment.arc(centre, u, v, from, full ? TURN : sweep)), full);
    }

    private static Outline lightPolyline(DxfEntity entity) {
        List<Point> vertices = entity.points(10);
        double[] bulges = new double[vertices.size()];
        int vertex = -1;
        for (DxfEntity.Group group : entity.groups()) {
            vertex += group.code() == 10 ? 1 : 0;
            if (group.code() == 42 && vertex >= 0) {
                bulges[vertex] = entity.value(group);
            }
        }
        return bulging(vertices, bulges, entity.flag(1));
    }

    private static Outline polyline(DxfEntity entity) {
        // The frame of a spline fit is listed too, but is not drawn.
        List<DxfEntity> vertices =
                entity.children().stream().filter(vertex -> !vertex.flag(16)).toList();
        return bulging(
                vertices.stream().map(vertex -> vertex.point(10)).toList(),
                vertices.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray(),
                entity.flag(1));
    }

    /** A bulge is the tangent of a quarter of the angle by which the next side turns. */
    private static Outline bulging(List<Point> vertices, double[] bulges, boolean closed) {
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i + (closed ? 0 : 1) < vertices.size(); i++) {
            Point next = vertices.get((i + 1) % vertices.size());
            if (!next.equals(vertices.get(i))) {
                segments.add(
                        Segment.arc(vertices.get(i), next, Math.abs(bulges[i]) < 1e-12 ? 0 : 4 * Math.atan(bulges[i])));
            }
        }
        return new Outline(
                segments, closed && (segments.size() > 2 || !segments.stream().allMatch(Segment::straight)));
    }

    /** One rational Bézier segment for each span between knots. */
    private static Outline spline(DxfEntity entity) {
        List<Point> controls = entity.points(10);
        int degree = (int) entity.number(71);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41).length == 0
                ? DoubleStream.generate(() -> 1).limit(controls.size()).toArray()
                : entity.numbers(41);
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
