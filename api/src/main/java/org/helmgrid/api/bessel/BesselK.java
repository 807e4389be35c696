package org.helmgrid.api.bessel;

import org.helmgrid.api.Complex;

/**
 * The two formulas for K₀(w) and K₁(w) from which every Hankel function of complex argument is made: the power series and
 * an integral. The phase of w runs from −π to π/2, as that of z = iw runs from −π/2 to π.
 *
 * @param order0 K₀, times whatever factor the method states
 * @param order1 K₁, likewise
 */
public record BesselK(Complex order0, Complex order1) {
    private static final double EULER = 0.5772156649015329;
    /** Up to this |w| the series loses less than two digits in any direction, and the integral holds beyond it. */
    static final double SERIES_END = 2;
    /** The term left out is below 1/13!² up to {@link #SERIES_END}. */
    static final int SERIES_TERMS = 13;

    /** The trapezoidal rule errs by exp(d² − 2πd/step) for a branch point at distance d, which is at least √2. */
    private static final double STEP = 0.2;
    /** On a turned path the distance is only 2·sin(π/8). */
    private static final double TURNED_STEP = 0.1;
    /** The integrand is cut off where it has fallen by the exponential of this. */
    private static final double DEPTH = 44;

    /**
     * Term m of K₀(w) = Σ (a·ln s + b)·s^m, with s = |w|².
     *
     * @param a the factor of the logarithm
     * @param b the rest
     */
    record Term(Complex a, Complex b) {
        /** The first terms along the ray with that phase. */
        static Term[] along(double phase, int count) {
            Term[] terms = new Term[count];
            Complex square = Complex.polar(1, 2 * phase);
            Complex power = Complex.ONE;
            double harmonic = 0;
            for (int m = 0; m < count; m++) {
                terms[m] =
                        new Term(power.times(-0.5), power.times(new Complex(harmonic + Math.log(2) - EULER, -phase)));
                power = power.times(square).times(0.25 / (m + 1) / (m + 1));
                harmonic += 1.0 / (m + 1);
            }
            return terms;
        }

        /** Term m − 1 of the derivative by s, if this is term m. */
        Term derivative(int m) {
            return new Term(a.times(m), b.times(m).plus(a));
        }

        Complex at(double logarithm) {
            return a.times(logarithm).plus(b);
        }
    }

    /** K₀(w) and K₁(w) at w = −iz, for z ≠ 0 outside the third quadrant. */
    public static BesselK atMinusITimes(Complex z) {
        double modulus = z.abs();
        double phase = z.arg() - Math.PI / 2;
        if (modulus <= SERIES_END) {
            return series(modulus, phase);
        }
        // In two halves, since the exponential overflows a little before K does.
        double half = Math.exp(-z.im() / 2);
        Complex wave = Complex.polar(half / Math.sqrt(modulus), z.re());
        BesselK scaled = scaled(1 / modulus, phase);
        return new BesselK(
                scaled.order0.times(wave).times(half), scaled.order1.times(wave).times(half));
    }

    private static BesselK series(double modulus, double phase) {
        Term[] terms = Term.along(phase, SERIES_TERMS + 1);
        double s = modulus * modulus;
        double logarithm = 2 * Math.log(modulus);
        Complex value = Complex.ZERO;
        Complex derivative = Complex.ZERO;
        for (int m = SERIES_TERMS; m > 0; m--) {
            value = value.times(s).plus(terms[m - 1].at(logarithm));
            derivative = derivative.times(s).plus(terms[m].derivative(m).at(logarithm));
        }
        // K₁ = −dK₀/dw, where the first term's logarithm gives the pole.
        Complex radial = Complex.of(1 / modulus).minus(derivative.times(2 * modulus));
        return new BesselK(value, radial.times(Complex.polar(1, -phase)));
    }

    /**
     * √|w|·exp(w)·K_ν(w), given 1/|w|, from K_ν(w) = exp(−w)/√(2w)·∫exp(−v²)·(2v²)^ν·(1 + v²/2w)^(ν − ½) dv over all real
     * v. Where Re w &lt; 0 the branch points v² = −2w approach that path, so it is turned away from them.
     */
    static BesselK scaled(double inverseModulus, double phase) {
        double turn = Math.min(0, phase + Math.PI / 2) / 4;
        double step = turn == 0 ? STEP : TURNED_STEP;
        Complex stepSquared = Complex.polar(step * step, 2 * turn);
        Complex overTwoW = Complex.polar(inverseModulus / 2, -phase);
        Complex order0 = Complex.ONE;
        Complex order1 = Complex.ZERO;
        for (int j = 1; j * j * stepSquared.re() < DEPTH; j++) {
            Complex vSquared = stepSquared.times(j * j);
            Complex root = Complex.ONE.plus(vSquared.times(overTwoW)).sqrt();
            Complex bothSides = vSquared.times(-1).exp().times(2);
            order0 = order0.plus(bothSides.over(root));
            order1 = order1.plus(bothSides.times(root).times(vSquared).times(2));
        }
        Complex factor = Complex.polar(step / Math.sqrt(2), turn - phase / 2);
        return new BesselK(order0.times(factor), order1.times(factor));
    }
}
