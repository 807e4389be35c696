package org.helmgrid.api.bessel;

import org.helmgrid.api.Complex;

/**
 * Polynomials for g(r) = (i/4)·H₀⁽¹⁾(κr) = K₀(w)/2π, with w = −iκr, for one κ outside the third quadrant. The phase of w is
 * fixed, so everything is a function of the real ρ = |κ|r. A complex polynomial takes two columns. Immutable.
 *
 * <p>A series has four complex polynomials in s = ρ², with g = A·ln s + B and g′/r = C·ln s + D − 1/(2πr²). An asymptotic
 * form has two in 1/ρ, with g = E·P₀, g′/r = E·P₁/ρ and E = exp(iκr)/√ρ. The decay is a factor of its own, so small values
 * keep their relative accuracy.
 */
public final class ComplexExpansion {
    // Numbers of terms are 6n + 1, which the vector form takes in whole passes. Each range is as far as its terms
    // keep the error at a few units of rounding, on rays 15° apart.
    private static final int SHORT_SERIES_TERMS = 7;
    private static final double SHORT_SERIES_END = 0.16;
    private static final int SHORT_ASYMPTOTIC_TERMS = 13;
    private static final int LONG_ASYMPTOTIC_TERMS = 31;
    private static final Ranges USUAL = new Ranges(BesselK.SERIES_TERMS, BesselK.SERIES_END * BesselK.SERIES_END, 144);
    /** More than 45° below the real axis the asymptotic form converges later, and the series hardly cancels. */
    private static final Ranges STEEP = new Ranges(19, 16, 256);

    private record Ranges(int seriesTerms, double seriesEnd, double shortAsymptoticStart) {}

    /** κ. */
    public final Complex wavenumber;
    /** |κ|. */
    public final double modulus;
    /** |κ|². */
    public final double square;
    /** ln |κ|², kept apart because s may underflow. */
    public final double logSquare;
    /** The s at which the series hand over to the asymptotic forms. */
    public final double seriesEnd;

    private final double phase;
    private final double shortAsymptoticStart;
    private final Polynomials shortSeries;
    private final Polynomials longSeries;
    private final Polynomials shortAsymptotic;
    private final Polynomials longAsymptotic;

    /** The polynomials for that κ. */
    public ComplexExpansion(Complex wavenumber) {
        this.wavenumber = wavenumber;
        modulus = wavenumber.abs();
        square = modulus * modulus;
        logSquare = 2 * Math.log(modulus);
        phase = wavenumber.arg() - Math.PI / 2;
        Ranges ranges = wavenumber.arg() < -Math.PI / 4 ? STEEP : USUAL;
        seriesEnd = ranges.seriesEnd;
        shortAsymptoticStart = ranges.shortAsymptoticStart;
        shortSeries = series(SHORT_SERIES_TERMS);
        longSeries = series(ranges.seriesTerms);
        shortAsymptotic = asymptotic(shortAsymptoticStart, SHORT_ASYMPTOTIC_TERMS);
        longAsymptotic = asymptotic(seriesEnd, LONG_ASYMPTOTIC_TERMS);
    }

    /** The shortest series that holds from 0 to s, or to {@link #seriesEnd} if that is less. */
    public Polynomials seriesUpTo(double s) {
        return s <= SHORT_SERIES_END ? shortSeries : longSeries;
    }

    /** The shortest asymptotic form that holds from s on, or from {@link #seriesEnd} if that is more. */
    public Polynomials asymptoticFrom(double s) {
        return s >= shortAsymptoticStart ? shortAsymptotic : longAsymptotic;
    }

    private Polynomials series(int count) {
        Polynomials series = new Polynomials(0, 8, new double[8 * count]);
        BesselK.Term[] terms = BesselK.Term.along(phase, count + 1);
        for (int m = 0; m < count; m++) {
            BesselK.Term derivative = terms[m + 1].derivative(m + 1);
            add(series, m, 0, terms[m].a().times(0.5 / Math.PI));
            add(series, m, 1, terms[m].b().times(0.5 / Math.PI));
            add(series, m, 2, derivative.a().times(square / Math.PI));
            add(series, m, 3, derivative.b().times(square / Math.PI));
        }
        return series;
    }

    /** Interpolates at Chebyshev points. Their coefficients fall fast enough to be turned into powers without loss. */
    private Polynomials asymptotic(double start, int terms) {
        double centre = 0.5 / Math.sqrt(start);
        Complex slopeFactor = Complex.polar(-square * 0.5 / Math.PI, phase);
        Complex[][] samples = new Complex[2][terms];
        for (int node = 0; node < terms; node++) {
            BesselK k = BesselK.scaled(centre * (1 + Math.cos(Math.PI * (node + 0.5) / terms)), phase);
            samples[0][node] = k.order0().times(0.5 / Math.PI);
            samples[1][node] = k.order1().times(slopeFactor);
        }
        Polynomials form = new Polynomials(centre, 4, new double[4 * terms]);
        double[] previous = new double[terms + 1];
        double[] chebyshev = new double[terms + 1];
        chebyshev[0] = 1;
        for (int m = 0; m < terms; m++) {
            for (int polynomial = 0; polynomial < 2; polynomial++) {
                Complex coefficient = chebyshevCoefficient(samples[polynomial], m);
                for (int power = 0; power <= m; power++) {
                    add(form, power, polynomial, coefficient.times(chebyshev[power]));
                }
            }
            double[] next = new double[terms + 1];
            for (int power = 0; power <= m + 1; power++) {
                next[power] = (power == 0 ? 0 : (m == 0 ? 1 : 2) * chebyshev[power - 1] / centre) - previous[power];
            }
            previous = chebyshev;
            chebyshev = next;
        }
        return form;
    }

    private static Complex chebyshevCoefficient(Complex[] samples, int m) {
        int count = samples.length;
        Complex sum = Complex.ZERO;
        for (int node = 0; node < count; node++) {
            double angle = Math.PI * (m * (2 * node + 1) % (4 * count)) / (2 * count);
            sum = sum.plus(samples[node].times((m == 0 ? 1 : 2 * Math.cos(angle)) / count));
        }
        return sum;
    }

    private static void add(Polynomials to, int power, int polynomial, Complex z) {
        int at = to.table.length - (power + 1) * to.columns + 2 * polynomial;
        to.table[at] += z.re();
        to.table[at + 1] += z.im();
    }
}
