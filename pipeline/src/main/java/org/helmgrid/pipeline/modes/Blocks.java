package org.helmgrid.pipeline.modes;

import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** Arithmetic on the small square matrices of a response. */
final class Blocks {
    private Blocks() {}

    /** The root mean square of the entries. */
    static double size(ComplexMatrix block) {
        return Math.sqrt(IntStream.range(0, block.columns())
                        .mapToDouble(j -> Math.pow(block.norm(j), 2))
                        .sum()
                / (block.rows() * block.columns()));
    }

    /** A multiple, as a new matrix. */
    static ComplexMatrix times(Complex factor, ComplexMatrix block) {
        ComplexMatrix product = new ComplexMatrix(block.rows(), block.columns());
        for (int i = 0; i < block.re().length; i++) {
            product.re()[i] = factor.re() * block.re()[i] - factor.im() * block.im()[i];
            product.im()[i] = factor.re() * block.im()[i] + factor.im() * block.re()[i];
        }
        return product;
    }

    /** The inner product of two columns, the first conjugated. */
    static Complex inner(ComplexMatrix left, ComplexMatrix right) {
        return IntStream.range(0, left.rows())
                .mapToObj(i -> left.get(i, 0).conjugate().times(right.get(i, 0)))
                .reduce(Complex.ZERO, Complex::plus);
    }
}
