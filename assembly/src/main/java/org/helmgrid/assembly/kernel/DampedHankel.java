package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials for g(r) = (i/4)·H₀⁽¹⁾(κr) = K₀(w)/2π, with w = −iκr, for one κ with Im κ &gt; 0. The phase of w is fixed, so
 * everything is a function of the real ρ = |κ|r. Thread-safe.
 *
 * <p>A series has four complex polynomials in s = ρ², with g = A·ln s + B and g′/r = C·ln s + D − 1/(2πr²). An asymptotic
 * form has two in 1/ρ − centre, with g = E·P₀, g′/r = E·P₁/ρ and E = exp(iκr)/√ρ. The decay is a factor of its own, so small
 * values keep their relative accuracy.
 */
final class DampedHankel {
    /** The largest s that a series serves. */
    static final double SERIES_END = 4;

    private static final double SHORT_SERIES_END = 0.16;
    private static final double SHORT_ASYMPTOTIC_START = 144;
    private static final double EULER = 0.5772156649015329;
    private static final double TRAPEZOID_STEP = 0.2;
    private static final int TRAPEZOID_POINTS = 34;

    final Complex wavenumber;
    final double modulus;
    final double square;
    final double logSquare;

    private final Complex direction;
    private final Table shortSeries;
    private final Table longSeries;
    private final Table shortAsymptotic;
    private final Table longAsymptotic;

    /** One row for each power, the highest first, and a column for the real and the imaginary part of each polynomial. */
    static final class Table {
        final double centre;
        final double[] entries;
        private final int columns;
        // Two threads may both build it; they get equal ones, and final fields publish them safely.
        private @Nullable VectorPolynomials vectorForm;

        private Table(double centre, int rows, int polynomials) {
            this.centre = centre;
            columns = 2 * polynomials;
            entries = new double[rows * columns];
        }

        private void add(int power, int polynomial, Complex z) {
            int at = entries.length - (power + 1) * columns + 2 * polynomial;
            entries[at] += z.re();
            entries[at + 1] += z.im();
        }

        VectorPolynomials vectorForm() {
            VectorPolynomials form = vectorForm;
            if (form == null) {
                form = new VectorPolynomials(entries, columns);
                vectorForm = form;
            }
            return form;
        }
    }

    DampedHankel(Complex wavenumber) {
        this.wavenumber = wavenumber;
        modulus = wavenumber.abs();
        square = modulus * modulus;
        logSquare = 2 * Math.log(modulus);
        direction = new Complex(wavenumber.im() / modulus, -wavenumber.re() / modulus);
        shortSeries = series(7);
        longSeries = series(13);
        shortAsymptotic = asymptotic(SHORT_ASYMPTOTIC_START, 13);
        longAsymptotic = asymptotic(SERIES_END, 31);
    }

    /** The shortest series that holds from 0 to s, or to {@link #SERIES_END} if that is less. */
    Table seriesUpTo(double s) {
        return s <= SHORT_SERIES_END ? shortSeries : longSeries;
    }

    /** The shortest asymptotic form that holds from s on, or from {@link #SERIES_END} if that is more. */
    Table asymptoticFrom(double s) {
        return s >= SHORT_ASYMPTOTIC_START ? shortAsymptotic : longAsymptotic;
    }

    private Table series(int terms) {
        Table table = new Table(0, terms, 4);
        Complex term = Complex.of(0.5 / Math.PI);
        double harmonic = 0;
        for (int m = 0; m <= terms; m++) {
            Complex a = term.times(-0.5);
            Complex b = term.times(new Complex(harmonic + Math.log(2) - EULER, -direction.arg()));
            if (m < terms) {
                table.add(m, 0, a);
                table.add(m, 1, b);
            }
            if (m > 0) {
                table.add(m - 1, 2, a.times(2 * square * m));
                table.add(m - 1, 3, b.times(m).plus(a).times(2 * square));
            }
            term = term.times(direction).times(direction).times(0.25 / (m + 1) / (m + 1));
            harmonic += 1.0 / (m + 1);
        }
        return table;
    }

    /** Interpolates at Chebyshev points. Their coefficients fall fast enough to be turned into powers without loss. */
    private Table asymptotic(double start, int terms) {
        double centre = 0.5 / Math.sqrt(start);
        Complex[][] samples = new Complex[terms][];
        for (int node = 0; node < terms; node++) {
            samples[node] = sample(centre * (1 + Math.cos(Math.PI * (node + 0.5) / terms)));
        }
        Table table = new Table(centre, terms, 2);
        double[] previous = new double[terms + 1];
        double[] chebyshev = new double[terms + 1];
        chebyshev[0] = 1;
        for (int m = 0; m < terms; m++) {
            for (int polynomial = 0; polynomial < 2; polynomial++) {
                Complex sum = Complex.ZERO;
                for (int node = 0; node < terms; node++) {
                    double angle = Math.PI * (m * (2 * node + 1) % (4 * terms)) / (2 * terms);
                    sum = sum.plus(samples[node][polynomial].times((m == 0 ? 1 : 2 * Math.cos(angle)) / terms));
                }
                for (int power = 0; power <= m; power++) {
                    table.add(power, polynomial, sum.times(chebyshev[power]));
                }
            }
            double[] next = new double[terms + 1];
            for (int power = 0; power <= m + 1; power++) {
                next[power] = (power == 0 ? 0 : (m == 0 ? 1 : 2) * chebyshev[power - 1] / centre) - previous[power];
            }
            previous = chebyshev;
            chebyshev = next;
        }
        return table;
    }

    /**
     * Samples K_ν(w) = exp(−w)/√(2w)·∫exp(−v²)·(2v²)^ν·(1 + v²/2w)^(ν − ½) dv, over all real v, by the trapezoidal rule.
     * The branch points lie at least √2 from the axis, which makes that rule exact to rounding.
     */
    private Complex[] sample(double inverse) {
        Complex factor = Complex.polar(TRAPEZOID_STEP / (2 * Math.PI * Math.sqrt(2)), -direction.arg() / 2);
        Complex order0 = Complex.ONE;
        Complex order1 = Complex.ZERO;
        for (int j = 1; j < TRAPEZOID_POINTS; j++) {
            double v2 = j * j * TRAPEZOID_STEP * TRAPEZOID_STEP;
            Complex base = Complex.ONE.plus(direction.conjugate().times(v2 * inverse / 2));
            double rootRe = Math.sqrt((base.abs() + base.re()) / 2);
            Complex root = new Complex(rootRe, base.im() / (2 * rootRe));
            double weight = 2 * Math.exp(-v2);
            order0 = order0.plus(root.conjugate().times(weight / base.abs()));
            order1 = order1.plus(root.times(2 * v2 * weight));
        }
        return new Complex[] {
            order0.times(factor), order1.times(factor).times(direction).times(-square)
        };
    }
}
