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

    /** At that ratio of frequency to flow resistivity. */
    static Miki at(double ratio) {
        double forImpedance = Math.pow(ratio, -0.632);
        double forWavenumber = Math.pow(ratio, -0.618);
        return new Miki(
                new Complex(1 + 0.070 * forImpedance, 0.107 * forImpedance),
                new Complex(1 + 0.109 * forWavenumber, 0.160 * forWavenumber));
    }

    /** β = −i·tan(kd)/z of a layer on a hard backing, or of a half-space, given the wavenumber of air. */
    Complex admittance(double thickness, double wavenumber) {
        Complex echo = Double.isInfinite(thickness)
                ? Complex.ZERO
                : index.times(new Complex(0, 2 * thickness * wavenumber)).exp();
        return Complex.ONE.minus(echo).over(Complex.ONE.plus(echo)).over(impedance);
    }

    /** The material in bulk, whose density is its impedance over its speed. */
    Medium medium(double wavenumber) {
        return new Medium(Equation.enclosed(index.times(wavenumber)), impedance.times(index));
    }
}
