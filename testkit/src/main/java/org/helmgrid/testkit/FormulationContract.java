package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.conformance.FormulationCheck;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Obstacle;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Formulation} must do. Extend it in a test and supply the provider. It is offered solids, screens and strips of
 * every condition, and on each that it accepts its equations must give the exact reflection from a flat side, and the exact wave from one that is driven.
 */
public abstract class FormulationContract {
    /** For subclasses. */
    protected FormulationContract() {}

    /** The provider under test. */
    protected abstract Formulation formulation();

    @Test
    void namesAndDescribesItself() {
        assertThat(formulation().name()).isNotBlank().doesNotContainAnyWhitespaces();
        assertThat(formulation().description()).isNotBlank();
    }

    @Test
    void solvesEveryBodyThatItAccepts() {
        GeneralFormulation general = GeneralFormulation.of(formulation());
        List<Obstacle> accepted = obstacles()
                .filter(obstacle -> general.objection(obstacle).isEmpty())
                .toList();
        assertThat(accepted).as("the bodies that it accepts").isNotEmpty();
        for (Obstacle obstacle : accepted) {
            assertThat(FormulationCheck.fault(obstacle, general.unknowns(obstacle), general.representation(obstacle)))
                    .as("the fault on %s", obstacle)
                    .isEmpty();
            for (int side = 0; side < obstacle.conditions().size(); side++) {
                int own = side;
                assertThat(general.forcing(obstacle, side)
                                .flatMap(forcing -> FormulationCheck.fault(
                                        obstacle,
                                        own,
                                        general.unknowns(obstacle).get(own),
                                        forcing)))
                        .as("the fault of the forcing on %s", obstacle)
                        .isEmpty();
            }
        }
    }

    @Test
    void saysWhyItObjects() {
        GeneralFormulation general = GeneralFormulation.of(formulation());
        obstacles()
                .forEach(obstacle -> general.objection(obstacle)
                        .ifPresent(reason -> assertThat(reason).isNotBlank()));
    }

    private static Stream<Obstacle> obstacles() {
        Stream<Equation> waves = Stream.of(
                        Complex.of(1e-3), Complex.of(7), Complex.of(900), new Complex(7, 2), new Complex(0, 5))
                .map(Equation::helmholtz);
        return Stream.concat(Stream.of(Equation.laplace()), waves)
                .flatMap(equation -> conditions(equation).flatMap(sides -> shapes(equation, sides)));
    }

    private static Stream<List<Condition>> conditions(Equation equation) {
        if (equation.isStatic()) {
            return Stream.of(List.of(Condition.DIRICHLET, Condition.DIRICHLET));
        }
        List<Condition> local = Stream.of(Boundary.soft(), Boundary.hard(), Boundary.admittance(0.3, -0.4))
                .map(boundary -> Condition.of(boundary, equation))
                .toList();
        Equation inside = Equation.enclosed(equation.wavenumber().times(new Complex(1.4, 0.1)));
        return Stream.concat(
                local.stream().flatMap(first -> local.stream().map(second -> List.of(first, second))),
                Stream.of(Complex.of(2.5), new Complex(1.5, 0.7))
                        .map(density -> Collections.nCopies(2, Condition.continuity(new Medium(inside, density)))));
    }

    private static Stream<Obstacle> shapes(Equation equation, List<Condition> sides) {
        Medium medium = new Medium(equation, Complex.ONE);
        Stream<Obstacle> strips = Stream.of(
                        Condition.DIRICHLET, Condition.NEUMANN, Condition.robin(new Complex(0.7, 1.1)))
                .filter(floor -> !equation.isStatic())
                .map(floor -> new Obstacle("a strip", false, sides, medium, 0.8, true, true, Optional.of(floor)));
        return Stream.concat(
                strips,
                Stream.of(
                        new Obstacle("a solid", true, sides, medium, 0.8, true),
                        new Obstacle("a solid around a source", true, sides, medium, 0.8, false),
                        new Obstacle("a screen", false, sides, medium, 0.8, true)));
    }
}
