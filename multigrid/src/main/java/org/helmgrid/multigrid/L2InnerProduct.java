package org.helmgrid.multigrid;

import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;

/**
 * The inner product {@code l2}, with the Gram matrix cut to its diagonal, which is exact for Legendre polynomials. It
 * suits orders 0 and 1. On the single layer it damps the smooth error and leaves the rough, so counts grow. Thread-safe.
 */
public final class L2InnerProduct implements InnerProduct {
    /** The inner product. */
    public L2InnerProduct() {}

    @Override
    public String name() {
        return "l2";
    }

    @Override
    public String description() {
        return "the plain L2 inner product; on the single layer, iterations grow with the mesh";
    }

    @Override
    public SparseMatrix inverseGram(Level level) {
        int size = level.operator().size();
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(size);
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, 1 / level.mass(i));
        }
        return matrix.build(size, size);
    }

    @Override
    public SparseMatrix localDirections(Level level) {
        return LocalDirections.of(level, false);
    }
}
