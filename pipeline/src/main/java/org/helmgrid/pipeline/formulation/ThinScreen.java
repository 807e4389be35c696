package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/**
 * The jumps μ of u and −σ of ∂u/∂n across a screen. With the admittance β on both faces, the means of the two faces obey
 * ∂u/∂n + iκβμ/2 = 0 and u − σ/(2iκβ) = 0. A hard side has only μ, and a soft one only σ.
 */
public final class ThinScreen implements GeneralFormulation {
    /** The formulation. */
    public ThinScreen() {}

    @Override
    public String name() {
        return "thin-screen";
    }

    @Override
    public String description() {
        return "the jumps of the field across a soft, hard or absorbing screen; safe at every wavenumber";
    }

    @Override
    public int preference() {
        return 10;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        return Terms.unless(
                !obstacle.closed()
                        && !obstacle.isStrip()
                        && obstacle.conditions().stream().noneMatch(Condition::isPenetrable),
                "covers only open curves, which cannot hold a fluid");
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        return Terms.bySide(obstacle, ThinScreen::jumps);
    }

    private static List<Unknown> jumps(Condition side) {
        if (side.fixesValue()) {
            return List.of(Unknown.of(-1, Terms.SINGLE, Terms.SINGLE, 0));
        }
        Complex robin = side.robin();
        Unknown jump = Terms.symmetric(1, Terms.DOUBLE, robin.times(0.5));
        return robin.isZero()
                ? List.of(jump)
                : List.of(
                        jump, Terms.symmetric(0, Terms.SINGLE, Complex.of(-0.5).over(robin)));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.TOTAL_FIELD;
    }

    /** The first equation states the mean of the two faces' conditions. */
    @Override
    public Optional<Forcing> forcing(Obstacle obstacle, int side) {
        return Optional.of(
                obstacle.conditions().get(side).robin().isZero()
                        ? Forcing.ofLoads(Complex.ONE)
                        : Forcing.ofLoads(Complex.ONE, Complex.ZERO));
    }
}
