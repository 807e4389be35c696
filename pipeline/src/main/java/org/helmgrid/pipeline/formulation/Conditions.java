package org.helmgrid.pipeline.formulation;

import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Surface;

/** What the formulations share. */
final class Conditions {
    static final Layers SINGLE = Layers.of(1, 0);
    static final Layers DOUBLE = Layers.of(0, 1);

    private Conditions() {}

    /** Whether the field itself is given there. */
    static boolean dirichlet(Boundary boundary) {
        return boundary instanceof Boundary.Soft || boundary instanceof Boundary.Potential;
    }

    static boolean impenetrableSolid(Surface surface) {
        return surface.closed()
                && surface.wavenumber() > 0
                && surface.conditions().stream().noneMatch(Boundary.Fluid.class::isInstance);
    }

    /** iκβ, which is zero on a hard side. */
    static Complex robin(Surface surface, int side) {
        return surface.conditions().get(side) instanceof Boundary.Admittance admittance
                ? admittance.value().times(Complex.I).times(surface.wavenumber())
                : Complex.ZERO;
    }

    /**
     * ∂/∂n − iηu, which no field inside the body can annihilate. η is κ, but not below one over the body's size, so that
     * low frequencies stay well conditioned. It is then a power of two, so that bodies of like size share one kernel.
     */
    static Layers combined(Surface surface) {
        double eta = Math.max(surface.wavenumber(), Math.scalb(1.0, Math.getExponent(3 / surface.size())));
        return new Layers(new Complex(0, -eta), Complex.ONE);
    }

    static Optional<String> unless(boolean holds, String objection) {
        return holds ? Optional.empty() : Optional.of(objection);
    }
}
