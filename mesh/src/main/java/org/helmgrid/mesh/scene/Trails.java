package org.helmgrid.mesh.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Point;

/** Puts pieces of outline end to start. */
final class Trails {
    private Trails() {}

    /**
     * The pieces in the order of trails, each followed as far as it goes. Those that rise from the ground or have no
     * piece before them go first, so that none is entered midway.
     */
    static <T> List<T> inOrder(List<T> pieces, Function<T, Point> start, Function<T, Point> end, boolean ground) {
        Map<Point, Deque<T>> leaving = new HashMap<>();
        pieces.forEach(piece -> leaving.computeIfAbsent(start.apply(piece), point -> new ArrayDeque<>(1))
                .add(piece));
        Set<Point> ends = pieces.stream().map(end).collect(Collectors.toSet());
        Stream<Point> heads =
                pieces.stream().map(start).filter(point -> (ground && point.y() == 0) || !ends.contains(point));
        List<T> ordered = new ArrayList<>(pieces.size());
        for (Point from : Stream.concat(heads, pieces.stream().map(start)).toList()) {
            Deque<T> exits = leaving.get(from);
            while (exits != null && !exits.isEmpty()) {
                T piece = exits.remove();
                ordered.add(piece);
                exits = leaving.get(end.apply(piece));
            }
        }
        return ordered;
    }
}
