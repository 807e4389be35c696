package org.helmgrid.hmatrix;

import java.util.Arrays;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;

/** Factors dense parts. Partial pivoting is misled by rows of very different scale, so those are evened out first. */
final class Pivoting {
    /** Row scales within this ratio of each other are left alone. */
    private static final double HARMLESS = 100;

    private Pivoting() {}

    /** A⁻¹, overwriting A. The result is thread-safe. */
    static LinearOperator invert(ComplexMatrix a, Resources resources) {
        double[] scale = rowScale(a);
        if (Arrays.stream(scale).max().orElse(1)
                <= HARMLESS * Arrays.stream(scale).min().orElse(1)) {
            return resources.backend().factor(a, resources.workers());
        }
        LinearOperator inverse = resources.backend().factor(scaleRows(a, scale), resources.workers());
        return LinearOperator.of(a.rows(), (b, x) -> inverse.apply(scaleRows(b.copy(), scale), x));
    }

    /** For A = D⁻¹BD with a well-scaled B, about a multiple of D. */
    private static double[] rowScale(ComplexMatrix a) {
        int size = a.rows();
        double[] rowSums = new double[size];
        double[] scale = new double[size];
        for (int j = 0; j < size; j++) {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                double magnitude = Math.abs(a.re()[i + j * size]) + Math.abs(a.im()[i + j * size]);
                rowSums[i] += magnitude;
                sum += magnitude;
            }
            scale[j] = sum;
        }
        for (int i = 0; i < size; i++) {
            scale[i] = scale[i] > 0 && rowSums[i] > 0 ? Math.sqrt(scale[i] / rowSums[i]) : 1;
        }
        return scale;
    }

    private static ComplexMatrix scaleRows(ComplexMatrix a, double[] scale) {
        for (int start = 0; start < a.re().length; start += scale.length) {
            for (int i = 0; i < scale.length; i++) {
                a.re()[start + i] *= scale[i];
                a.im()[start + i] *= scale[i];
            }
        }
        return a;
    }
}
