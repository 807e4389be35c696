package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;

/** The outgoing wave plus its image in y = 0, where the normal derivative then vanishes. Thread-safe. */
public final class HardGroundKernel implements Kernel {
    @Override
    public String name() {
        return "helmholtz-hard-ground";
    }

    @Override
    public String description() {
        return "outgoing waves above a rigid ground at y = 0";
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        return HelmholtzGreen.of(wavenumber, 1);
    }
}
