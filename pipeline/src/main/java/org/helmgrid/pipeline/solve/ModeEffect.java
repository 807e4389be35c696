package org.helmgrid.pipeline.solve;

/**
 * What a system's {@link WeakestMode} means for the error.
 *
 * @param gain how many times it can amplify an error
 * @param drift by how much of itself its eigenvalue differs at the check degrees
 * @param residualShare the error of the matrix that a relative residual of 1 amounts to
 */
record ModeEffect(double gain, double drift, double residualShare) {
    static final ModeEffect NONE = new ModeEffect(0, 0, 1);
}
