package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/** Green's formula for the scattered field u = Dg − Sσ with its Dirichlet data g: Vσ = (K − ½)g. The unknown is −σ. */
public final class DirectSingleLayer implements GeneralFormulation {
    /** The formulation. */
    public DirectSingleLayer() {}

    @Override
    public String name() {
        return "direct-single-layer";
    }

    @Override
    public String description() {
        return "the single layer equation for the scattered field's normal derivative, on soft solids; fails at interior resonances";
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        return Terms.unless(
                        obstacle.closed()
                                && !obstacle.medium().equation().isStatic()
                                && obstacle.conditions().stream().allMatch(Condition::fixesValue),
                        "covers only closed soft bodies")
                .or(() -> Terms.unlessWhole(obstacle));
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        return Terms.bySide(obstacle, side -> List.of(Unknown.of(-1, Terms.SINGLE, Terms.SINGLE, -1)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.SCATTERED_FIELD;
    }

    @Override
    public boolean resonates(Obstacle obstacle) {
        return true;
    }
}
