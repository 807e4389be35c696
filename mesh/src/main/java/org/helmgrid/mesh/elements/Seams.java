package org.helmgrid.mesh.elements;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** The places where a side of a row ends on a copy of a side in another cell. */
public final class Seams {
    /** Multiples of this, and of a period that is a power of two, add without rounding in a scene of size about 1. */
    private static final double GRID = 0x1p-46;

    /** Cells are cut at, and points sorted along, a slope that no drawing is likely to have. */
    private static final double ODD = 0.6180339887498949;

    private Seams() {}

    /** The bodies, with ends that are within the tolerance of whole periods apart moved to be exactly so. That joins ends on the ground in one cell too, where strips were moved there. The period is a power of two. */
    public static List<Body> closed(List<Body> bodies, double period, double tolerance) {
        ToDoubleFunction<Point> key = end -> end.x() - period * Math.floor(end.x() / period + ODD) + ODD * end.y();
        List<Point> ends = bodies.stream()
                .flatMap(body -> body.sides().stream())
                .flatMap(
                        side -> Stream.of(side.segment().start(), side.segment().end()))
                .distinct()
                .sorted(Comparator.comparingDouble(key))
                .toList();
        Map<Point, Point> moved = new HashMap<>();
        for (int i = 0; i < ends.size(); i++) {
            Point end = ends.get(i);
            for (int j = i + 1;
                    j < ends.size() && key.applyAsDouble(ends.get(j)) - key.applyAsDouble(end) <= 2 * tolerance;
                    j++) {
                Point other = ends.get(j);
                Point shift = new Point(period * Math.rint((other.x() - end.x()) / period), 0);
                if ((shift.x() != 0 || end.y() == 0) && end.plus(shift).distance(other) <= tolerance) {
                    Point anchor =
                            moved.computeIfAbsent(end, own -> new Point(GRID * Math.rint(own.x() / GRID), own.y()));
                    moved.putIfAbsent(other, anchor.plus(shift));
                }
            }
        }
        return bodies.stream()
                .map(body -> new Body(
                        body.name(),
                        body.sides().stream().map(side -> moved(side, moved)).toList(),
                        body.closed()))
                .toList();
    }

    private static Side moved(Side side, Map<Point, Point> moved) {
        Point start = side.segment().start();
        Point end = side.segment().end();
        return moved.containsKey(start) || moved.containsKey(end)
                ? new Side(
                        side.segment().withEnds(moved.getOrDefault(start, start), moved.getOrDefault(end, end)),
                        side.boundary())
                : side;
    }
}
