package org.helmgrid.pipeline;

import org.helmgrid.api.Complex;

/**
 * A field that exists without a source. Immutable.
 *
 * @param wavenumber its κ, whose imaginary part is negative if it decays
 * @param frequency Re κ·c/2π, in Hz
 * @param multiplicity the number of independent fields at this κ, to within the errors; each is a mode of its own
 * @param estimatedError how far κ may be off, over |κ|
 */
public record Mode(Complex wavenumber, double frequency, int multiplicity, double estimatedError) {

    /** The quality factor Re κ / (2|Im κ|), which is infinite without damping. */
    public double q() {
        return wavenumber.re() / (2 * Math.abs(wavenumber.im()));
    }
}
