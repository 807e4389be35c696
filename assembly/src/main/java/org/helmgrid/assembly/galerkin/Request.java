package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * A block of a Galerkin matrix that is to be computed. Where rows and columns are the same object, the block is symmetric,
 * and only half of it is integrated.
 *
 * @param block zero at first
 */
record Request(Selection rows, Selection columns, Media media, Memo memo, double tolerance, ComplexMatrix block) {
    @SuppressWarnings("ReferenceEquality")
    boolean symmetric() {
        return rows == columns;
    }
}
