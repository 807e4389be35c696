package org.helmgrid.pipeline.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How the user wants a problem solved, other than by which providers.
 *
 * @param accuracy the relative error allowed in the outputs, unless the mesh is fixed
 * @param mesh the discretisation, if it is fixed
 * @param tolerance the relative residual to reach, if given
 * @param compression the tolerance of compression and quadrature, if given
 * @param maxIterations the most iterations
 * @param restart GMRES's restart length, or 0
 * @param smoothingNamed whether a smoother or an inner product was named, which asks for multigrid
 */
public record Controls(
        double accuracy,
        Optional<Grid> mesh,
        OptionalDouble tolerance,
        OptionalDouble compression,
        int maxIterations,
        int restart,
        boolean smoothingNamed) {
    /**
     * A fixed discretisation.
     *
     * @param elements their number, unless a size is given
     * @param size their greatest length in the user's unit, unless a number is given
     * @param degree of the discontinuous unknowns
     * @param graded whether elements shrink towards corners
     * @param coarseElements the size of multigrid's coarsest level, unless the wavenumber chooses it
     */
    public record Grid(
            OptionalInt elements, OptionalDouble size, int degree, boolean graded, OptionalInt coarseElements) {}
}
