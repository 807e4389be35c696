package org.helmgrid.study.axial;

import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.Complex;

/** A complex polynomial on [−1, 1], by its Chebyshev coefficients. Immutable. */
final class ChebyshevSeries {
    /** So many of the last coefficients stand for the rest, since any one may vanish by chance. */
    private static final int TAIL = 3;

    private final double[] re;
    private final double[] im;

    private ChebyshevSeries(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** The j-th of the points from −1 to 1. Doubling the degree keeps them all, to the last bit and on every machine. */
    static double node(int j, int degree) {
        return -StrictMath.cos(Math.PI * j / degree);
    }

    /** The polynomial through values at the {@link #node}s. */
    static ChebyshevSeries through(Complex[] values) {
        return from(0, values);
    }

    /** The {@link #tail} of that polynomial, at less cost. */
    static double tailThrough(Complex[] values) {
        return from(values.length - TAIL, values).tail();
    }

    private static ChebyshevSeries from(int lowest, Complex[] values) {
        int degree = values.length - 1;
        double[] cosines = new double[2 * degree];
        Arrays.setAll(cosines, i -> Math.cos(Math.PI * i / degree));
        ChebyshevSeries series = new ChebyshevSeries(new double[degree + 1], new double[degree + 1]);
        for (int order = lowest; order <= degree; order++) {
            double scale = (order % degree == 0 ? 1.0 : 2.0) / degree;
            for (int j = 0; j <= degree; j++) {
                double weight = scale * (j % degree == 0 ? 0.5 : 1) * cosines[order * (degree - j) % (2 * degree)];
                series.re[order] += weight * values[j].re();
                series.im[order] += weight * values[j].im();
            }
        }
        return series;
    }

    /** The sum of series of one degree, each times its weight. */
    static ChebyshevSeries sum(List<ChebyshevSeries> terms, double[] weights) {
        int size = terms.get(0).re.length;
        ChebyshevSeries sum = new ChebyshevSeries(new double[size], new double[size]);
        for (int term = 0; term < weights.length; term++) {
            for (int order = 0; order < size; order++) {
                sum.re[order] += weights[term] * terms.get(term).re[order];
                sum.im[order] += weights[term] * terms.get(term).im[order];
            }
        }
        return sum;
    }

    /** The value, by Clenshaw's recurrence. */
    Complex at(double x) {
        double nextRe = 0;
        double nextIm = 0;
        double afterRe = 0;
        double afterIm = 0;
        for (int order = re.length - 1; order > 0; order--) {
            double thisRe = re[order] - afterRe + 2 * x * nextRe;
            double thisIm = im[order] - afterIm + 2 * x * nextIm;
            afterRe = nextRe;
            afterIm = nextIm;
            nextRe = thisRe;
            nextIm = thisIm;
        }
        return new Complex(re[0] - afterRe + x * nextRe, im[0] - afterIm + x * nextIm);
    }

    /** The size of the last coefficients. */
    double tail() {
        return norm(re.length - TAIL);
    }

    /** About the root mean square of its values. */
    double norm() {
        return norm(0);
    }

    private double norm(int lowest) {
        double sum = 0;
        for (int order = lowest; order < re.length; order++) {
            sum += re[order] * re[order] + im[order] * im[order];
        }
        return Math.sqrt(sum);
    }
}
