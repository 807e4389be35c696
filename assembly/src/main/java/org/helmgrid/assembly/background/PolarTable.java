package org.helmgrid.assembly.background;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Piecewise Chebyshev series of a few smooth functions on a quarter plane, in ln r and in tan(θ/2). A cell is made when it is
 * first read, and halved until its series converge, so only the offsets that a scene has are ever tabulated. Thread-safe.
 */
final class PolarTable {
    /** The number of real functions. */
    static final int PARTS = 4;

    /** The width of the widest cells in ln r. */
    private static final double WIDTH = 1;

    /** So many of them lie on either side of r = 1. */
    private static final int RINGS = 48;

    /** A wider cell in tan(θ/2) hardly ever converges, so it is halved untried. */
    private static final double WIDEST_ANGLE = 0.25;

    /** After so many halvings a cell gives up, and asks the source for every value. */
    private static final int DEEPEST = 24;

    /** The source's own round-off, below which no series can fall. */
    private static final double NOISE = 2e-14;

    /** The functions. */
    interface Source {
        /** Their values at one distance. */
        Arc around(double distance);
    }

    /** The functions at one distance. */
    interface Arc {
        /** Writes their values at the angle θ, given tan(θ/2). */
        void at(double halfTangent, double[] out);
    }

    private final Source source;
    private final double tolerance;
    private final int points;

    /** Tₖ at node i, times the weight that makes a sum over the nodes the coefficient of Tₖ. */
    private final double[][] transform;

    private final double[] nodes;
    private final Cell[] rings = new Cell[2 * RINGS];

    /** With errors of about the tolerance, relative to 1 or to the functions where they are larger. */
    PolarTable(Source source, double tolerance) {
        this.source = source;
        this.tolerance = Math.max(NOISE, tolerance);
        // One point for each digit makes cells that are seldom halved, and whose series are still short.
        points = Math.max(6, 1 + (int) Math.ceil(-Math.log10(this.tolerance)));
        nodes = new double[points];
        Arrays.setAll(nodes, i -> Math.cos(Math.PI * (i + 0.5) / points));
        transform = new double[points][points];
        for (int k = 0; k < points; k++) {
            for (int i = 0; i < points; i++) {
                transform[k][i] = (k == 0 ? 1.0 : 2.0) / points * Math.cos(Math.PI * k * (i + 0.5) / points);
            }
        }
        Arrays.setAll(rings, i -> new Cell((i - RINGS + 0.5) * WIDTH, WIDTH / 2, 0.5, 0.5, 0));
    }

    /** A reader for one thread. */
    Reader reader() {
        return new Reader();
    }

    /** Reads values, and remembers its last cell, in which the next mostly lies too. */
    final class Reader {
        private final double[] angular = new double[points];
        private @Nullable Cell last;

        void read(double distance, double halfTangent, double[] out) {
            double logarithm = Math.log(distance);
            Cell cell = last;
            if (cell == null || !cell.holds(logarithm, halfTangent)) {
                int ring = (int) Math.floor(logarithm / WIDTH) + RINGS;
                if (ring < 0 || ring >= rings.length) {
                    source.around(distance).at(halfTangent, out);
                    return;
                }
                cell = rings[ring].leaf(logarithm, halfTangent);
                last = cell;
            }
            if (cell.content() instanceof Series series) {
                series.sum(
                        (logarithm - cell.radial) / cell.radialHalf,
                        (halfTangent - cell.angle) / cell.angleHalf,
                        angular,
                        out);
            } else {
                source.around(distance).at(halfTangent, out);
            }
        }
    }

    private sealed interface Content {}

    private record Halves(boolean radial, Cell low, Cell high) implements Content {}

    private record Untabulated() implements Content {}

    /** The coefficients that matter, row by row of the radial degree, with the functions side by side. */
    private static final class Series implements Content {
        private final int[] lengths;
        private final double[] coefficients;
        private final int widest;

        Series(double[][][] all, double negligible) {
            int[] needed = new int[all.length];
            int rows = 0;
            DoubleStream.Builder kept = DoubleStream.builder();
            for (int i = 0; i < all.length; i++) {
                for (int j = 0; j < all.length; j++) {
                    needed[i] = size(all[i][j]) > negligible ? j + 1 : needed[i];
                }
                Arrays.stream(all[i], 0, needed[i])
                        .flatMapToDouble(Arrays::stream)
                        .forEach(kept);
                rows = needed[i] > 0 ? i + 1 : rows;
            }
            lengths = Arrays.copyOf(needed, rows);
            coefficients = kept.build().toArray();
            widest = Arrays.stream(needed).max().orElse(0);
        }

        void sum(double radial, double angle, double[] angular, double[] out) {
            angular[0] = 1;
            angular[1] = angle;
            for (int j = 2; j < widest; j++) {
                angular[j] = 2 * angle * angular[j - 1] - angular[j - 2];
            }
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            double polynomial = 1;
            double before = radial;
            int at = 0;
            for (int length : lengths) {
                for (int j = 0; j < length; j++, at += PARTS) {
                    double product = polynomial * angular[j];
                    first += product * coefficients[at];
                    second += product * coefficients[at + 1];
                    third += product * coefficients[at + 2];
                    fourth += product * coefficients[at + 3];
                }
                double next = 2 * radial * polynomial - before;
                before = polynomial;
                polynomial = next;
            }
            out[0] = first;
            out[1] = second;
            out[2] = third;
            out[3] = fourth;
        }
    }

    private static double size(double[] parts) {
        double largest = 0;
        for (double part : parts) {
            largest = Math.max(largest, Math.abs(part));
        }
        return largest;
    }

    /** A rectangle, by its middle and its half widths. */
    private final class Cell {
        final double radial;
        final double radialHalf;
        final double angle;
        final double angleHalf;
        private final int depth;
        private volatile @Nullable Content content;

        Cell(double radial, double radialHalf, double angle, double angleHalf, int depth) {
            this.radial = radial;
            this.radialHalf = radialHalf;
            this.angle = angle;
            this.angleHalf = angleHalf;
            this.depth = depth;
        }

        boolean holds(double logarithm, double halfTangent) {
            return Math.abs(logarithm - radial) <= radialHalf && Math.abs(halfTangent - angle) <= angleHalf;
        }

        Cell leaf(double logarithm, double halfTangent) {
            if (content() instanceof Halves halves) {
                boolean low = halves.radial() ? logarithm < radial : halfTangent < angle;
                return (low ? halves.low() : halves.high()).leaf(logarithm, halfTangent);
            }
            return this;
        }

        Content content() {
            Content made = content;
            return made == null ? make() : made;
        }

        private synchronized Content make() {
            Content made = content;
            if (made == null) {
                made = depth == DEEPEST ? new Untabulated() : 2 * angleHalf > WIDEST_ANGLE ? halves(false) : fit();
                content = made;
            }
            return made;
        }

        private Content fit() {
            double[][][] values = new double[points][points][PARTS];
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < points; i++) {
                Arc arc = source.around(Math.exp(radial + radialHalf * nodes[i]));
                for (int j = 0; j < points; j++) {
                    arc.at(angle + angleHalf * nodes[j], values[i][j]);
                    least = Math.min(least, size(values[i][j]));
                }
            }
            double[][][] series = transformed(transformed(values));
            double radialTail = 0;
            double angularTail = 0;
            for (int k = 0; k < points; k++) {
                radialTail = Math.max(radialTail, size(series[points - 1][k]) + size(series[points - 2][k]) / 4);
                angularTail = Math.max(angularTail, size(series[k][points - 1]) + size(series[k][points - 2]) / 4);
            }
            double allowed = tolerance * Math.max(1, least);
            if (Math.max(radialTail, angularTail) <= allowed) {
                return new Series(series, allowed / 4);
            }
            return halves(radialTail > angularTail);
        }

        private Halves halves(boolean radially) {
            return radially
                    ? new Halves(true, part(-0.5, 0), part(0.5, 0))
                    : new Halves(false, part(0, -0.5), part(0, 0.5));
        }

        /** The half whose middle lies that many half widths from this one's. */
        private Cell part(double outwards, double downwards) {
            return new Cell(
                    radial + outwards * radialHalf,
                    radialHalf * (1 - Math.abs(outwards)),
                    angle + downwards * angleHalf,
                    angleHalf * (1 - Math.abs(downwards)),
                    depth + 1);
        }
    }

    /** Turns values into coefficients along the second index, and swaps the indices. */
    private double[][][] transformed(double[][][] values) {
        double[][][] result = new double[points][points][PARTS];
        for (int i = 0; i < points; i++) {
            for (int k = 0; k < points; k++) {
                for (int j = 0; j < points; j++) {
                    for (int part = 0; part < PARTS; part++) {
                        result[k][i][part] += transform[k][j] * values[i][j][part];
                    }
                }
            }
        }
        return result;
    }
}
