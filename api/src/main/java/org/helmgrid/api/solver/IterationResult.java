package org.helmgrid.api.solver;

import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * What an iteration reached. With several right-hand sides, each figure is the worst column's.
 *
 * @param solution x, which the receiver owns
 * @param status why it ended
 * @param iterations how many it took
 * @param residual ‖b − Ax‖ / ‖b‖, computed from x itself and not from a recurrence
 * @param history the relative residual before the first iteration and after each
 */
public record IterationResult(
        ComplexMatrix solution, Status status, int iterations, double residual, List<Double> history) {
    /** Copies the history. */
    public IterationResult {
        history = List.copyOf(history);
    }

    /** Why an iteration ended. */
    public enum Status {
        /** The true residual met the tolerance. */
        CONVERGED,
        /** The residual stopped falling. */
        STAGNATED,
        /** The residual grew without bound, or was not finite. */
        DIVERGED,
        /** The iterations ran out. */
        EXHAUSTED
    }
}
