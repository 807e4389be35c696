package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/** The paper's equation Vσ = −incident, with the scattered field Sσ. */
public final class SingleLayer implements Formulation {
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
    public Optional<String> objection(Surface surface) {
        return Conditions.unless(
                surface.conditions().stream().allMatch(Conditions::dirichlet),
                "covers only soft bodies and conductors");
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        return List.of(Unknown.of(-1, Conditions.SINGLE, Conditions.SINGLE, 0));
    }

    @Override
    public Representation representation(Surface surface) {
        return surface.sourceFree() ? Representation.TOTAL_FIELD : Representation.INDIRECT;
    }

    @Override
    public boolean resonates(Surface surface) {
        return surface.closed();
    }
}
