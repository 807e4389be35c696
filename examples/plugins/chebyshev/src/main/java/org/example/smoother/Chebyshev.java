package org.example.smoother;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;

/**
 * Two Jacobi steps J = D diag(DᵀVD)⁻¹ Dᵀ along the inner product's local directions D. They multiply the error by
 * (1 − JV/λ₁)(1 − JV/λ₂), where λ₁ and λ₂ are the Chebyshev points of the oscillating part of JV's spectrum. Thread-safe.
 */
public final class Chebyshev implements Smoother {
    private static final double FIRST_ROOT = 1.5 - 0.9 / Math.sqrt(2);
    private static final double SECOND_ROOT = 1.5 + 0.9 / Math.sqrt(2);

    @Override
    public String name() {
        return "chebyshev";
    }

    @Override
    public String description() {
        return "two Jacobi steps with Chebyshev's weights";
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        LinearOperator jacobi = jacobi(level, innerProduct.localDirections(level));
        return LinearOperator.of(jacobi.size(), (b, s) -> {
            jacobi.apply(b, s);
            s.scale(1 / FIRST_ROOT);
            ComplexMatrix residual = b.copy().add(-1, level.operator().apply(s));
            s.add(1 / SECOND_ROOT, jacobi.apply(residual));
        });
    }

    private static LinearOperator jacobi(Level level, SparseMatrix directions) {
        Complex[] energies = new Complex[directions.rows()];
        for (int d = 0; d < energies.length; d++) {
            energies[d] = Complex.ZERO;
            for (int i = directions.start(d); i < directions.start(d + 1); i++) {
                for (int j = directions.start(d); j < directions.start(d + 1); j++) {
                    Complex entry = level.operator().entry(directions.column(i), directions.column(j));
                    energies[d] = energies[d].plus(entry.times(directions.value(i) * directions.value(j)));
                }
            }
        }
        SparseMatrix back = directions.transpose();
        return LinearOperator.of(back.rows(), (x, y) -> {
            ComplexMatrix along = directions.times(x);
            for (int column = 0; column < along.columns(); column++) {
                for (int d = 0; d < energies.length; d++) {
                    along.set(d, column, along.get(d, column).over(energies[d]));
                }
            }
            y.setBlock(0, 0, back.times(along));
        });
    }
}
