package org.helmgrid.pipeline.model;

import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Equation;

/**
 * The frequency of a problem, and the three wavenumbers that its own medium has there. They differ only with air that
 * absorbs, or with a field that varies along z.
 *
 * @param frequency in Hz
 * @param impedance ρc, in Pa·s/m
 * @param nominal the equation of ω/c, to which admittances refer
 * @param bulk that of the medium in three dimensions, to which the speeds of fluids refer
 * @param inPlane that which is solved
 * @param highest in a search for resonances, the largest |κ| of all its solves. The nominal κ is then ω/c for a complex ω
 */
public record Tone(
        double frequency, double impedance, Equation nominal, Equation bulk, Equation inPlane, OptionalDouble highest) {

    /** One that is no part of a search. */
    public Tone(double frequency, double impedance, Equation nominal, Equation bulk, Equation inPlane) {
        this(frequency, impedance, nominal, bulk, inPlane, OptionalDouble.empty());
    }

    /** iκρc, which turns a velocity in the problem's own medium into a derivative of the pressure. */
    public Complex slopePerVelocity() {
        return nominal.wavenumber().times(new Complex(0, impedance));
    }

    /** The equation in the plane for a medium of that wavenumber in three dimensions. */
    Equation inPlane(Complex wavenumber) {
        if (bulk.equals(inPlane)) {
            return Equation.enclosed(wavenumber);
        }
        Complex excess = wavenumber.minus(bulk.wavenumber()).times(wavenumber.plus(bulk.wavenumber()));
        Complex square = excess.plus(inPlane.wavenumber().times(inPlane.wavenumber()));
        return Equation.enclosed(square.plus(Complex.ZERO).sqrt());
    }
}
