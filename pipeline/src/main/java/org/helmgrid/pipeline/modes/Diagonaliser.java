package org.helmgrid.pipeline.modes;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * Makes the leading block M of a matrix [M B; C 0] diagonal by similarity, so that B and C pass into the basis of M's eigenvectors.
 * Givens' rotations give Hessenberg's form, the shifted QR iteration Schur's, and shears clear the triangle.
 */
final class Diagonaliser {
    private static final double ROUNDING = 0x1p-52;

    /** After so many steps without a new eigenvalue, an odd shift breaks the cycle. */
    private static final int PATIENCE = 12;

    private final ComplexMatrix matrix;
    private final int order;

    private Diagonaliser(ComplexMatrix matrix, int order) {
        this.matrix = matrix;
        this.order = order;
    }

    /** Overwrites the matrix, whose leading block has that order. Only the block's diagonal has a meaning afterwards. */
    static void apply(ComplexMatrix matrix, int order) {
        Diagonaliser work = new Diagonaliser(matrix, order);
        work.toHessenberg();
        work.toSchur();
        work.clearTriangle();
    }

    private void toHessenberg() {
        for (int j = 0; j < order - 2; j++) {
            for (int i = order - 2; i > j; i--) {
                rotate(i, matrix.get(i, j), matrix.get(i + 1, j), j, order);
            }
        }
    }

    private void toSchur() {
        for (int last = order - 1, steps = 0; last > 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(first)) {
                first--;
            }
            // An entry that will not vanish is dropped. The caller's test of the fit shows whether that did harm.
            if (first == last || steps > 10 * PATIENCE) {
                matrix.set(last, last - 1, Complex.ZERO);
                last--;
                steps = 0;
            } else {
                steps++;
                sweep(
                        first,
                        last,
                        steps % PATIENCE == 0
                                ? matrix.get(last, last).plus(matrix.get(last, last - 1))
                                : wilkinsonShift(last));
            }
        }
    }

    private boolean isNegligible(int row) {
        return matrix.get(row, row - 1).abs()
                <= ROUNDING
                        * (matrix.get(row, row).abs()
                                + matrix.get(row - 1, row - 1).abs());
    }

    /** The eigenvalue of the last two rows that is nearer to their last entry. */
    private Complex wilkinsonShift(int last) {
        Complex half =
                matrix.get(last - 1, last - 1).minus(matrix.get(last, last)).times(0.5);
        Complex product = matrix.get(last - 1, last).times(matrix.get(last, last - 1));
        Complex root = half.times(half).plus(product).sqrt();
        Complex larger = half.plus(root).abs() > half.minus(root).abs() ? half.plus(root) : half.minus(root);
        return larger.isZero() ? matrix.get(last, last) : matrix.get(last, last).minus(product.over(larger));
    }

    private void sweep(int first, int last, Complex shift) {
        if (first > 0) {
            matrix.set(first, first - 1, Complex.ZERO);
        }
        rotate(
                first,
                matrix.get(first, first).minus(shift),
                matrix.get(first + 1, first),
                first,
                Math.min(last + 1, first + 3));
        for (int i = first + 1; i < last; i++) {
            rotate(i, matrix.get(i, i - 1), matrix.get(i + 1, i - 1), i - 1, Math.min(last + 1, i + 3));
            matrix.set(i + 1, i - 1, Complex.ZERO);
        }
    }

    /**
     * The similarity in the plane of an index and the next, by the rotation that takes (a, b) to (r, 0). The two rows are zero before
     * {@code firstColumn}, and the two columns of M from {@code endRow} on.
     */
    private void rotate(int index, Complex a, Complex b, int firstColumn, int endRow) {
        if (b.isZero()) {
            return;
        }
        double length = new Complex(a.abs(), b.abs()).abs();
        double cosine = a.abs() / length;
        Complex sine = (a.isZero() ? Complex.ONE : a.times(1 / a.abs()))
                .times(b.conjugate())
                .times(1 / length);
        int size = matrix.rows();
        mix(index + firstColumn * size, 1, size, size - firstColumn, cosine, sine);
        mix(index * size, size, 1, endRow, cosine, sine.conjugate());
        mix(index * size + order, size, 1, size - order, cosine, sine.conjugate());
    }

    /** (x, y) ← (cx + sy, cy − s̄x) for so many pairs, a stride apart, whose y lies a gap after its x. */
    private void mix(int start, int gap, int stride, int count, double cosine, Complex sine) {
        double[] re = matrix.re();
        double[] im = matrix.im();
        for (int k = 0, x = start; k < count; k++, x += stride) {
            double xRe = re[x];
            double xIm = im[x];
            double yRe = re[x + gap];
            double yIm = im[x + gap];
            re[x] = cosine * xRe + sine.re() * yRe - sine.im() * yIm;
            im[x] = cosine * xIm + sine.re() * yIm + sine.im() * yRe;
            re[x + gap] = cosine * yRe - sine.re() * xRe - sine.im() * xIm;
            im[x + gap] = cosine * yIm - sine.re() * xIm + sine.im() * xRe;
        }
    }

    private void clearTriangle() {
        for (int j = 1; j < order; j++) {
            for (int i = j - 1; i >= 0; i--) {
                Complex gap = matrix.get(j, j).minus(matrix.get(i, i));
                // Between equal eigenvalues the entry is noise, and any two vectors serve.
                if (gap.abs() > 100 * ROUNDING * matrix.get(j, j).abs()) {
                    shear(i, j, matrix.get(i, j).over(gap));
                }
            }
        }
    }

    /** Adds a multiple of column i to column j, and takes as much of row j from row i. */
    private void shear(int i, int j, Complex factor) {
        for (int k = order; k < matrix.rows(); k++) {
            matrix.set(k, j, matrix.get(k, j).plus(factor.times(matrix.get(k, i))));
        }
        for (int k = j + 1; k < matrix.columns(); k++) {
            matrix.set(i, k, matrix.get(i, k).minus(factor.times(matrix.get(j, k))));
        }
    }
}
