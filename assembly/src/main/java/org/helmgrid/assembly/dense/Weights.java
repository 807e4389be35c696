package org.helmgrid.assembly.dense;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.SparseMatrix;

/** A diagonal scaling by powers of two, which makes no rounding error. Immutable. */
final class Weights {
    private final double[] values;

    private Weights(double[] values) {
        this.values = values;
    }

    /** Each weight rounded down to a power of two. */
    static Weights of(int size, IntToDoubleFunction weight) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> Math.scalb(1.0, Math.getExponent(weight.applyAsDouble(i))));
        return new Weights(values);
    }

    /** The weights of the rows of the restriction, taking the size of a sum as that of orthogonal terms. */
    Weights coarsen(SparseMatrix restriction) {
        return of(restriction.rows(), i -> {
            double size = 0;
            for (int k = restriction.start(i); k < restriction.start(i + 1); k++) {
                size = Math.hypot(size, restriction.value(k) / values[restriction.column(k)]);
            }
            return size > 0 ? 1 / size : 1;
        });
    }

    /** A ← WA. Returns A. */
    ComplexMatrix scaleRows(ComplexMatrix a) {
        for (int j = 0, k = 0; j < a.columns(); j++) {
            for (double value : values) {
                a.re()[k] *= value;
                a.im()[k++] *= value;
            }
        }
        return a;
    }

    /** A ← AW. Returns A. */
    ComplexMatrix scaleColumns(ComplexMatrix a) {
        int k = 0;
        for (double value : values) {
            for (int i = 0; i < a.rows(); i++) {
                a.re()[k] *= value;
                a.im()[k++] *= value;
            }
        }
        return a;
    }
}
