package org.helmgrid.api.internal;

import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;

/** Takes the place of a smoother or an inner product where there is no default, and says so when it is used. */
final class MissingSmoothing implements Smoother, InnerProduct {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "no default is installed";
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        throw missing("solver.smoother");
    }

    @Override
    public SparseMatrix inverseGram(Level level) {
        throw missing("solver.inner_product");
    }

    @Override
    public SparseMatrix localDirections(Level level) {
        throw missing("solver.inner_product");
    }

    private static InputException missing(String key) {
        return new InputException(
                key + ": one is needed and no default is installed; name one, or add the jar helmgrid-multigrid");
    }
}
