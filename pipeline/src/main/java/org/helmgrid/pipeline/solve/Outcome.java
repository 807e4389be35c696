package org.helmgrid.pipeline.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Model;

/**
 * A finished solve.
 *
 * @param solved the last linear system
 * @param fields its fields
 * @param estimatedError of the requested outputs, unless the mesh was fixed
 * @param shortfall what was missed and why, if anything
 * @param derivatives of the field, if they were wanted
 */
public record Outcome(
        Solved solved,
        Fields fields,
        OptionalDouble estimatedError,
        Optional<String> shortfall,
        Optional<Derivatives> derivatives) {
    /** One without derivatives. */
    Outcome(Solved solved, Fields fields, OptionalDouble estimatedError, Optional<String> shortfall) {
        this(solved, fields, estimatedError, shortfall, Optional.empty());
    }

    /** Why an iteration failed, and what is left to try. */
    static String failure(Solved solved, double tolerance, Model model) {
        IterationResult iteration = solved.iteration();
        String what = switch (iteration.status()) {
            case STAGNATED, CONVERGED -> "stagnated; " + remedy(solved, model);
            case DIVERGED -> "diverged; " + remedy(solved, model);
            case EXHAUSTED -> "ran out of iterations; raise solver.max_iterations, or " + remedy(solved, model);
        };
        return String.format(
                Locale.ROOT,
                "the solve did not converge: the residual is %.1e after %d iterations, where %.1e was wanted. The method %s %s",
                iteration.residual(),
                iteration.iterations(),
                tolerance,
                solved.plan().method().name(),
                what);
    }

    /** The next safer choice after those of the plan. */
    private static String remedy(Solved solved, Model model) {
        Plan plan = solved.plan();
        if (!solved.failed() && model.controls().tolerance().isPresent()) {
            return "round-off allows no less, so loosen solver.tolerance";
        }
        if (!plan.factorises()) {
            if (model.parts().preconditioner().isPresent()) {
                return "try solver.preconditioner: factorization";
            }
            return solved.iteration().status() == IterationResult.Status.DIVERGED
                            && !new Offers(model).iteration(plan.unknowns()).equals(Optional.of(plan.method()))
                    ? "use method: gmres with the default smoother, or more mesh.coarse_elements"
                    : "try method: direct";
        }
        return plan.storage().keepsEveryEntry()
                ? "the matrix is singular to round-off, so look for sides that nearly coincide"
                : "try solver.operator: dense, with a heap that holds it";
    }
}
