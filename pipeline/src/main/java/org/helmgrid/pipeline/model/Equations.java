package org.helmgrid.pipeline.model;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.conformance.FormulationCheck;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.GeneralFormulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.pipeline.wiring.Parts;

/**
 * The integral equations of one body.
 *
 * @param obstacle the body as the formulation sees it
 * @param formulation the user's, or the preferred one that covers the body
 * @param unknowns those of each side
 * @param representation what they mean
 */
public record Equations(
        Obstacle obstacle,
        GeneralFormulation formulation,
        List<List<Unknown>> unknowns,
        Formulation.Representation representation) {
    static Equations choose(Obstacle obstacle, Parts parts) {
        // A formulation is named for the bodies, and need not know strips.
        Optional<GeneralFormulation> named = parts.formulation()
                .map(GeneralFormulation::of)
                .filter(own -> !obstacle.isStrip() || own.objection(obstacle).isEmpty());
        GeneralFormulation chosen = new Candidates<>(
                        "formulation",
                        parts.plugins().all(Formulation.class).stream()
                                .map(GeneralFormulation::of)
                                .toList(),
                        candidate -> candidate.objection(obstacle))
                .choose(named, obstacle.name(), "Change its boundary, or move the source out of it");
        Equations equations =
                new Equations(obstacle, chosen, chosen.unknowns(obstacle), chosen.representation(obstacle));
        FormulationCheck.fault(obstacle, equations.unknowns, equations.representation)
                .ifPresent(fault -> {
                    throw new InputException("solver.formulation: " + chosen.name() + " " + fault + " of "
                            + obstacle.name() + "; mend the plugin, or choose another formulation");
                });
        return equations;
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
