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

/**
 * A stretch of floor with a condition of its own. The Green's function meets the floor's condition, so a layer there changes
 * only what that condition reads. On a floor with a·u + ∂u/∂y = 0, a single layer σ makes that −σ, and the strip's own
 * condition becomes one on u. On a soft floor a double layer μ makes u = μ, and the condition becomes one on ∂u/∂y.
 */
public final class FloorStrip implements GeneralFormulation {
    /** The formulation. */
    public FloorStrip() {}

    @Override
    public String name() {
        return "ground-strip";
    }

    @Override
    public String description() {
        return "a stretch of ground with another condition; safe at every wavenumber";
    }

    @Override
    public int preference() {
        return 5;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        return Terms.unless(
                obstacle.isStrip() && obstacle.conditions().stream().noneMatch(Condition::isPenetrable),
                "covers only strips of ground, which cannot be fluid");
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        Condition floor = obstacle.floor().orElseThrow();
        return Terms.bySide(obstacle, side -> List.of(unknown(side, floor)));
    }

    @Override
    public Optional<Forcing> forcing(Obstacle obstacle, int side) {
        Condition floor = obstacle.floor().orElseThrow();
        Condition own = obstacle.conditions().get(side);
        boolean plain = own.equals(floor) || own.fixesValue() || floor.fixesValue();
        return Optional.of(Forcing.ofLoads(
                plain ? Complex.ONE : Complex.ONE.over(own.robin().minus(floor.robin()))));
    }

    private static Unknown unknown(Condition side, Condition floor) {
        if (side.equals(floor)) {
            // As for a piston in a baffle, the density is the given value itself.
            Layers source = floor.fixesValue() ? Terms.DOUBLE : Terms.SINGLE.times(-1);
            return new Unknown(0, source, Layers.NONE, 0, Layers.NONE, Layers.NONE, Complex.ONE);
        }
        if (floor.fixesValue()) {
            return Terms.symmetric(1, Terms.DOUBLE, side.robin());
        }
        return side.fixesValue()
                ? Terms.symmetric(-1, Terms.SINGLE, Complex.ZERO)
                : Terms.symmetric(
                        0, Terms.SINGLE, Complex.ONE.over(floor.robin().minus(side.robin())));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.INDIRECT;
    }
}
