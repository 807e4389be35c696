package org.helmgrid.multigrid;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;

/** A complex diagonal matrix, zero at first. */
final class Diagonal implements LinearOperator {
    private final ComplexMatrix entries;

    Diagonal(int size) {
        entries = new ComplexMatrix(size, 1);
    }

    void set(int index, Complex value) {
        entries.set(index, 0, value);
    }

    @Override
    public int size() {
        return entries.rows();
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        double[] re = entries.re();
        double[] im = entries.im();
        for (int j = 0, k = 0; j < x.columns(); j++) {
            for (int i = 0; i < re.length; i++, k++) {
                y.re()[k] = re[i] * x.re()[k] - im[i] * x.im()[k];
                y.im()[k] = re[i] * x.im()[k] + im[i] * x.re()[k];
            }
        }
    }

    /** DGD for this D, which is symmetric if G is. */
    LinearOperator around(SparseMatrix middle) {
        return LinearOperator.of(size(), (x, y) -> apply(middle.times(apply(x)), y));
    }

    /** A number whose square is 1/z. */
    static Complex inverseRoot(Complex z) {
        return Complex.polar(1 / Math.sqrt(z.abs()), -z.arg() / 2);
    }
}
