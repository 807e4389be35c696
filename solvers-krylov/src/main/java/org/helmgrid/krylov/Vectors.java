package org.helmgrid.krylov;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;

/** Arithmetic on single columns. */
final class Vectors {
    private Vectors() {}

    /** xᴴy. */
    static Complex dot(ComplexMatrix x, ComplexMatrix y) {
        double[] xRe = x.re();
        double[] xIm = x.im();
        double[] yRe = y.re();
        double[] yIm = y.im();
        double re = 0;
        double im = 0;
        for (int i = 0; i < xRe.length; i++) {
            re += xRe[i] * yRe[i] + xIm[i] * yIm[i];
            im += xRe[i] * yIm[i] - xIm[i] * yRe[i];
        }
        return new Complex(re, im);
    }

    /** y ← y + factor · x. */
    static void add(Complex factor, ComplexMatrix x, ComplexMatrix y) {
        double re = factor.re();
        double im = factor.im();
        double[] xRe = x.re();
        double[] xIm = x.im();
        double[] yRe = y.re();
        double[] yIm = y.im();
        for (int i = 0; i < xRe.length; i++) {
            yRe[i] += re * xRe[i] - im * xIm[i];
            yIm[i] += re * xIm[i] + im * xRe[i];
        }
    }

    /** The largest real or imaginary part in magnitude, or NaN if there is one. */
    static double largest(ComplexMatrix x) {
        double largest = 0;
        for (int i = 0; i < x.re().length; i++) {
            largest = Math.max(largest, Math.max(Math.abs(x.re()[i]), Math.abs(x.im()[i])));
        }
        return largest;
    }

    /** The image of each vector, from one application of the operator, so that its memory is read once. */
    static List<ComplexMatrix> apply(LinearOperator operator, List<ComplexMatrix> vectors) {
        if (vectors.size() <= 1) {
            return vectors.stream().map(operator::apply).toList();
        }
        ComplexMatrix together = new ComplexMatrix(operator.size(), vectors.size());
        for (int j = 0; j < vectors.size(); j++) {
            together.setBlock(0, j, vectors.get(j));
        }
        ComplexMatrix images = operator.apply(together);
        return IntStream.range(0, vectors.size()).mapToObj(images::column).toList();
    }
}
