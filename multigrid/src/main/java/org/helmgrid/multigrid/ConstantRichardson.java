package org.helmgrid.multigrid;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;

/**
 * The smoother {@code richardson-constant}, the paper's shortcut: λh hardly depends on the mesh, so R = Aᵀ/0.6 needs no
 * eigenvalue and no Laplace matrix. Where lengths differ it is H^½ G H^½ / 0.6, with G the inverse Gram matrix, which is
 * symmetric. The constant is that of the single layer on piecewise constants; any other basis function takes twice its
 * own Rayleigh quotient for λ. Thread-safe.
 */
public final class ConstantRichardson implements Smoother {
    /** λh is 0.567 on a straight line, 0.575 on a square and 0.60 on an equilateral triangle. */
    private static final double EIGENVALUE_TIMES_LENGTH = 0.6;

    /** The smoother. */
    public ConstantRichardson() {}

    @Override
    public String name() {
        return "richardson-constant";
    }

    @Override
    public String description() {
        return "the paper's shortcut: a constant in place of the eigenvalue";
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        SparseMatrix inverseGram = innerProduct.inverseGram(level);
        Diagonal scaling = new Diagonal(inverseGram.rows());
        for (int i = 0; i < inverseGram.rows(); i++) {
            Complex eigenvalue = level.order(i) < 0 && level.degree(i) == 0
                    ? Complex.of(EIGENVALUE_TIMES_LENGTH / level.length(i))
                    : level.operator().entry(i, i).times(2 * diagonal(inverseGram, i));
            scaling.set(i, eigenvalue.isZero() ? Complex.ZERO : Diagonal.inverseRoot(eigenvalue));
        }
        return scaling.around(inverseGram);
    }

    private static double diagonal(SparseMatrix matrix, int i) {
        double sum = 0;
        for (int k = matrix.start(i); k < matrix.start(i + 1); k++) {
            sum += matrix.column(k) == i ? matrix.value(k) : 0;
        }
        return sum;
    }
}
