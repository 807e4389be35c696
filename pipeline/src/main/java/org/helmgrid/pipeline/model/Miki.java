package org.helmgrid.pipeline.model;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Boundary;

/**
 * A porous layer on a hard backing, or a half-space, after Y. Miki, "Acoustical properties of porous materials: modifications of
 * Delany–Bazley models" (1990), with the signs of the time factor exp(−iωt).
 */
final class Miki {
    /** The range of frequency over flow resistivity, in SI units, in which the measurements were made. */
    static final double LOWEST = 0.01;

    static final double HIGHEST = 1;

    private Miki() {}

    /** β = −i·tan(kd)/z, with the material's wavenumber k and its impedance z relative to air. */
    static Complex admittance(Boundary.PorousLayer layer, double frequency, double wavenumber) {
        double ratio = frequency / layer.flowResistivity();
        double forImpedance = Math.pow(ratio, -0.632);
        double forWavenumber = Math.pow(ratio, -0.618);
        Complex impedance = new Complex(1 + 0.070 * forImpedance, 0.107 * forImpedance);
        Complex inside = new Complex(1 + 0.109 * forWavenumber, 0.160 * forWavenumber).times(wavenumber);
        Complex echo = Double.isInfinite(layer.thickness())
                ? Complex.ZERO
                : inside.times(new Complex(0, 2 * layer.thickness())).exp();
        return Complex.ONE.minus(echo).over(Complex.ONE.plus(echo)).over(impedance);
    }
}
