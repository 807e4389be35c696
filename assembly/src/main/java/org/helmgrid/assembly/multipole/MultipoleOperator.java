package org.helmgrid.assembly.multipole;

import org.helmgrid.api.Complex;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.assembly.dense.DenseStorage;

/**
 * A matrix that is known by its product, and whose entries are computed again when they are asked for.
 *
 * @param entries its entries
 * @param product its action
 * @param bytes what that holds
 * @param leafSpread the size of a leaf
 * @param tolerance that of the entries
 * @param resources what it runs on
 */
record MultipoleOperator(
        MatrixEntries entries,
        LinearOperator product,
        long bytes,
        double leafSpread,
        double tolerance,
        Resources resources)
        implements StoredOperator {
    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        if (x.rows() != size() || y.rows() != size() || x.columns() != y.columns()) {
            throw new IllegalArgumentException("the shapes do not fit an operator of size " + size());
        }
        product.apply(x, y);
    }

    @Override
    public Complex entry(int row, int column) {
        return entries.block(new int[] {row}, new int[] {column}, tolerance).get(0, 0);
    }

    @Override
    public StoredOperator coarsen(SparseMatrix prolongation) {
        SparseMatrix restriction = prolongation.transpose();
        LinearOperator coarse = LinearOperator.of(
                restriction.rows(), (x, y) -> y.setBlock(0, 0, restriction.times(apply(prolongation.times(x)))));
        return new MultipoleOperator(
                new CoarseEntries(entries, restriction), coarse, 0, leafSpread, tolerance, resources);
    }

    /** It has no factorisation of its own, so this one is dense. */
    @Override
    public LinearOperator factor() {
        if (32.0 * size() * size() > Runtime.getRuntime().maxMemory()) {
            throw new LimitException(
                    "operator: multipole could factorise its " + size()
                            + " unknowns only in full, which would not fit in memory; leave solver.method and solver.preconditioner out, or use operator: hmatrix");
        }
        return new DenseStorage().assemble(entries, tolerance, resources).factor();
    }

    @Override
    public LinearOperator roughInverse() {
        return NearInverse.of(entries, leafSpread, tolerance, resources);
    }
}
