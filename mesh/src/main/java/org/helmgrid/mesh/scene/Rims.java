package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** Follows the wetted faces of walls and screens around each pocket of the medium that they close. */
final class Rims {
    /** The faces around a pocket, which lies on their right, and its area. */
    record Rim(List<ChainRun> faces, double area) {
        /** Only its strands, for winding numbers. */
        Chain loop() {
            return new Chain(
                    0,
                    List.of(),
                    true,
                    faces.stream()
                            .flatMap(run -> run.chain().strands().stream())
                            .toList());
        }
    }

    /** Every wetted face of a run, with the medium on its right: one of a solid's, two of a screen's. */
    private final List<ChainRun> faces = new ArrayList<>();

    /** The faces that are the back of a screen. Each follows its front in the list. */
    private final BitSet backs = new BitSet();

    private final Map<Point, List<Integer>> leaving = new HashMap<>();
    private final Map<Point, List<Integer>> arriving = new LinkedHashMap<>();

    private Rims(List<ChainRun> runs) {
        for (ChainRun run : runs) {
            for (ChainRun face : run.solid() ? List.of(run) : List.of(run, run.reversed())) {
                leaving.computeIfAbsent(face.start(), point -> new ArrayList<>(1))
                        .add(faces.size());
                arriving.computeIfAbsent(face.end(), point -> new ArrayList<>(1))
                        .add(faces.size());
                faces.add(face);
            }
            backs.set(faces.size() - 1, !run.solid());
        }
    }

    static List<Rim> of(List<ChainRun> runs, double tolerance) {
        return new Rims(runs).clockwise(tolerance);
    }

    private List<Rim> clockwise(double tolerance) {
        int[] next = new int[faces.size()];
        arriving.forEach((point, incoming) -> link(point, incoming, next));
        List<Rim> rims = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < next.length; first = seen.nextClearBit(first)) {
            List<ChainRun> rim = new ArrayList<>();
            Point origin = faces.get(first).start();
            double area = 0;
            double length = 0;
            for (int i = first; !seen.get(i); i = next[i]) {
                seen.set(i);
                rim.add(faces.get(i));
                area += area(i, origin);
                length += faces.get(i).chain().length();
            }
            if (area < -0.1 * tolerance * length) {
                rims.add(new Rim(rim, -area));
            }
        }
        return rims;
    }

    /** The area that a face sweeps. A back takes its front's, so that the errors of quadrature cancel around a screen. */
    private double area(int face, Point origin) {
        return backs.get(face)
                ? -faces.get(face - 1).chain().area(origin)
                : faces.get(face).chain().area(origin);
    }

    /** Sends each face that arrives at a point on by the sharpest right turn. */
    private void link(Point point, List<Integer> incoming, int[] next) {
        List<Integer> outgoing = leaving.getOrDefault(point, List.of());
        if (outgoing.size() != incoming.size()) {
            throw undecided(point);
        }
        if (outgoing.size() == 1) {
            next[incoming.get(0)] = outgoing.get(0);
            return;
        }
        // Directions are taken at one common distance, which also orders curves that leave along the same tangent.
        double radius = 0.5
                * Stream.concat(
                                outgoing.stream().map(this::firstStrand),
                                incoming.stream().map(this::lastStrand))
                        .mapToDouble(strand -> strand.chord().norm())
                        .min()
                        .orElseThrow();
        TreeMap<Double, Integer> exits = new TreeMap<>();
        for (int face : outgoing) {
            exits.put(bearing(firstStrand(face), point, radius), face);
        }
        Set<Integer> taken = new HashSet<>();
        for (int face : incoming) {
            // A screen's other face leaves in the same direction, up to round-off, and must be the last choice.
            double bearing = bearing(lastStrand(face), point, radius);
            Map.Entry<Double, Integer> exit = after(exits, bearing);
            if (isBack(face, exit.getValue())) {
                exit = after(exits, exit.getKey());
            }
            next[face] = exit.getValue();
            if (!taken.add(next[face])) {
                throw undecided(point);
            }
        }
    }

    private static Map.Entry<Double, Integer> after(NavigableMap<Double, Integer> exits, double bearing) {
        Map.Entry<Double, Integer> exit = exits.higherEntry(bearing);
        return exit == null ? exits.firstEntry() : exit;
    }

    private boolean isBack(int face, int other) {
        return Math.abs(face - other) == 1
                && faces.get(face).left().equals(faces.get(other).right());
    }

    private Strand firstStrand(int face) {
        return faces.get(face).chain().strands().get(0);
    }

    private Strand lastStrand(int face) {
        List<Strand> strands = faces.get(face).chain().strands();
        return strands.get(strands.size() - 1);
    }

    private static double bearing(Strand strand, Point end, double radius) {
        Segment near = strand.segment().map(Affine.translation(-end.x(), -end.y()));
        Point towards = strand.segment().straight()
                ? near.at(0.5)
                : near.at(Strand.root(t -> near.at(t).norm() - radius, strand.from(), strand.to()));
        return Math.atan2(towards.y(), towards.x());
    }

    private static InputException undecided(Point point) {
        return new InputException("outlines run so close together at " + Words.place(point)
                + " that round-off decides whether they touch; let them overlap clearly, or move them apart");
    }
}
