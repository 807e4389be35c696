package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.internal.VectorSwitch;

/**
 * A block of a Galerkin matrix that is to be computed. Where rows and columns are the same object, the block is symmetric,
 * and only half of it is integrated.
 *
 * @param block zero at first
 */
record Request(
        Selection rows,
        Selection columns,
        Regions regions,
        VectorSwitch<Products> products,
        Memo memo,
        double tolerance,
        ComplexMatrix block) {
    @SuppressWarnings("ReferenceEquality")
    boolean symmetric() {
        return rows == columns;
    }

    /** Where the column of a source group's term starts in the block's arrays. */
    int columnStart(int group, int term) {
        return columns.positionOf(group, term) * block.rows();
    }
}
