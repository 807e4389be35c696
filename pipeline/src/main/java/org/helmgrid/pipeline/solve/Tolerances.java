package org.helmgrid.pipeline.solve;

import org.helmgrid.pipeline.model.Controls;

/**
 * How exactly the parts of a solve other than the mesh must work, each relative to its own size.
 *
 * @param compression of the matrix, and of its quadrature
 * @param residual of the iteration
 * @param summing of the fields from the densities
 */
record Tolerances(double compression, double residual, double summing) {
    /** The share of the accuracy that the matrix and the iteration may each cost. */
    private static final double SHARE = 2e-3;

    private static final double TIGHTEST = 1e-15;
    /** No iteration gets reliably below this. */
    private static final double TIGHTEST_RESIDUAL = 1e-13;

    /** The user's, and else those that give the accuracy in outputs which amplify errors that many times. */
    static Tolerances of(Controls options, double accuracy, double amplification) {
        double allowed = Math.max(TIGHTEST, SHARE * accuracy / amplification);
        return new Tolerances(
                options.compression().orElse(allowed),
                options.tolerance().orElse(Math.max(TIGHTEST_RESIDUAL, allowed)),
                Math.max(TIGHTEST, allowed / 10));
    }

    /** Whether solving again with these would gain anything over the others. */
    boolean tighterThan(Tolerances others) {
        return compression < others.compression / 2;
    }
}
