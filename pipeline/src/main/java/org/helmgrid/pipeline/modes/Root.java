package org.helmgrid.pipeline.modes;

import org.helmgrid.api.Complex;

/**
 * One field of a resonance.
 *
 * @param place its wavenumber
 * @param meshError how far the check degrees put it from there
 * @param fitError what the fit may have moved it by, judging by the contour integral; infinite if that lacks it
 */
record Root(Complex place, double meshError, double fitError) {

    boolean isConfirmed() {
        return Double.isFinite(fitError);
    }
}
