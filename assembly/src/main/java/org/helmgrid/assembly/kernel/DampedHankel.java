package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;

/**
 * g(r) = (i/4)·H₀⁽¹⁾(κr) = K₀(w)/2π, with w = −iκr, for one κ with Im κ &gt; 0. The phase of w is fixed, so everything is
 * a function of the real ρ = |κ|r: a power series up to ρ = 2, and beyond it exp(−w)/√ρ times a Chebyshev series in 1/ρ.
 * The decay is a factor of its own, so small values keep their relative accuracy. Immutable.
 */
final class DampedHankel {
    private static final double EULER = 0.5772156649015329;
    private static final int SERIES_TERMS = 13;
    /** Terms that are enough for ρ ≤ 0.1. */
    private static final int SHORT_SERIES_TERMS = 6;

    private static final int CHEBYSHEV_TERMS = 17;
    /** The ends of the Chebyshev panels in 1/ρ. */
    private static final double[] PANELS = {0.5, 0.25, 0.125, 0.0625, 0};

    private static final double TRAPEZOID_STEP = 0.2;
    private static final int TRAPEZOID_POINTS = 34;

    private final Complex wavenumber;
    private final double modulus;
    private final double logSquare;
    /** For each power of s = ρ², the complex coefficients of A and B in g = A·ln s + B. */
    private final double[] series = new double[4 * SERIES_TERMS];
    /** For each panel and degree, the complex coefficients for g and for g′. */
    private final double[][] panels = new double[PANELS.length - 1][4 * CHEBYSHEV_TERMS];

    DampedHankel(Complex wavenumber) {
        this.wavenumber = wavenumber;
        modulus = wavenumber.abs();
        logSquare = 2 * Math.log(modulus);
        Complex direction = new Complex(wavenumber.im() / modulus, -wavenumber.re() / modulus);
        Complex term = Complex.of(0.5 / Math.PI);
        double harmonic = 0;
        for (int m = 0; m < SERIES_TERMS; m++) {
            add(series, 4 * m, term.times(-0.5));
            add(series, 4 * m + 2, term.times(new Complex(harmonic + Math.log(2) - EULER, -direction.arg())));
            term = term.times(direction).times(direction).times(0.25 / (m + 1) / (m + 1));
            harmonic += 1.0 / (m + 1);
        }
        for (int panel = 0; panel < panels.length; panel++) {
            fit(panel, direction);
        }
    }

    /**
     * Samples K_ν(w) = exp(−w)/√(2w)·∫exp(−v²)·(2v²)^ν·(1 + v²/2w)^(ν − ½) dv, over all real v, by the trapezoidal rule.
     * The branch points lie at least √2 from the axis, which makes that rule exact to rounding.
     */
    private void fit(int panel, Complex direction) {
        Complex factor = Complex.polar(TRAPEZOID_STEP / (2 * Math.PI * Math.sqrt(2)), -direction.arg() / 2);
        for (int node = 0; node < CHEBYSHEV_TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / CHEBYSHEV_TERMS;
            double inverse = PANELS[panel + 1] + (PANELS[panel] - PANELS[panel + 1]) * (1 + Math.cos(angle)) / 2;
            Complex order0 = Complex.ONE;
            Complex order1 = Complex.ZERO;
            for (int j = 1; j < TRAPEZOID_POINTS; j++) {
                double square = j * j * TRAPEZOID_STEP * TRAPEZOID_STEP;
                Complex base = Complex.ONE.plus(direction.conjugate().times(square * inverse / 2));
                double rootRe = Math.sqrt((base.abs() + base.re()) / 2);
                Complex root = new Complex(rootRe, base.im() / (2 * rootRe));
                double weight = 2 * Math.exp(-square);
                order0 = order0.plus(root.conjugate().times(weight / base.abs()));
                order1 = order1.plus(root.times(2 * square * weight));
            }
            Complex value = order0.times(factor);
            Complex derivative = order1.times(factor).times(direction).times(-modulus);
            for (int m = 0; m < CHEBYSHEV_TERMS; m++) {
                double weight = (m == 0 ? 1 : 2 * Math.cos(m * angle)) / CHEBYSHEV_TERMS;
                add(panels[panel], 4 * m, value.times(weight));
                add(panels[panel], 4 * m + 2, derivative.times(weight));
            }
        }
    }

    private static void add(double[] table, int at, Complex z) {
        table[at] += z.re();
        table[at + 1] += z.im();
    }

    /** As {@link Loops#helmholtz}. */
    void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            if (modulus * modulus * squares[i] <= 4) {
                near(squares[i], i, re, im, slopeRe, slopeIm);
            } else {
                far(Math.sqrt(squares[i]), i, re, im, slopeRe, slopeIm);
            }
        }
    }

    private void near(double square, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double s = modulus * modulus * square;
        double log = Math.log(square) + logSquare;
        double sumRe = 0;
        double sumIm = 0;
        double derivativeRe = 0;
        double derivativeIm = 0;
        for (int m = (s <= 0.01 ? SHORT_SERIES_TERMS : SERIES_TERMS) - 1; m > 0; m--) {
            double termRe = series[4 * m] * log + series[4 * m + 2];
            double termIm = series[4 * m + 1] * log + series[4 * m + 3];
            sumRe = sumRe * s + termRe;
            sumIm = sumIm * s + termIm;
            derivativeRe = derivativeRe * s + (m * termRe + series[4 * m]);
            derivativeIm = derivativeIm * s + (m * termIm + series[4 * m + 1]);
        }
        re[i] = sumRe * s + (series[0] * log + series[2]);
        im[i] = sumIm * s + series[3];
        if (slopeRe != Loops.NO_SLOPES) {
            slopeRe[i] = 2 * (modulus * modulus * derivativeRe + series[0] / square);
            slopeIm[i] = 2 * modulus * modulus * derivativeIm;
        }
    }

    private void far(double r, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double inverse = 1 / (modulus * r);
        int panel = 0;
        while (inverse < PANELS[panel + 1]) {
            panel++;
        }
        double[] table = panels[panel];
        double t = 2 * (inverse - PANELS[panel + 1]) / (PANELS[panel] - PANELS[panel + 1]) - 1;
        double valueRe = table[0];
        double valueIm = table[1];
        double derivativeRe = table[2];
        double derivativeIm = table[3];
        double previous = 1;
        double chebyshev = t;
        for (int j = 4; j < table.length; j += 4) {
            valueRe += table[j] * chebyshev;
            valueIm += table[j + 1] * chebyshev;
            derivativeRe += table[j + 2] * chebyshev;
            derivativeIm += table[j + 3] * chebyshev;
            double next = 2 * t * chebyshev - previous;
            previous = chebyshev;
            chebyshev = next;
        }
        double amplitude = Math.exp(-wavenumber.im() * r) * Math.sqrt(inverse);
        double cos = amplitude * Math.cos(wavenumber.re() * r);
        double sin = amplitude * Math.sin(wavenumber.re() * r);
        re[i] = cos * valueRe - sin * valueIm;
        im[i] = sin * valueRe + cos * valueIm;
        if (slopeRe != Loops.NO_SLOPES) {
            slopeRe[i] = (cos * derivativeRe - sin * derivativeIm) / r;
            slopeIm[i] = (sin * derivativeRe + cos * derivativeIm) / r;
        }
    }
}
