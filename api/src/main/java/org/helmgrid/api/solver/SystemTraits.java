package org.helmgrid.api.solver;

/**
 * What is known of a linear system when a method is chosen for it. Immutable.
 *
 * @param unknowns its size
 * @param rightHandSides how many columns will be solved for
 * @param definite whether the matrix is known to be real, symmetric and positive definite
 * @param coarsens whether coarse levels are likely to pay. They do on a mesh that the user fixed; one made for an
 *     accuracy has too few unknowns to the wavelength
 * @param preconditionerGiven whether the preconditioner, or a part of it such as the smoother, is settled already
 */
public record SystemTraits(
        long unknowns, int rightHandSides, boolean definite, boolean coarsens, boolean preconditionerGiven) {}
