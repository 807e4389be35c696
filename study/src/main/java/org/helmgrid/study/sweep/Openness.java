package org.helmgrid.study.sweep;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.ConditionNotation;

/**
 * Tells the scenes that cannot hold a narrow resonance. One that a receiver hardly feels leaves no trace at the frequencies beside
 * it, so no fit could find it. It takes a cavity with a small mouth, a curved mirror, a crystal, or a wave slower than sound.
 */
final class Openness {
    /** More sides could make a curved mirror or a crystal. */
    private static final int MOST_SIDES = 40;

    /** From the middle of each face, so many of so many rays must escape: an eighth of its view. */
    private static final int RAYS = 24;

    private static final int ESCAPING = 3;

    private Openness() {}

    static boolean holds(Problem scene, List<Body> bodies) {
        List<Side> sides =
                bodies.stream().flatMap(body -> body.sides().stream()).toList();
        if (scene.enclosure().isPresent()
                || sides.size() > MOST_SIDES
                || sides.stream()
                        .anyMatch(side ->
                                !side.segment().straight() || ConditionNotation.carriesSlowWaves(side.boundary()))
                || scene.groundCondition()
                        .filter(ConditionNotation::carriesSlowWaves)
                        .isPresent()) {
            return false;
        }
        boolean ground = scene.groundCondition().isPresent();
        Predicate<Segment> standing =
                side -> !ground || side.start().y() != 0 || side.end().y() != 0;
        List<Segment> walls = sides.stream()
                .map(Side::segment)
                .filter(standing)
                .flatMap(side -> ground
                        ? Stream.of(side, Segment.line(image(side.start()), image(side.end())))
                        : Stream.of(side))
                .toList();
        return bodies.stream()
                .allMatch(body -> body.sides().stream()
                        .map(Side::segment)
                        .filter(standing)
                        .allMatch(side -> seesOut(side, walls) && (body.closed() || seesOut(side.reversed(), walls))));
    }

    private static Point image(Point point) {
        return new Point(point.x(), -point.y());
    }

    /** For the face on the right of a side. */
    private static boolean seesOut(Segment side, List<Segment> walls) {
        Point along = side.end().minus(side.start());
        Point normal = new Point(along.y(), -along.x());
        Point eye = side.at(0.5).plus(normal.times(1e-9));
        return IntStream.range(0, RAYS)
                        .mapToDouble(ray -> Math.PI * (ray + 0.5) / RAYS)
                        .mapToObj(angle -> along.times(Math.cos(angle)).plus(normal.times(Math.sin(angle))))
                        .filter(direction -> walls.stream().noneMatch(wall -> hits(eye, direction, wall)))
                        .count()
                >= ESCAPING;
    }

    private static boolean hits(Point eye, Point direction, Segment wall) {
        Point start = wall.start().minus(eye);
        Point end = wall.end().minus(eye);
        return direction.cross(start) * direction.cross(end) <= 0
                && start.cross(end) * direction.cross(end.minus(start)) > 0;
    }
}
