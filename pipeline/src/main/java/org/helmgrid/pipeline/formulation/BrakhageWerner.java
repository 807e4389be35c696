package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/** The scattered field as (D − iηS)φ, with the boundary condition imposed on it. */
public final class BrakhageWerner implements Formulation {
    /** The formulation. */
    public BrakhageWerner() {}

    @Override
    public String name() {
        return "brakhage-werner";
    }

    @Override
    public String description() {
        return "the indirect combined-field equation, for soft, hard and absorbing solids; safe at every wavenumber";
    }

    @Override
    public Optional<String> objection(Surface surface) {
        return Conditions.unless(
                        Conditions.impenetrableSolid(surface), "covers only waves on closed, impenetrable bodies")
                .or(() -> Conditions.unless(
                        surface.conditions().stream()
                                        .map(Conditions::dirichlet)
                                        .distinct()
                                        .count()
                                == 1,
                        "does not cover a body with both soft and other sides"));
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        Layers source = Conditions.combined(surface);
        return List.of(
                Conditions.dirichlet(surface.conditions().get(side))
                        ? Unknown.of(0, source, Conditions.SINGLE, 1)
                        : Unknown.of(1, source, new Layers(Conditions.robin(surface, side), Complex.ONE), 1));
    }

    @Override
    public Representation representation(Surface surface) {
        return Representation.INDIRECT;
    }
}
