package org.helmgrid.api.solver;

/**
 * How a multilevel preconditioner smooths. Immutable.
 *
 * @param smoother the step
 * @param innerProduct the step's base inner product
 * @param post whether to smooth after the coarse correction as well as before, which makes the cycle symmetric
 */
public record Smoothing(Smoother smoother, InnerProduct innerProduct, boolean post) {}
