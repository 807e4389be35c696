package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.jspecify.annotations.Nullable;

/** Meshes of a size that the user chose, with one degree, uniform or graded to the corners. */
public final class FixedMesh {
    /** A corner weaker than this, about 10 degrees, is not graded. */
    private static final double WEAKEST = 0.15;
    /** How far from the mean the lengths may be in a mesh that is halved to give a finer one. */
    private static final double UNEVEN = 0.12;

    private FixedMesh() {}

    /** How many elements of at most that length each side needs. */
    public static long[] countsForSize(Contour contour, double size) {
        return IntStream.range(0, contour.sides().size())
                .mapToLong(side -> Math.max(contour.fewest(side), (long)
                        Math.min(1e12, Math.ceil(length(contour, side) / size * (1 - 1e-9)))))
                .toArray();
    }

    /**
     * Shares a total among the sides by length, or exceeds it if they need more. Where it can, it halves the elements of a
     * smaller mesh, so that meshes of N and 2N elements are nested.
     */
    public static long[] countsForTotal(Contour contour, int total) {
        for (int halvings = Integer.numberOfTrailingZeros(total); halvings > 0; halvings--) {
            int base = total >> halvings;
            if (base >= contour.sides().size()) {
                long[] counts = share(contour, base);
                double mean = contour.length() / base;
                long factor = 1L << halvings;
                if (Arrays.stream(counts).sum() == base
                        && IntStream.range(0, counts.length)
                                .allMatch(
                                        side -> Math.abs(length(contour, side) / counts[side] / mean - 1) <= UNEVEN)) {
                    return Arrays.stream(counts).map(count -> count * factor).toArray();
                }
            }
        }
        return share(contour, total);
    }

    /** Webster's rounding: each further element goes to the side whose elements are then the longest. */
    private static long[] share(Contour contour, int total) {
        int sides = contour.sides().size();
        long[] counts = new long[sides];
        Arrays.setAll(counts, contour::fewest);
        long spare = Math.max(0, total - Arrays.stream(counts).sum());
        Arrays.setAll(
                counts, side -> Math.max(counts[side], (long) (spare * length(contour, side) / contour.length())));
        long missing = total - Arrays.stream(counts).sum();
        if (missing > 0) {
            PriorityQueue<Integer> queue = new PriorityQueue<>(
                    Comparator.<Integer>comparingDouble(side -> (float) (-length(contour, side) / (counts[side] + 0.5)))
                            .thenComparingInt(side -> side));
            IntStream.range(0, sides).forEach(queue::add);
            for (; missing > 0; missing--) {
                int side = queue.remove();
                counts[side]++;
                queue.add(side);
            }
        }
        return counts;
    }

    private static double length(Contour contour, int side) {
        return contour.sides().get(side).segment().length();
    }

    /** The mesh with those counts. Grading has the power 3 for constants, and more for higher degrees. */
    public static Mesh of(Contour contour, long[] counts, int degree, boolean graded) {
        Map<Node, Corner> corners = graded ? Corner.of(contour, side -> 0) : Map.of();
        List<Element> elements =
                new ArrayList<>(Math.toIntExact(Arrays.stream(counts).sum()));
        for (int side = 0; side < counts.length; side++) {
            Segment segment = contour.sides().get(side).segment();
            int count = (int) counts[side];
            boolean atStart = sharp(corners.get(Node.at(segment.start())));
            boolean atEnd = sharp(corners.get(Node.at(segment.end())));
            double power =
                    Math.min(Math.min(2 * degree + 3, 8), Math.log(1e14 * segment.length()) / Math.log(count + 1));
            DoubleUnaryOperator parameter = segment.straight() || count == 1 ? arc -> arc : byArcLength(segment, count);
            contour.cut(
                    side,
                    count,
                    i -> parameter.applyAsDouble(fraction(i, count, atStart, atEnd, Math.max(1, power))),
                    elements::add);
        }
        int[] degrees = new int[elements.size()];
        Arrays.fill(degrees, degree);
        return new Mesh(elements, degrees);
    }

    private static boolean sharp(@Nullable Corner corner) {
        return corner != null && corner.strength() > WEAKEST;
    }

    /** Node i's fraction of the side's length, negative where it is counted from the end. */
    private static double fraction(int i, int count, boolean atStart, boolean atEnd, double power) {
        double before = (double) i / count;
        double after = (double) (count - i) / count;
        if (atStart && atEnd) {
            return before <= after ? Math.pow(2 * before, power) / 2 : -Math.pow(2 * after, power) / 2;
        }
        if (atStart || atEnd) {
            return atStart ? Math.pow(before, power) : -Math.pow(after, power);
        }
        return before <= after ? before : -after;
    }

    private static DoubleUnaryOperator byArcLength(Segment segment, int count) {
        int steps = Math.min(4096, 16 * count);
        double[] forwards = new double[steps + 1];
        double[] backwards = new double[steps + 1];
        for (int i = 0; i < steps; i++) {
            forwards[i + 1] =
                    forwards[i] + segment.derivative((i + 0.5) / steps).norm();
            backwards[i + 1] =
                    backwards[i] + segment.derivative(1 - (i + 0.5) / steps).norm();
        }
        return fraction -> {
            double[] arcs = fraction < 0 ? backwards : forwards;
            double arc = Math.abs(fraction) * arcs[steps];
            int found = Arrays.binarySearch(arcs, arc);
            int step = Math.min(steps - 1, found >= 0 ? found : -found - 2);
            return Math.copySign((step + (arc - arcs[step]) / (arcs[step + 1] - arcs[step])) / steps, fraction);
        };
    }
}
