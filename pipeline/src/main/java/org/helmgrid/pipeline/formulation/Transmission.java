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
 * Costabel and Stephan's symmetric system for u and q = ∂u/∂n outside a penetrable body. The field is incident + Du − Sq
 * outside and S(ρq) − Du inside, and the two must agree in u and in (1/ρ)∂u/∂n. It has no spurious resonances.
 */
public final class Transmission implements Formulation {
    /** The formulation. */
    public Transmission() {}

    @Override
    public String name() {
        return "costabel-stephan";
    }

    @Override
    public String description() {
        return "the symmetric direct system for penetrable bodies; safe at every wavenumber";
    }

    @Override
    public Optional<String> objection(Surface surface) {
        Boundary first = surface.conditions().get(0);
        return Conditions.unless(
                        surface.closed()
                                && first instanceof Boundary.Fluid
                                && surface.conditions().stream().allMatch(first::equals),
                        "covers only closed bodies with one fluid condition on all sides")
                .or(() -> Conditions.unless(
                        surface.sourceFree(), "needs an incident wave with no source inside the body"));
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        double density = ((Boundary.Fluid) surface.conditions().get(side)).densityRatio();
        Layers charge = Conditions.SINGLE.times(-1);
        return List.of(
                new Unknown(
                        1,
                        Conditions.DOUBLE,
                        Conditions.DOUBLE,
                        0,
                        Layers.of(0, -1),
                        Layers.of(0, -1 / density),
                        Complex.ZERO),
                new Unknown(-1, charge, charge, 0, Layers.of(density, 0), Conditions.SINGLE, Complex.ZERO));
    }

    @Override
    public Representation representation(Surface surface) {
        return Representation.TOTAL_FIELD;
    }
}
