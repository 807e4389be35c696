package org.helmgrid.assembly.fastsum;

import java.util.Arrays;

/** Cyclic convolution by the fast Fourier transform, with its table of roots. For one thread. */
final class Convolution {
    /** exp(−iπj/h) lies at h + j, for each power of two h and each j below it. */
    private double[] rootRe = new double[0];

    private double[] rootIm = new double[0];

    /** The least length that is allowed and holds that many entries. */
    static int length(int entries) {
        return Integer.highestOneBit(2 * entries - 1);
    }

    /** The work for that many entries, in complex products. */
    static double cost(int entries) {
        return 3.0 * length(entries) * Integer.numberOfTrailingZeros(length(entries));
    }

    /** a ← a ∗ b, for arrays of one allowed length. Overwrites b. */
    void apply(double[] aRe, double[] aIm, double[] bRe, double[] bIm) {
        int size = aRe.length;
        reserve(size);
        forward(aRe, aIm);
        forward(bRe, bIm);
        for (int i = 0; i < size; i++) {
            double productRe = aRe[i] * bRe[i] - aIm[i] * bIm[i];
            aIm[i] = (aRe[i] * bIm[i] + aIm[i] * bRe[i]) / size;
            aRe[i] = productRe / size;
        }
        backward(aRe, aIm);
    }

    /** Leaves the transform in bit-reversed order, which {@link #backward} expects. */
    private void forward(double[] re, double[] im) {
        for (int half = re.length / 2; half > 0; half /= 2) {
            for (int pair = 0; pair < re.length / 2; pair++) {
                int j = pair & (half - 1);
                int i = 2 * pair - j;
                double a = re[i] - re[i + half];
                double b = im[i] - im[i + half];
                re[i] += re[i + half];
                im[i] += im[i + half];
                re[i + half] = a * rootRe[half + j] - b * rootIm[half + j];
                im[i + half] = a * rootIm[half + j] + b * rootRe[half + j];
            }
        }
    }

    private void backward(double[] re, double[] im) {
        for (int half = 1; half < re.length; half *= 2) {
            for (int pair = 0; pair < re.length / 2; pair++) {
                int j = pair & (half - 1);
                int i = 2 * pair - j;
                double a = re[i + half] * rootRe[half + j] + im[i + half] * rootIm[half + j];
                double b = im[i + half] * rootRe[half + j] - re[i + half] * rootIm[half + j];
                re[i + half] = re[i] - a;
                im[i + half] = im[i] - b;
                re[i] += a;
                im[i] += b;
            }
        }
    }

    private void reserve(int size) {
        int known = rootRe.length;
        if (known < size) {
            rootRe = Arrays.copyOf(rootRe, size);
            rootIm = Arrays.copyOf(rootIm, size);
            for (int i = Math.max(known, 1); i < size; i++) {
                int half = Integer.highestOneBit(i);
                rootRe[i] = Math.cos(Math.PI * (i - half) / half);
                rootIm[i] = -Math.sin(Math.PI * (i - half) / half);
            }
        }
    }
}
