package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * Weighted rows, each a field that a cluster's unknowns send or receive. Real and imaginary parts count as rows of their
 * own, so the basis that reproduces them is real, which halves its memory and arithmetic. That is right for any matrix. It
 * costs hardly any rank, because the conjugate of a field is a field too for a real k², and in a lossy medium nearly so
 * over the distance that a wave survives.
 */
final class FieldSamples {
    /** From this width on, mixing the rows into fewer is cheaper than orthogonalising them all. */
    private static final int SKETCH_WIDTH = 64;
    /** Into how many rows of the sketch each row goes. */
    private static final int SPREAD = 4;

    /** A sketch has more rows than columns, or it would make independent columns look dependent. */
    private static final int SPARE_ROWS = 16;

    private static final int WIDTH_PER_SPARE_ROW = 4;
    /** A sketch that is not so many times shorter than the samples does not repay its making. */
    private static final double LEAST_SHRINKING = 1.5;
    /** Matrices up to this length are made in an array that stays in the thread's cache. */
    private static final int KEPT = 1 << 16;

    private static final ThreadLocal<double[]> ROOM = ThreadLocal.withInitial(() -> new double[KEPT]);

    private final double[] columnWeights;
    private final List<Plane> planes = new ArrayList<>();
    private int height;

    /** Real rows, of which entry (i, j) lies at i·down + j·across. */
    private static final class Plane {
        final double[] values;
        final double[] weights;
        final int down;
        final int across;

        Plane(double[] values, double[] weights, int down, int across) {
            this.values = values;
            this.weights = weights;
            this.down = down;
            this.across = across;
        }
    }

    FieldSamples(double[] columnWeights) {
        this.columnWeights = columnWeights;
    }

    /** Adds the rows of a matrix, each with its weight. */
    void addRows(ComplexMatrix matrix, double[] weights) {
        add(matrix, weights, 1, matrix.rows());
    }

    /** Adds the columns of a matrix as rows. */
    void addColumns(ComplexMatrix matrix, double[] weights) {
        add(matrix, weights, matrix.rows(), 1);
    }

    /** Adds the rows of other samples of the same unknowns. */
    void addAll(FieldSamples others) {
        planes.addAll(others.planes);
        height += others.height;
    }

    private void add(ComplexMatrix matrix, double[] weights, int down, int across) {
        for (double[] values : List.of(matrix.re(), matrix.im())) {
            int zeros = 0;
            while (zeros < values.length && values[zeros] == 0) {
                zeros++;
            }
            if (zeros < values.length) {
                planes.add(new Plane(values, weights, down, across));
                height += weights.length;
            }
        }
    }

    /** Writes one weighted column. */
    private void column(int j, double[] into, int at) {
        int to = at;
        double factor = columnWeights[j];
        for (Plane plane : planes) {
            double[] weights = plane.weights;
            double[] values = plane.values;
            int from = j * plane.across;

            for (int i = 0; i < weights.length; i++) {
                into[to + i] = factor * weights[i] * values[from + i * plane.down];
            }
            to += weights.length;
        }
    }

    private static double[] zeros(int length) {
        if (length > KEPT) {
            return new double[length];
        }
        double[] room = ROOM.get();
        Arrays.fill(room, 0, length, 0);
        return room;
    }

    /** The basis that reproduces every column as {@link Interpolation#inPlace} does, or nothing if a sample is not finite. */
    Optional<ClusterBasis> interpolate(double threshold, double fraction, LoopChoice loops) {
        int width = columnWeights.length;
        int band = StripLoops.padded(width + width / WIDTH_PER_SPARE_ROW + SPARE_ROWS) / SPREAD;
        boolean sketched = width >= SKETCH_WIDTH && height > LEAST_SHRINKING * SPREAD * band;
        int rows = sketched ? SPREAD * band : StripLoops.padded(height);
        double[] a = zeros(Interpolation.room(rows, width));
        if (sketched) {
            sketch(a, band);
        } else {
            for (int j = 0; j < width; j++) {
                column(j, a, j * rows);
            }
        }
        // A fit to the sketch looks better than it is.
        return Interpolation.inPlace(a, rows, width, sketched ? threshold / 2 : threshold, fraction, loops);
    }

    /** Adds each row, with a random sign, to one random row in each band. That nearly keeps all lengths and angles. */
    private void sketch(double[] a, int band) {
        SplittableRandom random = new SplittableRandom(height);
        int[] targets = new int[SPREAD * height];
        double[] factors = new double[targets.length];
        for (int k = 0; k < targets.length; k++) {
            targets[k] = k % SPREAD * band + random.nextInt(band);
            factors[k] = (random.nextBoolean() ? 1 : -1) * (0.75 + 0.5 * random.nextDouble()) / Math.sqrt(SPREAD);
        }
        double[] column = new double[height];

        for (int j = 0; j < columnWeights.length; j++) {
            column(j, column, 0);
            int at = j * SPREAD * band;
            for (int i = 0; i < height; i++) {
                for (int k = SPREAD * i; k < SPREAD * i + SPREAD; k++) {
                    a[at + targets[k]] += factors[k] * column[i];
                }
            }
        }
    }

    /** The longest residual that the basis leaves in a column. */
    double residual(ClusterBasis basis, LoopChoice loops) {
        RealMatrix all = new RealMatrix(height, columnWeights.length);
        for (int j = 0; j < all.columns; j++) {
            column(j, all.values, j * height);
        }
        if (!Arrays.stream(all.values).allMatch(Double::isFinite)) {
            return Double.POSITIVE_INFINITY;
        }
        RealMatrix fitted = all.select(basis.skeleton).times(basis.matrix().select(basis.redundant), loops);
        double longest = 0;
        for (int j = 0; j < fitted.columns; j++) {
            fitted.addColumn(j, -1, all, basis.redundant[j]);
            double square = 0;
            for (int i = j * height; i < (j + 1) * height; i++) {
                square += fitted.values[i] * fitted.values[i];
            }
            longest = Math.max(longest, square);
        }
        return Math.sqrt(longest);
    }
}
