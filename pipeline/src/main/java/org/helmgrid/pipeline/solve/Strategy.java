package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Optional;
import org.helmgrid.pipeline.model.Model;

/** A way to get from a model to its solution: on the user's mesh, or on meshes that reach an accuracy. */
public sealed interface Strategy permits FixedSolve, AccurateSolve, EmptySolve {
    /** The one that the model's problem asks for, with its first mesh. Refuses work that would not fit. */
    static Strategy of(Model model) {
        return of(model, Optional.empty());
    }

    /** The same, which may also differentiate the field at the receivers. */
    static Strategy of(Model model, Optional<Adjoint> adjoint) {
        if (model.contour().sides().isEmpty()) {
            return new EmptySolve(model);
        }
        return model.controls()
                .mesh()
                .<Strategy>map(options -> new FixedSolve(model, options, adjoint))
                .orElseGet(() -> new AccurateSolve(model, model.controls().accuracy(), adjoint));
    }

    /** The plan for the first mesh. */
    Plan plan();

    /** What looks wrong in the mesh or the tolerances. */
    List<String> warnings();

    /** Solves. */
    Outcome solve(Listener progress);
}
