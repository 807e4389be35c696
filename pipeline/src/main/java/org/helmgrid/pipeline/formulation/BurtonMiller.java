package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/** Green's formula for the total field, which vanishes inside the body: there ∂u/∂n − iηu = 0, at every wavenumber. */
public final class BurtonMiller implements GeneralFormulation {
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
    public int preference() {
        return 50;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        return Terms.unlessImpenetrableSolid(obstacle).or(() -> Terms.unlessSourceFree(obstacle));
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        Layers test = Terms.combined(obstacle);
        // Where soft meets hard, ∂u/∂n is not square-integrable. A soft side whose equation read it would let flow leak
        // at the
        // corner, and halve the order of convergence. So it reads u alone; the other sides still absorb any field
        // inside.
        Unknown soft = obstacle.conditions().stream().allMatch(Condition::fixesValue)
                ? Unknown.of(0, Terms.SINGLE, test, -1)
                : Unknown.of(-1, Terms.SINGLE, Terms.SINGLE, 0);
        return Terms.bySide(
                obstacle, side -> List.of(side.fixesValue() ? soft : Unknown.of(1, side.reads(), test, -1)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.TOTAL_FIELD;
    }
}
