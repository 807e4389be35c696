package org.helmgrid.api.algebra;

import org.helmgrid.api.Complex;

/** An assembled matrix, dense or compressed. */
public interface StoredOperator extends LinearOperator {
    /** The memory that it holds, less what it shares with an operator from which it was derived. */
    long bytes();

    /** One entry. Cheap for unknowns that are neighbours, and thread-safe. */
    Complex entry(int row, int column);

    /** The Galerkin product PᵀAP, for a prolongation P whose columns each have local support. */
    StoredOperator coarsen(SparseMatrix prolongation);

    /**
     * A⁻¹, to about round-off times the condition number. This operator stays usable.
     *
     * @throws ArithmeticException if it is singular
     */
    LinearOperator factor();

    /** An approximation to A⁻¹ that costs about as much as assembling A, for an iteration to mend. By default the inverse itself. */
    default LinearOperator roughInverse() {
        return factor();
    }
}
