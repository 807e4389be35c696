package org.helmgrid.api.solver;

import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.LinearOperator;

/** The service that approximates the inverse of the Galerkin matrix. */
public interface Preconditioner extends Plugin {
    /** An approximation to the inverse of the finest level's operator. */
    LinearOperator build(Level finest, Smoothing smoothing);

    /** How near {@link #build} comes to the inverse. */
    default Kind kind() {
        return Kind.APPROXIMATE;
    }

    /** How near a preconditioner comes to the inverse. */
    enum Kind {
        /** It changes nothing, and costs nothing. */
        IDENTITY,
        /** It inverts what lies near, for a storage that sums waves. */
        LOCAL,

        /** It needs an iteration around it. */
        APPROXIMATE,
        /** It is the inverse but for round-off, so that applying it once is a solve. */
        EXACT
    }
}
