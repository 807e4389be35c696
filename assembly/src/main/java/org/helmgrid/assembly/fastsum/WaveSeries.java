package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.assembly.fourier.Fourier;

/**
 * A field as a series of {@link Harmonics} about a centre c. Outside a disc of sources it is the multipole series
 * Σ A_n·S_−n(x − c), with A_n = Σ charge·R_n(c − y); inside a disc free of them it is the local series, in which R and S
 * change places. Graf's addition theorem moves the centre. Mutable while it is filled; afterwards any thread may read it.
 */
final class WaveSeries {
    /** Rough costs for choosing between routes, in units of one product of a translation. */
    static final double PAIR_COST = 10;

    static final double EVALUATION_COST = 12;
    static final double SOURCE_COST = 20;

    final int order;

    private final boolean local;
    private final double x;
    private final double y;
    private final double radius;
    private final double scale;
    private final double[] re;
    private final double[] im;

    private WaveSeries(boolean local, Truncation truncation, double x, double y, double radius, int order) {
        this.local = local;
        this.x = x;
        this.y = y;
        this.radius = radius;
        scale = truncation.scale(radius);
        this.order = order;
        re = new double[2 * order + 1];
        im = new double[2 * order + 1];
    }

    static WaveSeries multipole(Truncation truncation, double x, double y, double radius, int order) {
        return new WaveSeries(false, truncation, x, y, radius, order);
    }

    static WaveSeries local(Truncation truncation, double x, double y, double radius, int order) {
        return new WaveSeries(true, truncation, x, y, radius, order);
    }

    static double translationCost(int from, int to) {
        return Math.min((2.0 * from + 1) * (2 * to + 1), Convolution.cost(2 * (from + to) + 1))
                + EVALUATION_COST * (from + to);
    }

    /** Adds the points of the groups from and before those places in the list, to the terms up to order p. */
    void addSources(Sources sources, int[] groups, int from, int to, int p, Harmonics waves) {
        // With ν = nx + i·ny, n·∇F_n = (k/2)(ν·F_(n−1) − ν*·F_(n+1)); these sum dipole·ν·F and dipole·ν*·F.
        int width = 2 * p + 3;
        double[] lowering = new double[2 * width];
        double[] raising = new double[2 * width];
        for (int place = from; place < to; place++) {
            for (int s = sources.groupStarts[groups[place]]; s < sources.groupStarts[groups[place] + 1]; s++) {
                if (local) {
                    waves.singular(x - sources.x[s], y - sources.y[s], scale, p + 1);
                } else {
                    waves.regular(x - sources.x[s], y - sources.y[s], scale, p + 1);
                }
                addCharge(sources.charges.re()[s], sources.charges.im()[s], p, waves);
                double a = sources.dipoles.re()[s];
                double b = sources.dipoles.im()[s];
                if (a != 0 || b != 0) {
                    double nx = sources.nx[s];
                    double ny = sources.ny[s];
                    addInterleaved(a * nx - b * ny, b * nx + a * ny, waves, lowering);
                    addInterleaved(a * nx + b * ny, b * nx - a * ny, waves, raising);
                }
            }
        }
        double kappa = waves.truncation.modulus / scale;
        Complex factor = waves.truncation.phase.times(-scale / 2);
        for (int n = -p; n <= p; n++) {
            // The scaling costs κ² for a step away from order 0 among regular waves, and towards it among singular
            // ones.
            double down = (n > 0) == local ? kappa * kappa : 1;
            double up = (n < 0) == local ? kappa * kappa : 1;
            int i = 2 * (n + p);
            double a = down * lowering[i] - up * raising[i + 4];
            double b = down * lowering[i + 1] - up * raising[i + 5];
            re[order + n] += factor.re() * a - factor.im() * b;
            im[order + n] += factor.re() * b + factor.im() * a;
        }
    }

    private void addCharge(double a, double b, int p, Harmonics waves) {
        for (int i = 0; i <= 2 * p; i++) {
            re[order - p + i] += a * waves.re[i + 1] - b * waves.im[i + 1];
            im[order - p + i] += a * waves.im[i + 1] + b * waves.re[i + 1];
        }
    }

    private static void addInterleaved(double a, double b, Harmonics waves, double[] sums) {
        for (int i = 0; i < sums.length / 2; i++) {
            sums[2 * i] += a * waves.re[i] - b * waves.im[i];
            sums[2 * i + 1] += a * waves.im[i] + b * waves.re[i];
        }
    }

    /** Adds the other's terms up to order q, moved to this centre, to the terms up to order p. */
    void addMoved(WaveSeries other, int q, int p, Harmonics waves) {
        double dx = x - other.x;
        double dy = y - other.y;
        boolean converts = local != other.local;
        double common = converts ? waves.truncation.scale(QuadPoints.length(dx, dy)) : (local ? other.scale : scale);
        if (converts) {
            waves.singular(dx, dy, common, p + q);
        } else {
            waves.regular(dx, dy, common, p + q);
        }
        // A transform spreads the rounding of the largest term over all, so no singular wave may have begun to grow.
        double modulus = waves.truncation.modulus;
        boolean level =
                converts ? p + q <= modulus * QuadPoints.length(dx, dy) : (local ? other : this).isLevel(modulus);
        if (level && Convolution.cost(2 * (p + q) + 1) < 4.0 * p * q && scale == modulus && other.scale == modulus) {
            addByTransform(other, q, p, waves);
        } else {
            addTermByTerm(other, q, p, common, waves);
        }
    }

    private boolean isLevel(double modulus) {
        return order <= Truncation.LEAST_CLEARANCE * modulus * radius;
    }

    private void addByTransform(WaveSeries other, int q, int p, Harmonics waves) {
        int length = Fourier.lengthFor(2 * (p + q) + 1);
        ComplexMatrix sum = waves.convolution.of(
                padded(waves.re, waves.im, 0, 2 * (p + q) + 1, length),
                padded(other.re, other.im, other.order - q, 2 * q + 1, length));
        for (int n = -p; n <= p; n++) {
            re[order + n] += sum.re()[n + p + 2 * q];
            im[order + n] += sum.im()[n + p + 2 * q];
        }
    }

    private static ComplexMatrix padded(double[] re, double[] im, int from, int count, int length) {
        ComplexMatrix padded = new ComplexMatrix(length, 1);
        System.arraycopy(re, from, padded.re(), 0, count);
        System.arraycopy(im, from, padded.im(), 0, count);
        return padded;
    }

    private void addTermByTerm(WaveSeries other, int q, int p, double common, Harmonics waves) {
        double[] inRe = new double[2 * q + 1];
        double[] inIm = new double[2 * q + 1];
        double[] inScales = powers(common / other.scale, q);
        for (int m = -q; m <= q; m++) {
            inRe[q + m] = inScales[Math.abs(m)] * other.re[other.order + m];
            inIm[q + m] = inScales[Math.abs(m)] * other.im[other.order + m];
        }
        double[] outScales = powers(common / scale, p);
        double[] kappas = powers(waves.truncation.modulus / common, 2 * (p + q));
        // Each of the three waves in a term carries κ^|order|, with a sign that depends on its kind.
        int outSign = local ? 1 : -1;
        int inSign = other.local ? -1 : 1;
        int shiftSign = local != other.local ? -1 : 1;
        boolean unscaled = common == waves.truncation.modulus;
        for (int n = -p; n <= p; n++) {
            double sumRe = 0;
            double sumIm = 0;
            int top = n + p + q;
            if (unscaled) {
                for (int m = -q; m <= q; m++) {
                    sumRe += waves.re[top - m] * inRe[q + m] - waves.im[top - m] * inIm[q + m];
                    sumIm += waves.re[top - m] * inIm[q + m] + waves.im[top - m] * inRe[q + m];
                }
            } else {
                for (int m = -q; m <= q; m++) {
                    double weight = kappas[outSign * Math.abs(n) + inSign * Math.abs(m) + shiftSign * Math.abs(n - m)];
                    sumRe += weight * (waves.re[top - m] * inRe[q + m] - waves.im[top - m] * inIm[q + m]);
                    sumIm += weight * (waves.re[top - m] * inIm[q + m] + waves.im[top - m] * inRe[q + m]);
                }
            }
            re[order + n] += outScales[Math.abs(n)] * sumRe;
            im[order + n] += outScales[Math.abs(n)] * sumIm;
        }
    }

    private static double[] powers(double base, int highest) {
        double[] powers = new double[highest + 1];
        powers[0] = 1;
        for (int n = 1; n <= highest; n++) {
            powers[n] = powers[n - 1] * base;
        }
        return powers;
    }

    /** Adds the terms up to order p to the field of each target in the box. */
    void evaluate(int p, QuadPoints targets, QuadPoints.Quad box, Harmonics waves, ComplexMatrix field) {
        for (int t = box.from(); t < box.to(); t++) {
            if (local) {
                waves.regular(targets.x[t] - x, targets.y[t] - y, scale, p);
            } else {
                waves.singular(targets.x[t] - x, targets.y[t] - y, scale, p);
            }
            double sumRe = 0;
            double sumIm = 0;
            for (int n = -p; n <= p; n++) {
                sumRe += re[order + n] * waves.re[p - n] - im[order + n] * waves.im[p - n];
                sumIm += re[order + n] * waves.im[p - n] + im[order + n] * waves.re[p - n];
            }
            field.re()[targets.index[t]] += sumRe;
            field.im()[targets.index[t]] += sumIm;
        }
    }
}
