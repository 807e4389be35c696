package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;
import org.helmgrid.api.Plugin;

/** The service that supplies a Green's function. */
public interface Kernel extends Plugin {
    /**
     * The Green's function of a medium.
     *
     * @param wavenumber κ in the unit of the distances that it will be given; an absorbing medium has Im κ &gt; 0
     */
    GreenFunction at(Complex wavenumber);

    /** Its {@link #preference} for that equation. */
    default int preferenceFor(Equation equation) {
        return preference();
    }
}
