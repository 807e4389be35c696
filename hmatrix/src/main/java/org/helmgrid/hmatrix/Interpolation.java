package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.Optional;

/**
 * The interpolative decomposition M ≈ M(:, skeleton)·W of a real matrix, by Gram–Schmidt with column pivoting. Every
 * entry of M is looked at, so zero rows and columns cannot end it early.
 */
final class Interpolation {
    /** Relative to the longest column, what is left of a column below this is round-off. */
    static final double ROUND_OFF = 1e-15;
    /** Zero columns at the end, because {@link StripLoops#project} takes four at a time. */
    private static final int SPARE = 3;

    private final double[] a;
    private final int height;
    private final int width;
    private final int[] order;
    private final double[] squares;
    private final StripLoops loops;
    /** The triangular factor, row by row. */
    private final double[][] factor;

    private Interpolation(double[] a, int height, int width, LoopChoice choice) {
        this.a = a;
        this.height = height;
        this.width = width;
        order = Indices.range(0, width);
        squares = new double[width + SPARE];
        factor = new double[Math.min(height, width)][];
        loops = choice.forProjections((long) height * width * width / 3);
    }

    /** The length of the array that {@link #inPlace} needs. */
    static int room(int height, int width) {
        return Math.multiplyExact(height, width + SPARE);
    }

    /** The basis that reproduces the matrix to round-off. */
    static ClusterBasis of(RealMatrix m, LoopChoice loops) {
        int height = StripLoops.padded(m.rows);
        double[] a = new double[room(height, m.columns)];
        for (int j = 0; j < m.columns; j++) {
            System.arraycopy(m.values, j * m.rows, a, j * height, m.rows);
        }
        return inPlace(a, height, m.columns, 0, ROUND_OFF, loops)
                .orElseThrow(() -> new ArithmeticException("a basis is not finite"));
    }

    /**
     * The basis that leaves of each column no more than the threshold, or than that fraction of the longest column;
     * nothing if a column is not finite. Overwrites the matrix, whose height is a whole number of strips.
     */
    static Optional<ClusterBasis> inPlace(
            double[] a, int height, int width, double threshold, double fraction, LoopChoice loops) {
        Interpolation work = new Interpolation(a, height, width, loops);
        double longest = work.measure();
        return Double.isFinite(longest)
                ? Optional.of(
                        work.solve(work.orthogonalise(Math.max(threshold * threshold, fraction * fraction * longest))))
                : Optional.empty();
    }

    /** Finds the squared lengths, by taking a spare column of zeros out of all others, and returns the largest. */
    private double measure() {
        double[] components = new double[width + SPARE];
        for (int j = 0; j < width; j += 4) {
            loops.project(a, height, width, j, components, 0, squares);
        }
        double longest = 0;
        for (int j = 0; j < width; j++) {
            longest = Math.max(longest, squares[j]);
        }
        return longest;
    }

    /** Returns the rank at which no squared length exceeds the limit. */
    private int orthogonalise(double limit) {
        for (int k = 0; k < factor.length; k++) {
            int best = k;
            for (int j = k + 1; j < width; j++) {
                best = squares[j] > squares[best] ? j : best;
            }
            if (squares[best] <= limit) {
                return k;
            }
            factor[k] = new double[width + SPARE];
            factor[k][k] = Math.sqrt(squares[best]);
            promote(k, best, 1 / factor[k][k]);
            for (int j = k + 1; j < width; j += 4) {
                loops.project(a, height, k, j, factor[k], 0, squares);
            }
        }
        return factor.length;
    }

    /** Exchanges two columns, and scales the one that comes to place k. */
    private void promote(int k, int best, double scale) {
        for (int i = 0; i < height; i++) {
            double chosen = a[best * height + i];
            a[best * height + i] = a[k * height + i];
            a[k * height + i] = scale * chosen;
        }
        for (int row = 0; row < k; row++) {
            double chosen = factor[row][best];
            factor[row][best] = factor[row][k];
            factor[row][k] = chosen;
        }
        int chosen = order[best];
        order[best] = order[k];
        order[k] = chosen;
    }

    /** W from the triangular factor, with rows and columns in ascending order to keep neighbours together. */
    private ClusterBasis solve(int rank) {
        for (int k = rank - 1; k >= 0; k--) {
            double[] row = factor[k];
            for (int l = k + 1; l < rank; l++) {
                subtract(row[l], factor[l], row, rank, width);
            }
            double inverse = 1 / row[k];
            for (int j = rank; j < width; j++) {
                row[j] *= inverse;
            }
        }
        int[] redundant = Indices.complement(Arrays.copyOf(order, rank), width);
        int[] skeleton = Indices.complement(redundant, width);
        int[] place = new int[width];
        for (int j = 0; j < width; j++) {
            place[order[j]] = j;
        }
        RealMatrix coefficients = new RealMatrix(rank, redundant.length);
        for (int i = 0; i < rank; i++) {
            double[] row = factor[place[skeleton[i]]];
            for (int j = 0; j < redundant.length; j++) {
                coefficients.values[i + j * rank] = row[place[redundant[j]]];
            }
        }
        return new ClusterBasis(skeleton, redundant, coefficients);
    }

    private static void subtract(double multiple, double[] x, double[] y, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] -= multiple * x[j];
        }
    }
}
