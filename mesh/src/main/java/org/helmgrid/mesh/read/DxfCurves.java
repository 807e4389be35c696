package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** The exact outlines of DXF entities. */
final class DxfCurves {
    private static final double TURN = 2 * Math.PI;
    /** How far, in radians, a full turn may be missed by a 2π with few digits, or by 359.999 degrees. */
    private static final double ROUNDED_TURN = 1e-4;

    private DxfCurves() {}

    /** The outline in the coordinates of the entity's block, if it is a curve. */
    static Optional<Outline> of(DxfEntity entity, Sketch sketch) {
        // Lines, ellipses, splines and 3D polylines are given in the world's axes, the rest in those of their plane.
        return Optional.ofNullable(
                switch (entity.type()) {
                    case "LINE" -> Sketch.through(List.of(entity.point(10), entity.point(11)), false);
                    case "CIRCLE" -> circular(entity, 0, 360).map(plane(entity));
                    case "ARC" ->
                        circular(entity, entity.number(50), entity.number(51)).map(plane(entity));
                    case "ELLIPSE" -> ellipse(entity);
                    case "LWPOLYLINE" -> lightPolyline(entity, entity.flag(1)).map(plane(entity));
                    case "POLYLINE" ->
                        entity.flag(16 | 64)
                                ? null
                                : polyline(entity).map(entity.flag(8) ? Affine.IDENTITY : plane(entity));
                    case "SPLINE" -> DxfSplines.ofEntity(entity, sketch);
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
        double from = entity.number(41, 0);
        double to = entity.number(42, TURN);
        // From a rounded 2π to 0 is the whole ellipse too.
        return arc(entity.point(10), major, minor, to == 0 && Math.abs(from - TURN) < ROUNDED_TURN ? TURN : from, to);
    }

    /** The arc centre + u·cos θ + v·sin θ, as θ grows from one angle until it reaches the other. */
    static Outline arc(Point centre, Point u, Point v, double from, double to) {
        double sweep = (to - from) - TURN * Math.floor((to - from) / TURN);
        // From 359.999° up to 0.001° is a tiny arc, and no rounded turn.
        boolean full = Math.abs(to - from - TURN) < ROUNDED_TURN || Math.abs(from - to - TURN) < 1e-12;
        boolean nothing = u.cross(v) == 0 || (!full && sweep == 0);
        return new Outline(nothing ? List.of() : List.of(Segment.arc(centre, u, v, from, full ? TURN : sweep)), full);
    }

    /** Whether a polyline is drawn with a width, all over or at any vertex. */
    static boolean hasWidth(DxfEntity entity) {
        return entity.type().endsWith("POLYLINE")
                && Stream.concat(Stream.of(entity), entity.children().stream())
                        .flatMapToDouble(part ->
                                IntStream.of(40, 41, 43).mapToObj(part::numbers).flatMapToDouble(DoubleStream::of))
                        .anyMatch(width -> width != 0);
    }

    /** The z of the points that define a curve, in the coordinates of its block. */
    static DoubleStream heights(DxfEntity entity) {
        double up = plane(entity).xx();
        return switch (entity.type()) {
            case "LINE" -> DoubleStream.of(entity.number(30, 0), entity.number(31, 0));
            case "ELLIPSE" -> DoubleStream.of(entity.number(30, 0), entity.number(30, 0) + entity.number(31, 0));
            case "SPLINE" -> DoubleStream.of(entity.numbers(entity.numbers(10).length == 0 ? 31 : 30));
            case "LWPOLYLINE" -> DoubleStream.of(up * entity.number(38, 0));
            default ->
                entity.type().equals("POLYLINE") && entity.flag(8)
                        ? entity.children().stream().mapToDouble(vertex -> vertex.number(30, 0))
                        : DoubleStream.of(up * entity.number(30, 0));
        };
    }

    /** A polyline whose vertices and bulges are among the entity's own groups. */
    static Outline lightPolyline(DxfEntity entity, boolean closed) {
        List<Point> vertices = entity.points(10);
        double[] bulges = new double[vertices.size()];
        int vertex = -1;
        for (DxfEntity.Group group : entity.groups()) {
            vertex += group.code() == 10 ? 1 : 0;
            if (group.code() == 42 && vertex >= 0) {
                bulges[vertex] = entity.value(group);
            }
        }
        return bulging(vertices, bulges, closed);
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
}
