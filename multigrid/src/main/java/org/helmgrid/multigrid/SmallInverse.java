package org.helmgrid.multigrid;

import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** Gauss–Jordan inversion, for the blocks of a smoother, which are too small to be worth a backend. */
final class SmallInverse {
    private SmallInverse() {}

    /** A⁻¹, or nothing if A is singular. A is overwritten. */
    static Optional<ComplexMatrix> of(ComplexMatrix a) {
        int n = a.rows();
        ComplexMatrix inverse = ComplexMatrix.identity(n);
        // Column operations, which run along memory, turn A into the identity and the identity into A⁻¹.
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int j = k + 1; j < n; j++) {
                best = a.get(k, j).abs() > a.get(k, best).abs() ? j : best;
            }
            Complex reciprocal = Complex.ONE.over(a.get(k, best));
            if (!reciprocal.isFinite()) {
                return Optional.empty();
            }
            movePivot(a, best, k, reciprocal);
            movePivot(inverse, best, k, reciprocal);
            for (int j = 0; j < n; j++) {
                if (j != k) {
                    Complex factor = a.get(k, j);
                    subtract(a, factor, k, j);
                    subtract(inverse, factor, k, j);
                }
            }
        }
        return Optional.of(inverse);
    }

    /** Swaps two columns, and multiplies the one that arrives at {@code to}. */
    private static void movePivot(ComplexMatrix a, int from, int to, Complex factor) {
        for (int i = 0; i < a.rows(); i++) {
            Complex pivot = a.get(i, from);
            a.set(i, from, a.get(i, to));
            a.set(i, to, pivot.times(factor));
        }
    }

    private static void subtract(ComplexMatrix a, Complex factor, int from, int to) {
        int n = a.rows();
        double[] re = a.re();
        double[] im = a.im();
        for (int i = 0; i < n; i++) {
            re[i + to * n] -= factor.re() * re[i + from * n] - factor.im() * im[i + from * n];
            im[i + to * n] -= factor.re() * im[i + from * n] + factor.im() * re[i + from * n];
        }
    }
}
