package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** Links loose curves whose ends meet. A chain stops where three or more meet, and the scene sorts those out. */
final class Chaining {
    /** Drawing programs round the ends of arcs and lines apart by up to this share of the drawing's size. */
    private static final double GAP = 1e-6;

    private Chaining() {}

    /** The chains, each named as its first piece is. One that returns to its start is closed. */
    static List<Body> link(List<Body> loose, BoundingBox box) {
        List<Body> pieces = snap(loose, box);
        Map<Point, List<Integer>> meeting = new HashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            meeting.computeIfAbsent(start(pieces.get(i).sides()), point -> new ArrayList<>(2))
                    .add(i);
            meeting.computeIfAbsent(end(pieces.get(i).sides()), point -> new ArrayList<>(2))
                    .add(i);
        }
        List<Body> chains = new ArrayList<>();
        BitSet used = new BitSet();
        for (int first = 0; first < pieces.size(); first = used.nextClearBit(first)) {
            used.set(first);
            Body seed = pieces.get(first);
            List<Side> ahead = follow(end(seed.sides()), pieces, meeting, used);
            List<Side> sides = Chain.reversed(follow(start(seed.sides()), pieces, meeting, used));
            sides.addAll(seed.sides());
            sides.addAll(ahead);
            chains.add(new Body(seed.name(), sides, start(sides).equals(end(sides))));
        }
        return chains;
    }

    private static List<Side> follow(Point from, List<Body> pieces, Map<Point, List<Integer>> meeting, BitSet used) {
        List<Side> sides = new ArrayList<>();
        Point tip = from;
        while (true) {
            List<Integer> here = meeting.getOrDefault(tip, List.of());
            if (here.size() != 2 || (used.get(here.get(0)) && used.get(here.get(1)))) {
                return sides;
            }
            int next = here.get(used.get(here.get(0)) ? 1 : 0);
            used.set(next);
            List<Side> piece = pieces.get(next).sides();
            sides.addAll(start(piece).equals(tip) ? piece : Chain.reversed(piece));
            tip = end(sides);
        }
    }

    /** Makes ends that meet equal, and leaves out pieces that have no length or are drawn twice. */
    private static List<Body> snap(List<Body> loose, BoundingBox box) {
        double least = 4 * box.tolerance();
        double most = Math.max(least, GAP * box.size());
        Nodes nodes = new Nodes(most);
        Map<List<Point>, Body> byEnds = new HashMap<>();
        List<Body> pieces = new ArrayList<>(loose.size());
        for (Body body : loose) {
            double length = body.length();
            if (length <= 2 * least) {
                continue;
            }
            double radius = Math.max(least, Math.min(most, 0.01 * length));
            List<Side> sides = new ArrayList<>(body.sides());
            Point start = nodes.add(start(sides), radius);
            Point end = nodes.add(end(sides), radius);
            move(sides, 0, start, sides.get(0).segment().end());
            move(sides, sides.size() - 1, sides.get(sides.size() - 1).segment().start(), end);
            Body piece = new Body(body.name(), sides, false);
            boolean ascending = start.x() < end.x() || (start.x() == end.x() && start.y() < end.y());
            Body twin = byEnds.putIfAbsent(ascending ? List.of(start, end) : List.of(end, start), piece);
            if (twin == null
                    || !coincide(
                            twin.sides(), start(twin.sides()).equals(start) ? sides : Chain.reversed(sides), radius)) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    private static boolean coincide(List<Side> first, List<Side> second, double radius) {
        return first.size() == second.size()
                && IntStream.range(0, first.size())
                        .allMatch(i ->
                                first.get(i).boundary().equals(second.get(i).boundary())
                                        && DoubleStream.of(0.3, 0.7)
                                                .allMatch(t -> first.get(i)
                                                                .segment()
                                                                .at(t)
                                                                .distance(second.get(i)
                                                                        .segment()
                                                                        .at(t))
                                                        <= radius));
    }

    private static void move(List<Side> sides, int index, Point start, Point end) {
        Side side = sides.get(index);
        if (!side.segment().start().equals(start) || !side.segment().end().equals(end)) {
            sides.set(index, new Side(side.segment().withEnds(start, end), side.boundary()));
        }
    }

    private static Point start(List<Side> sides) {
        return sides.get(0).segment().start();
    }

    private static Point end(List<Side> sides) {
        return sides.get(sides.size() - 1).segment().end();
    }
}
