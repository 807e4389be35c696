package org.helmgrid.pipeline.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.scene.Words;

/** Lays tables of velocities along the sides that have them. Sides that follow each other with one table form a <em>run</em>. Not thread-safe. */
final class VelocityTables {
    /** A row belongs to the nearest side if it lies within this share of the run's length, as the middle of a chord does. */
    private static final double NEAR = 0.01;

    /** Places closer than this share of the run's length are the same. */
    private static final double SAME = 1e-7;

    /** A stretch without rows may be a hole in the table from this share of the run on, and is one if it is so many times the usual step. */
    private static final double LONG_GAP = 0.101;

    private static final double UNUSUAL = 10;

    /** Where a curved side is searched for the point nearest to a row. */
    private static final int PROBES = 64;

    private final Frame frame;
    private final Contour contour;
    private final Map<Integer, GivenValues.Profile> laid = new HashMap<>();

    /** A row of a table, at an arc length along a run and at a distance from it. */
    private record Knot(double arc, double distance, Complex velocity) {}

    private record Foot(int side, double parameter, double distance) {}

    VelocityTables(Frame frame, Contour contour) {
        this.frame = frame;
        this.contour = contour;
    }

    /** The normal velocity along a side that has that table. */
    GivenValues.Profile on(int side, Motion.Table table) {
        if (!laid.containsKey(side)) {
            lay(run(side), table);
        }
        return Objects.requireNonNull(laid.get(side));
    }

    private Segment segment(int side) {
        return contour.sides().get(side).segment();
    }

    private List<Integer> run(int seed) {
        Map<Point, Integer> byStart = new HashMap<>();
        Map<Point, Integer> byEnd = new HashMap<>();
        for (int side = 0; side < contour.sides().size(); side++) {
            if (!laid.containsKey(side)
                    && contour.bodyOf(side) == contour.bodyOf(seed)
                    && contour.sides()
                            .get(side)
                            .boundary()
                            .equals(contour.sides().get(seed).boundary())) {
                byStart.put(segment(side).start(), side);
                byEnd.put(segment(side).end(), side);
            }
        }
        Deque<Integer> run = new ArrayDeque<>(List.of(seed));
        Set<Integer> taken = new HashSet<>(run);
        for (Integer next = byStart.get(segment(seed).end());
                next != null && taken.add(next);
                next = byStart.get(segment(next).end())) {
            run.addLast(next);
        }
        for (Integer next = byEnd.get(segment(seed).start());
                next != null && taken.add(next);
                next = byEnd.get(segment(next).start())) {
            run.addFirst(next);
        }
        return List.copyOf(run);
    }

    private void lay(List<Integer> run, Motion.Table table) {
        NavigableMap<Double, Integer> sides = new TreeMap<>();
        double length = 0;
        for (int side : run) {
            sides.put(length, side);
            length += segment(side).length();
        }
        boolean loop = segment(run.get(0))
                .start()
                .equals(segment(run.get(run.size() - 1)).end());
        NavigableMap<Double, Complex> values = values(knots(sides, length, loop, table), sides, length, table);
        if (values.size() < 2) {
            throw uncovered(table, sides, 0, length);
        }
        if (loop) {
            Map.Entry<Double, Complex> last = values.lastEntry();
            values.put(values.firstKey() + length, values.firstEntry().getValue());
            requireCover(List.copyOf(values.keySet()), true, sides, length, table);
            values.put(last.getKey() - length, last.getValue());
        } else {
            requireCover(List.copyOf(values.keySet()), false, sides, length, table);
        }
        sides.forEach((start, side) -> laid.put(
                side,
                new GivenValues.Profile(
                        (arc, normal) -> interpolate(values, start + arc),
                        Stream.concat(
                                        Stream.of(0.0),
                                        values
                                                .subMap(
                                                        start,
                                                        start + segment(side).length())
                                                .keySet()
                                                .stream()
                                                .map(arc -> arc - start))
                                .toList())));
    }

    private static Complex interpolate(NavigableMap<Double, Complex> values, double arc) {
        Map.Entry<Double, Complex> before = values.floorEntry(arc);
        Map.Entry<Double, Complex> after = values.higherEntry(arc);
        if (before == null || after == null) {
            return Objects.requireNonNullElse(before, after).getValue();
        }
        double share = (arc - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue().times(1 - share).plus(after.getValue().times(share));
    }

    /** The rows that lie on the run, by arc length. Others may describe the rest of the body. */
    private List<Knot> knots(NavigableMap<Double, Integer> sides, double length, boolean loop, Motion.Table table) {
        Map<Integer, Double> starts = new HashMap<>();
        sides.forEach((start, side) -> starts.put(side, start));
        int body = contour.bodyOf(sides.firstEntry().getValue());
        int[] own = IntStream.range(0, contour.sides().size())
                .filter(side -> contour.bodyOf(side) == body)
                .toArray();
        double[] lengths =
                Arrays.stream(own).mapToDouble(side -> segment(side).length()).toArray();
        List<Knot> knots = new ArrayList<>();
        for (Motion.TableRow row : table.rows()) {
            Point point = frame.inward(new Point(row.x(), row.y()));
            Complex velocity = row.velocity();
            List<Foot> feet = IntStream.range(0, own.length)
                    .filter(i -> segment(own[i]).start().distance(point) <= lengths[i] + NEAR * length)
                    .mapToObj(i -> foot(own[i], point))
                    .sorted(Comparator.comparingDouble(Foot::distance))
                    .toList();
            feet.stream()
                    .filter(foot -> starts.containsKey(foot.side())
                            && foot.distance()
                                    <= Math.min(NEAR * length, feet.get(0).distance() + SAME * length))
                    .findFirst()
                    .ifPresent(foot -> {
                        double arc = Objects.requireNonNull(starts.get(foot.side()))
                                + (foot.parameter() < SAME
                                        ? 0
                                        : segment(foot.side())
                                                .part(0, foot.parameter())
                                                .length());
                        knots.add(new Knot(loop && arc > length * (1 - SAME) ? 0 : arc, foot.distance(), velocity));
                    });
        }
        knots.sort(Comparator.comparingDouble(Knot::arc));
        return knots;
    }

    private Foot foot(int side, Point point) {
        Segment segment = segment(side);
        double t = segment.straight()
                ? 0
                : IntStream.range(0, PROBES)
                        .mapToObj(i -> (i + 0.5) / PROBES)
                        .min(Comparator.comparingDouble(own -> segment.at(own).distance(point)))
                        .orElseThrow();
        for (int step = 0; step < (segment.straight() ? 1 : 20); step++) {
            Point tangent = segment.derivative(t);
            t = Math.max(
                    0,
                    Math.min(
                            1,
                            t + point.minus(segment.at(t)).dot(tangent) / (tangent.dot(tangent) + Double.MIN_NORMAL)));
        }
        return new Foot(side, t, segment.at(t).distance(point));
    }

    /** One value for each place: that of the row nearest to it. */
    private NavigableMap<Double, Complex> values(
            List<Knot> knots, NavigableMap<Double, Integer> sides, double length, Motion.Table table) {
        List<Knot> kept = new ArrayList<>();
        for (Knot knot : knots) {
            Knot last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || knot.arc() - last.arc() > SAME * length) {
                kept.add(knot);
            } else if (knot.distance() < last.distance() - SAME * length) {
                kept.set(kept.size() - 1, knot);
            } else if (knot.distance() <= last.distance() + SAME * length
                    && knot.velocity().minus(last.velocity()).abs() > 1e-9 * largest(table)) {
                throw new InputException(table.source() + " has two velocities at " + place(sides, knot.arc())
                        + "; for a jump, give the sides before and after it a table each");
            }
        }
        NavigableMap<Double, Complex> values = new TreeMap<>();
        kept.forEach(knot -> values.put(knot.arc(), knot.velocity()));
        return values;
    }

    private static double largest(Motion.Table table) {
        return table.rows().stream()
                .mapToDouble(row -> row.velocity().abs())
                .max()
                .orElseThrow();
    }

    /** Rows may stop half a step short of an end, as the middles of elements do. */
    private void requireCover(
            List<Double> arcs, boolean loop, NavigableMap<Double, Integer> sides, double length, Motion.Table table) {
        double[] steps = IntStream.range(1, arcs.size())
                .mapToDouble(i -> arcs.get(i) - arcs.get(i - 1))
                .toArray();
        double usual = Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
        for (int i = 0; i < steps.length; i++) {
            if ((loop && steps[i] > length / 2) || steps[i] > Math.max(LONG_GAP * length, UNUSUAL * usual)) {
                throw uncovered(table, sides, arcs.get(i), arcs.get(i + 1) % length);
            }
        }
        DoubleUnaryOperator allowed = step -> Math.min(LONG_GAP * length, 0.51 * step) + SAME * length;
        if (!loop && arcs.get(0) > allowed.applyAsDouble(steps[0])) {
            throw uncovered(table, sides, 0, arcs.get(0));
        }
        if (!loop && length - arcs.get(steps.length) > allowed.applyAsDouble(steps[steps.length - 1])) {
            throw uncovered(table, sides, arcs.get(steps.length), length);
        }
    }

    private InputException uncovered(Motion.Table table, NavigableMap<Double, Integer> sides, double from, double to) {
        return new InputException(table.source() + " does not cover "
                + contour.bodies()
                        .get(contour.bodyOf(sides.firstEntry().getValue()))
                        .name() + ": it has too few rows on the surface from about " + place(sides, from) + " to "
                + place(sides, to)
                + "; add rows there, in the coordinates of the placed body, or give those sides another condition");
    }

    private String place(NavigableMap<Double, Integer> sides, double arc) {
        Map.Entry<Double, Integer> entry = sides.floorEntry(arc);
        Segment segment = segment(entry.getValue());
        return Words.place(frame.outward(segment.at(Math.min(1, (arc - entry.getKey()) / segment.length()))));
    }
}
