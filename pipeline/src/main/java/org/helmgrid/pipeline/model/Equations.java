package org.helmgrid.pipeline.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.pipeline.wiring.Parts;

/**
 * The formulation of one body.
 *
 * @param surface the body as the formulation sees it
 * @param formulation the user's, or the first safe one that covers the body
 */
public record Equations(Surface surface, Formulation formulation) {
    private static final List<String> PREFERRED =
            List.of("burton-miller", "brakhage-werner", "costabel-stephan", "single-layer", "thin-screen");

    static Equations choose(Surface surface, Parts parts) {
        List<Formulation> all = parts.plugins().all(Formulation.class);
        List<Formulation> fitting = all.stream()
                .filter(candidate -> candidate.objection(surface).isEmpty())
                .sorted(Comparator.comparingInt(
                        candidate -> Math.floorMod(PREFERRED.indexOf(candidate.name()), PREFERRED.size() + 1)))
                .toList();
        if (parts.formulation().isPresent()) {
            Formulation named = parts.formulation().get();
            named.objection(surface).ifPresent(objection -> {
                throw new InputException(
                        "solver.formulation: " + named.name() + " " + objection + ", so it cannot treat "
                                + surface.name() + "; leave the formulation out"
                                + fitting.stream()
                                        .map(other -> ", or choose " + other.name())
                                        .findFirst()
                                        .orElse(""));
            });
            return new Equations(surface, named);
        }
        if (fitting.isEmpty()) {
            throw new InputException("no formulation can treat " + surface.name() + ": "
                    + all.stream()
                            .filter(candidate -> PREFERRED.contains(candidate.name()))
                            .map(candidate -> candidate.name() + " "
                                    + candidate.objection(surface).orElseThrow())
                            .collect(Collectors.joining("; "))
                    + ". Change its boundary, or move the source out of it");
        }
        return new Equations(surface, fitting.get(0));
    }

    /** What its densities mean. */
    public Formulation.Representation representation() {
        return formulation.representation(surface);
    }
}
