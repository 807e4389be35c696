package org.helmgrid.pipeline.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.conformance.FormulationCheck;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.pipeline.wiring.Parts;

/**
 * The integral equations of the sides of one body that face one region.
 *
 * @param body the body's index
 * @param sides their numbers in the contour, in rising order
 * @param obstacle those sides as the formulation sees them
 * @param formulation the user's, or the preferred one that covers them
 * @param unknowns those of each side
 * @param representation what they mean
 */
public record Equations(
        int body,
        List<Integer> sides,
        Obstacle obstacle,
        GeneralFormulation formulation,
        List<List<Unknown>> unknowns,
        Formulation.Representation representation) {
    static Equations choose(int body, List<Integer> sides, Obstacle obstacle, GivenValues given, Parts parts) {
        int[] driven = IntStream.range(0, sides.size())
                .filter(i -> given.drives(sides.get(i)))
                .toArray();
        // A formulation is named for the bodies, and need not know strips.
        Optional<GeneralFormulation> named = parts.formulation()
                .map(GeneralFormulation::of)
                .filter(own -> !obstacle.isStrip() || own.objection(obstacle).isEmpty());
        GeneralFormulation chosen = new Candidates<>(
                        "formulation",
                        parts.plugins().all(Formulation.class).stream()
                                .map(GeneralFormulation::of)
                                .toList(),
                        candidate -> candidate
                                .objection(obstacle)
                                .or(() -> objectionToDriving(candidate, obstacle, driven, given.isUniform(body))))
                .choose(named, obstacle.name(), "Change its boundary, or move the source out of it");
        Equations equations = new Equations(
                body, sides, obstacle, chosen, chosen.unknowns(obstacle), chosen.representation(obstacle));
        FormulationCheck.fault(obstacle, equations.unknowns, equations.representation)
                .or(() -> Arrays.stream(driven)
                        .mapToObj(side -> FormulationCheck.fault(
                                obstacle,
                                side,
                                equations.unknowns.get(side),
                                chosen.forcing(obstacle, side).orElseThrow()))
                        .flatMap(Optional::stream)
                        .findFirst())
                .ifPresent(fault -> {
                    throw new InputException("solver.formulation: " + chosen.name() + " " + fault + " of "
                            + obstacle.name() + "; mend the plugin, or choose another formulation");
                });
        return equations;
    }

    private static Optional<String> objectionToDriving(
            GeneralFormulation candidate, Obstacle obstacle, int[] driven, boolean uniform) {
        List<Optional<Forcing>> forcings = Arrays.stream(driven)
                .mapToObj(side -> candidate.forcing(obstacle, side))
                .toList();
        if (forcings.contains(Optional.empty())) {
            return Optional.of("cannot be driven by a velocity or a pressure");
        }
        // The flux of a double layer that jumps has no integral against a discontinuous function.
        boolean diverges = !uniform
                && forcings.stream()
                        .flatMap(Optional::stream)
                        .anyMatch(forcing -> !forcing.layer().flux().isZero())
                && candidate.unknowns(obstacle).stream()
                        .flatMap(List::stream)
                        .anyMatch(unknown ->
                                unknown.order() < 1 && !unknown.test().flux().isZero());
        return Optional.of("cannot take a pressure that jumps on a body that is soft elsewhere")
                .filter(reason -> diverges);
    }

    /** How given values enter on one of its sides, by the side's number in the contour. */
    public Optional<Forcing> forcing(int side) {
        return formulation.forcing(obstacle, Collections.binarySearch(sides, side));
    }

    /** Whether the double layer of the Dirichlet data takes the incident field's place in it. */
    public boolean takesIncidentAsLayer() {
        return representation == Formulation.Representation.SCATTERED_FIELD;
    }

    /** Whether its densities are the total field and its normal derivative, or on a screen their jumps. */
    public boolean givesTraces() {
        return representation == Formulation.Representation.TOTAL_FIELD;
    }

    /** Whether it is singular where κ² is a Dirichlet eigenvalue of the inside. */
    public boolean resonates() {
        return formulation.resonates(obstacle);
    }
}
