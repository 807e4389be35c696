package org.helmgrid.pipeline.modes;

/**
 * What all solves of one pass over a window share, so that they sample one meromorphic function.
 *
 * @param accuracy for which the mesh is designed
 * @param highest the |κ| for which it is designed
 * @param width the number of sums of probes in a set, which is more than any multiplicity
 */
public record Fineness(double accuracy, double highest, int width) {

    /** A mesh for more digits would only add round-off. */
    static final double FINEST = 1e-13;

    /** The relative noise of a response. Most of the matrix's error varies smoothly with κ, so it is well below the tolerance. */
    double noise() {
        return Math.max(1e-15, 0.03 * tolerance());
    }

    /** The relative tolerance of the matrix. */
    public double tolerance() {
        return Math.max(3e-15, 1e-3 * accuracy);
    }
}
