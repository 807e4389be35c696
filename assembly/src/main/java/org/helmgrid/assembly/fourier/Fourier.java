package org.helmgrid.assembly.fourier;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** The discrete Fourier transform of one length, in Stockham's form, which needs no reordering. Immutable. */
public final class Fourier {
    private final int length;

    /** exp(−2πij/length), for j below three quarters of the length. */
    private final ComplexMatrix roots;

    /** For a length that {@link #lengthFor} gave. */
    public Fourier(int length) {
        if (length != lengthFor(length)) {
            throw new IllegalArgumentException("no fast transform of length " + length);
        }
        this.length = length;
        roots = new ComplexMatrix(3 * length / 4 + 1, 1);
        for (int j = 0; j < roots.rows(); j++) {
            roots.set(j, 0, Complex.polar(1, -2 * Math.PI * j / length));
        }
    }

    /** The least length from that one on which is 8, 10 or 12 times a power of two. */
    public static int lengthFor(int least) {
        int unit = Math.max(1, Integer.highestOneBit(least) / 8);
        for (int factor = 8; factor <= 12; factor += 2) {
            if (factor * unit >= least) {
                return factor * unit;
            }
        }
        return 16 * unit;
    }

    /** The number of values. */
    public int length() {
        return length;
    }

    /** x ← Σⱼ xⱼ·exp(−2πijk/length), for one column. Returns x. */
    public ComplexMatrix forward(ComplexMatrix x) {
        transform(x.re(), x.im());
        return x;
    }

    /** The same with the opposite sign, and not divided by the length. */
    public ComplexMatrix backward(ComplexMatrix x) {
        transform(x.im(), x.re());
        return x;
    }

    private void transform(double[] re, double[] im) {
        double[][] from = {re, im};
        double[][] to = {new double[length], new double[length]};
        for (int stride = 1; stride < length; ) {
            int left = length / stride;
            int radix = left % 4 == 0 ? 4 : left % 2 == 0 ? 2 : left;
            switch (radix) {
                case 4 -> inFours(stride, from[0], from[1], to[0], to[1]);
                case 2 -> inTwos(stride, from[0], from[1], to[0], to[1]);
                case 3 -> lastInThrees(stride, from[0], from[1], to[0], to[1]);
                default -> lastInFives(stride, from[0], from[1], to[0], to[1]);
            }
            stride *= radix;
            double[][] spent = from;
            from = to;
            to = spent;
        }
        System.arraycopy(from[0], 0, re, 0, length);
        System.arraycopy(from[1], 0, im, 0, length);
    }

    private void inFours(int stride, double[] xRe, double[] xIm, double[] yRe, double[] yIm) {
        double[] wRe = roots.re();
        double[] wIm = roots.im();
        int quarter = length / 4;
        for (int i = 0; i < quarter; i++) {
            int turn = i & -stride;
            int out = i + 3 * turn;
            double evenSumRe = xRe[i] + xRe[i + 2 * quarter];
            double evenSumIm = xIm[i] + xIm[i + 2 * quarter];
            double evenGapRe = xRe[i] - xRe[i + 2 * quarter];
            double evenGapIm = xIm[i] - xIm[i + 2 * quarter];
            double oddSumRe = xRe[i + quarter] + xRe[i + 3 * quarter];
            double oddSumIm = xIm[i + quarter] + xIm[i + 3 * quarter];
            double oddGapRe = xRe[i + quarter] - xRe[i + 3 * quarter];
            double oddGapIm = xIm[i + quarter] - xIm[i + 3 * quarter];
            yRe[out] = evenSumRe + oddSumRe;
            yIm[out] = evenSumIm + oddSumIm;
            put(evenGapRe + oddGapIm, evenGapIm - oddGapRe, wRe[turn], wIm[turn], yRe, yIm, out + stride);
            put(evenSumRe - oddSumRe, evenSumIm - oddSumIm, wRe[2 * turn], wIm[2 * turn], yRe, yIm, out + 2 * stride);
            put(evenGapRe - oddGapIm, evenGapIm + oddGapRe, wRe[3 * turn], wIm[3 * turn], yRe, yIm, out + 3 * stride);
        }
    }

    private void inTwos(int stride, double[] xRe, double[] xIm, double[] yRe, double[] yIm) {
        int half = length / 2;
        for (int i = 0; i < half; i++) {
            int turn = i & -stride;
            yRe[i + turn] = xRe[i] + xRe[i + half];
            yIm[i + turn] = xIm[i] + xIm[i + half];
            put(
                    xRe[i] - xRe[i + half],
                    xIm[i] - xIm[i + half],
                    roots.re()[turn],
                    roots.im()[turn],
                    yRe,
                    yIm,
                    i + turn + stride);
        }
    }

    private static void put(double aRe, double aIm, double bRe, double bIm, double[] re, double[] im, int at) {
        re[at] = aRe * bRe - aIm * bIm;
        im[at] = aRe * bIm + aIm * bRe;
    }

    private static void lastInThrees(int third, double[] xRe, double[] xIm, double[] yRe, double[] yIm) {
        double sine = Math.sqrt(0.75);
        for (int i = 0; i < third; i++) {
            double sumRe = xRe[i + third] + xRe[i + 2 * third];
            double sumIm = xIm[i + third] + xIm[i + 2 * third];
            yRe[i] = xRe[i] + sumRe;
            yIm[i] = xIm[i] + sumIm;
            putPair(
                    xRe[i] - sumRe / 2,
                    xIm[i] - sumIm / 2,
                    sine * (xRe[i + third] - xRe[i + 2 * third]),
                    sine * (xIm[i + third] - xIm[i + 2 * third]),
                    yRe,
                    yIm,
                    i + third,
                    i + 2 * third);
        }
    }

    private static void lastInFives(int fifth, double[] xRe, double[] xIm, double[] yRe, double[] yIm) {
        double cos1 = (Math.sqrt(5) - 1) / 4;
        double cos2 = -0.5 - cos1;
        double sin1 = Math.sqrt(1 - cos1 * cos1);
        double sin2 = 2 * sin1 * cos1;
        for (int i = 0; i < fifth; i++) {
            double outerRe = xRe[i + fifth] + xRe[i + 4 * fifth];
            double outerIm = xIm[i + fifth] + xIm[i + 4 * fifth];
            double innerRe = xRe[i + 2 * fifth] + xRe[i + 3 * fifth];
            double innerIm = xIm[i + 2 * fifth] + xIm[i + 3 * fifth];
            double outerGapRe = xRe[i + fifth] - xRe[i + 4 * fifth];
            double outerGapIm = xIm[i + fifth] - xIm[i + 4 * fifth];
            double innerGapRe = xRe[i + 2 * fifth] - xRe[i + 3 * fifth];
            double innerGapIm = xIm[i + 2 * fifth] - xIm[i + 3 * fifth];
            yRe[i] = xRe[i] + outerRe + innerRe;
            yIm[i] = xIm[i] + outerIm + innerIm;
            putPair(
                    xRe[i] + cos1 * outerRe + cos2 * innerRe,
                    xIm[i] + cos1 * outerIm + cos2 * innerIm,
                    sin1 * outerGapRe + sin2 * innerGapRe,
                    sin1 * outerGapIm + sin2 * innerGapIm,
                    yRe,
                    yIm,
                    i + fifth,
                    i + 4 * fifth);
            putPair(
                    xRe[i] + cos2 * outerRe + cos1 * innerRe,
                    xIm[i] + cos2 * outerIm + cos1 * innerIm,
                    sin2 * outerGapRe - sin1 * innerGapRe,
                    sin2 * outerGapIm - sin1 * innerGapIm,
                    yRe,
                    yIm,
                    i + 2 * fifth,
                    i + 3 * fifth);
        }
    }

    /** Writes a − ib and a + ib. */
    private static void putPair(
            double aRe, double aIm, double bRe, double bIm, double[] re, double[] im, int first, int second) {
        re[first] = aRe + bIm;
        im[first] = aIm - bRe;
        re[second] = aRe - bIm;
        im[second] = aIm + bRe;
    }
}
