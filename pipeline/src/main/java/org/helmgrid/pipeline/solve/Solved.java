package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.space.Space;

/**
 * The outcome of one linear system, without its matrix.
 *
 * @param space the basis
 * @param iteration the coefficients and how they were reached
 * @param known a layer that the formulation takes as given
 * @param plan the providers that did it
 * @param operatorBytes the memory of the finest operator
 * @param assemblySeconds the time to assemble it
 * @param solveSeconds the time to precondition and iterate
 */
public record Solved(
        Space space,
        IterationResult iteration,
        Optional<Density> known,
        Plan plan,
        long operatorBytes,
        double assemblySeconds,
        double solveSeconds) {
    /** A residual below this is round-off's, which no other method would better. */
    static final double ROUND_OFF = 1e-11;

    /** Whether the iteration stopped short of its tolerance, and above round-off. */
    boolean failed() {
        return failed(iteration);
    }

    static boolean failed(IterationResult result) {
        return result.status() != IterationResult.Status.CONVERGED && !(result.residual() < ROUND_OFF);
    }

    /** All layers of the scattered field, the unknown one first. */
    public List<Density> densities() {
        return Stream.concat(Stream.of(Density.of(space, iteration.solution())), known.stream())
                .toList();
    }
}
