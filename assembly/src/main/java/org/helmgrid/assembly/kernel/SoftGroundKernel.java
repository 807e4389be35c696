package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;

/** The outgoing wave minus its image in y = 0, where the pressure then vanishes. Thread-safe. */
public final class SoftGroundKernel implements Kernel {
    @Override
    public String name() {
        return "helmholtz-soft-ground";
    }

    @Override
    public String description() {
        return "outgoing waves above a pressure-release ground at y = 0";
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        return HelmholtzGreen.of(wavenumber, -1);
    }
}
