package org.helmgrid.api.solver;

import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.LinearOperator;

/** The service that approximates the inverse of the Galerkin matrix. */
public interface Preconditioner extends Plugin {
    /** An approximation to the inverse of the finest level's operator. */
    LinearOperator build(Level finest, Smoothing smoothing);
}
