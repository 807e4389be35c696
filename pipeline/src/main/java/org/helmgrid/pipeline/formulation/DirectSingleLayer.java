package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/** Green's formula for the scattered field u = Dg − Sσ with its Dirichlet data g: Vσ = (K − ½)g. The unknown is −σ. */
public final class DirectSingleLayer implements Formulation {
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
    public Optional<String> objection(Surface surface) {
        return Conditions.unless(
                surface.closed() && surface.conditions().stream().allMatch(Boundary.Soft.class::isInstance),
                "covers only closed soft bodies");
    }

    @Override
    public List<Unknown> unknowns(Surface surface, int side) {
        return List.of(Unknown.of(-1, Conditions.SINGLE, Conditions.SINGLE, -1));
    }

    @Override
    public Representation representation(Surface surface) {
        return Representation.SCATTERED_FIELD;
    }

    @Override
    public boolean resonates(Surface surface) {
        return true;
    }
}
