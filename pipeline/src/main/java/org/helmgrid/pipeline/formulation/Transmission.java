package org.helmgrid.pipeline.formulation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/**
 * Costabel and Stephan's symmetric system for u and q = ∂u/∂n outside a penetrable body. The field is incident + Du − Sq
 * outside and S(ρq) − Du inside, and the two must agree in u and in (1/ρ)∂u/∂n. It has no spurious resonances.
 */
public final class Transmission implements GeneralFormulation {
    /** The formulation. */
    public Transmission() {}

    @Override
    public String name() {
        return "costabel-stephan";
    }

    @Override
    public String description() {
        return "the symmetric direct system for penetrable bodies; safe at every wavenumber";
    }

    @Override
    public int preference() {
        return 30;
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        Condition first = obstacle.conditions().get(0);
        return Terms.unless(
                        obstacle.closed()
                                && first.isPenetrable()
                                && obstacle.conditions().stream().allMatch(first::equals),
                        "covers only closed bodies with one fluid condition on all sides")
                .or(() -> Terms.unlessSourceFree(obstacle));
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        Complex density = obstacle.conditions()
                .get(0)
                .behind()
                .orElseThrow()
                .density()
                .over(obstacle.medium().density());
        Layers charge = Terms.SINGLE.times(-1);
        Layers dipole = Terms.DOUBLE.times(-1);
        Unknown value = new Unknown(
                1, Terms.DOUBLE, Terms.DOUBLE, 0, dipole, dipole.times(Complex.ONE.over(density)), Complex.ZERO);
        Unknown flux = new Unknown(-1, charge, charge, 0, Terms.SINGLE.times(density), Terms.SINGLE, Complex.ZERO);
        return Collections.nCopies(obstacle.conditions().size(), List.of(value, flux));
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return Representation.TOTAL_FIELD;
    }
}
