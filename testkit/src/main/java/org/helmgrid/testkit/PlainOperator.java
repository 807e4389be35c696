package org.helmgrid.testkit;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;

/** A stored operator by its definitions, with no thought of speed. Thread-safe. */
public final class PlainOperator implements StoredOperator {
    private final ComplexMatrix matrix;

    /** Keeps the matrix, which must not change afterwards. */
    public PlainOperator(ComplexMatrix matrix) {
        this.matrix = matrix;
    }

    @Override
    public int size() {
        return matrix.rows();
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        y.setBlock(0, 0, Matrices.product(matrix, x));
    }

    @Override
    public long bytes() {
        return 16L * size() * size();
    }

    @Override
    public Complex entry(int row, int column) {
        return matrix.get(row, column);
    }

    @Override
    public StoredOperator coarsen(SparseMatrix prolongation) {
        SparseMatrix restriction = prolongation.transpose();
        return new PlainOperator(
                restriction.times(restriction.times(matrix).transpose()).transpose());
    }

    @Override
    public LinearOperator factor() {
        return Matrices.operator(Matrices.inverse(matrix));
    }
}
