package org.helmgrid.krylov;

import org.helmgrid.api.algebra.ComplexMatrix;

/** One column's Krylov process, from one true residual to the next. Each step takes a product with B and one with A. */
interface Recurrence {
    /** The vector to which the preconditioner is applied next. */
    ComplexMatrix next();

    /** Takes its preconditioned image over, and gives the vector to which the operator is applied. */
    ComplexMatrix direction(ComplexMatrix preconditioned);

    /** Takes the direction's image over. Returns the norm of the residual, or NaN after a breakdown. */
    double advance(ComplexMatrix image);

    /** Whether it has no further step to offer. */
    boolean spent();

    /** Adds all its steps to x. */
    void correct(ComplexMatrix x);
}
