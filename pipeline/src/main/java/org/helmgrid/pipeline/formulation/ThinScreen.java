package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/**
 * The jumps μ of u and −σ of ∂u/∂n across a screen. With the admittance β on both faces, the means of the two faces obey
 * ∂u/∂n + iκβμ/2 = 0 and u − σ/(2iκβ) = 0. A hard side has only μ, and a soft one only σ.
 */
public final class ThinScreen implements Formulation {
    /** The formulation. */
    public ThinScreen() {}

    @Override
    public String name() {
        return "thin-screen";
    }

    @Override
    public String description() {
        return "the jumps of the field across a soft, hard or absorbing screen; safe at every wavenumber";
    }

    @Override
    public Optional<String> objection(Surface surface) {
        return Conditions.unless(
                !surface.closed() && surface.conditions().stream().noneMatch(Boundary.Fluid.class::isInstance),
                "covers only open curves, which cannot hold a fluid");
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        if (Conditions.dirichlet(surface.conditions().get(side))) {
            return List.of(Unknown.of(-1, Conditions.SINGLE, Conditions.SINGLE, 0));
        }
        Complex robin = Conditions.robin(surface, side);
        Unknown jump = local(1, Conditions.DOUBLE, robin.times(0.5));
        return robin.isZero()
                ? List.of(jump)
                : List.of(jump, local(0, Conditions.SINGLE, Complex.of(-0.5).over(robin)));
    }

    private static Unknown local(int order, Layers layers, Complex weight) {
        return new Unknown(order, layers, layers, 0, Layers.NONE, Layers.NONE, weight);
    }

    @Override
    public Representation representation(Surface surface) {
        return Representation.TOTAL_FIELD;
    }
}
