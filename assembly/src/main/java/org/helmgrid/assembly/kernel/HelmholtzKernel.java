package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;

/** The outgoing wave in free space, g(r) = (i/4)·H₀⁽¹⁾(κr). Thread-safe. */
public final class HelmholtzKernel implements Kernel {
    @Override
    public String name() {
        return "helmholtz";
    }

    @Override
    public String description() {
        return "outgoing waves in free space";
    }

    @Override
    public int preferenceFor(Equation equation) {
        return equation.isStatic() ? 0 : 100;
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        return HelmholtzGreen.of(wavenumber, 0);
    }
}
