package org.helmgrid.pipeline.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.pipeline.field.Fields;

/**
 * A finished solve.
 *
 * @param solved the last linear system
 * @param fields its fields
 * @param estimatedError of the requested outputs, unless the mesh was fixed
 * @param shortfall what was missed and why, if anything
 */
public record Outcome(Solved solved, Fields fields, OptionalDouble estimatedError, Optional<String> shortfall) {
    /** Why an iteration failed, and what to try. */
    static String failure(Solved solved, double tolerance) {
        IterationResult iteration = solved.iteration();
        String what = switch (iteration.status()) {
            case STAGNATED, CONVERGED -> "stagnated; loosen solver.tolerance, or try method: direct";
            case DIVERGED -> "diverged; use method: gmres with the default smoother, or more mesh.coarse_elements";
            case EXHAUSTED -> "ran out of iterations; raise solver.max_iterations, or try method: direct";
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
}
