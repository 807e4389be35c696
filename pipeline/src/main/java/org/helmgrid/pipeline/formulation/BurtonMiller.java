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
        // Where soft meets hard or a fluid, ∂u/∂n is not square-integrable. An equation that read it would let flow
        // leak
        // at the corner, and halve the order of convergence. So a soft side there reads u alone, and the other sides
        // absorb any field inside.
        Unknown soft = obstacle.whole() && obstacle.conditions().stream().allMatch(Condition::fixesValue)
                ? Unknown.of(0, Terms.SINGLE, test, -1)
                : Unknown.of(-1, Terms.SINGLE, Terms.SINGLE, -1);
        return Terms.bySide(
                obstacle, side -> List.of(side.fixesValue() ? soft : Unknown.of(1, side.reads(), test, -1)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.TOTAL_FIELD;
    }

    /** In Green's formula Du − S(∂u/∂n), the given part of either trace is a known layer. */
    @Override
    public Optional<Forcing> forcing(Obstacle obstacle, int side) {
        Layers layer = obstacle.conditions().get(side).fixesValue() ? Terms.DOUBLE : Terms.SINGLE.times(-1);
        return Optional.of(new Forcing(layer, List.of(Complex.ZERO)));
    }
}
