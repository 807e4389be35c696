package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/** Green's formula for the total field, which vanishes inside the body: there ∂u/∂n − iηu = 0, at every wavenumber. */
public final class BurtonMiller implements Formulation {
    /** The formulation. */
    public BurtonMiller() {}

    @Override
    public String name() {
        return "burton-miller";
    }

    @Override
    public String description() {
        return "the direct combined-field equation, for soft, hard and absorbing solids; safe at every wavenumber";
    }

    @Override
    public Optional<String> objection(Surface surface) {
        return Conditions.unless(
                        Conditions.impenetrableSolid(surface), "covers only waves on closed, impenetrable bodies")
                .or(() -> Conditions.unless(
                        surface.sourceFree(), "needs an incident wave with no source inside the body"));
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        Layers test = Conditions.combined(surface);
        return List.of(
                Conditions.dirichlet(surface.conditions().get(side))
                        ? Unknown.of(0, Conditions.SINGLE, test, -1)
                        : Unknown.of(1, new Layers(Conditions.robin(surface, side), Complex.ONE), test, -1));
    }

    @Override
    public Representation representation(Surface surface) {
        return Representation.TOTAL_FIELD;
    }
}
