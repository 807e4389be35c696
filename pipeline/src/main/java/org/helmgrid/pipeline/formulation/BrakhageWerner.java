package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/** The scattered field as (D − iηS)φ, with the boundary condition imposed on it. */
public final class BrakhageWerner implements GeneralFormulation {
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
    public int preference() {
        return 40;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        long kinds = obstacle.conditions().stream()
                .map(Condition::fixesValue)
                .distinct()
                .count();
        return Terms.unlessImpenetrableSolid(obstacle)
                .or(() -> Terms.unlessWhole(obstacle))
                .or(() -> Terms.unless(kinds == 1, "does not cover a body with both soft and other sides"));
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        Layers source = Terms.combined(obstacle);
        return Terms.bySide(obstacle, side -> List.of(Unknown.of(side.fixesValue() ? 0 : 1, source, side.reads(), 1)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.INDIRECT;
    }

    @Override
    public Optional<Forcing> forcing(Obstacle obstacle, int side) {
        return Optional.of(Forcing.ofLoads(Complex.ONE));
    }
}
