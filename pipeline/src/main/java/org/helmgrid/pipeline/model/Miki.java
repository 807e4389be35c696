package org.helmgrid.pipeline.model;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.Medium;

/**
 * A porous material at one frequency, after Y. Miki, "Acoustical properties of porous materials: modifications of Delany–Bazley models" (1990), with the signs of the time factor exp(−iωt).
 *
 * @param impedance z, over that of air
 * @param index its wavenumber k, over that of air
 */
record Miki(Complex impedance, Complex index) {
    /** The range of frequency over flow resistivity, in SI units, in which the measurements were made. */
    static final double LOWEST = 0.01;

    static final double HIGHEST = 1;

    /** At that ratio of frequency to flow resistivity. Powers of a complex frequency continue the model analytically. */
    static Miki at(Complex ratio) {
        return new Miki(
                Complex.ONE.plus(power(ratio, -0.632).times(new Complex(0.070, 0.107))),
                Complex.ONE.plus(power(ratio, -0.618).times(new Complex(0.109, 0.160))));
    }

    private static Complex power(Complex base, double exponent) {
        return Complex.polar(Math.pow(base.abs(), exponent), exponent * base.arg());
    }

    /**
     * Whether a layer's own first resonance, a pole of its admittance, lies about as near to zero and to the real axis as that
     * wavenumber of air.
     */
    boolean reachesResonance(double thickness, Complex wavenumber) {
        Complex phase = index.times(wavenumber).times(2 * thickness);
        return Double.isFinite(thickness) && phase.re() > 0.8 * Math.PI && phase.im() < 0.1;
    }

    /** β = −i·tan(kd)/z of a layer on a hard backing, or of a half-space, given the wavenumber of air. */
    Complex admittance(double thickness, Complex wavenumber) {
        Complex echo = Double.isInfinite(thickness)
                ? Complex.ZERO
                : index.times(wavenumber.times(new Complex(0, 2 * thickness))).exp();
        return Complex.ONE.minus(echo).over(Complex.ONE.plus(echo)).over(impedance);
    }

    /** The material in bulk, whose density is its impedance over its speed. */
    Medium medium(Complex wavenumber) {
        return new Medium(Equation.enclosed(index.times(wavenumber)), impedance.times(index));
    }
}
