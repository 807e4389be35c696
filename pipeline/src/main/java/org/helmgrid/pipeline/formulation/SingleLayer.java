package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/** The paper's equation Vσ = −incident, with the scattered field Sσ. */
public final class SingleLayer implements GeneralFormulation {
    /** The formulation. */
    public SingleLayer() {}

    @Override
    public String name() {
        return "single-layer";
    }

    @Override
    public String description() {
        return "the single layer equation, for soft bodies, soft screens and conductors; fails at interior resonances";
    }

    @Override
    public int preference() {
        return 20;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        return Terms.unless(
                !obstacle.isStrip() && obstacle.conditions().stream().allMatch(Condition::fixesValue),
                "covers only soft bodies and conductors");
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        return Terms.bySide(obstacle, side -> List.of(Unknown.of(-1, Terms.SINGLE, Terms.SINGLE, 0)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return obstacle.sourceFree() ? Representation.TOTAL_FIELD : Representation.INDIRECT;
    }

    @Override
    public boolean resonates(Obstacle obstacle) {
        return obstacle.closed();
    }

    /** On a solid, the density would no longer be the normal derivative that it is said to be. */
    @Override
    public Optional<Forcing> forcing(Obstacle obstacle, int side) {
        return Optional.of(Forcing.ofLoads(Complex.ONE)).filter(loads -> !obstacle.closed());
    }
}
