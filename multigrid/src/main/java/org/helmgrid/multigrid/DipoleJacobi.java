package org.helmgrid.multigrid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;

/**
 * The smoother {@code dipole-jacobi}: R = ω D diag(DᵀVD)⁻¹ Dᵀ, where the columns of D are the inner product's local
 * directions, and those inside one element form a block. It reads only entries between neighbours and needs no eigenvalue,
 * so each element is smoothed on its own scale. Thread-safe.
 */
public final class DipoleJacobi implements Smoother {
    private static final double DAMPING = 0.75;

    /** The smoother. */
    public DipoleJacobi() {}

    @Override
    public String name() {
        return "dipole-jacobi";
    }

    @Override
    public String description() {
        return "damped Jacobi along local dipoles; for any mesh, degree and boundary condition";
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        SparseMatrix directions = innerProduct.localDirections(level);
        BlockDiagonal inverse = new BlockDiagonal(directions.rows());
        Map<Integer, List<Integer>> interiors = new LinkedHashMap<>();
        for (int d = 0; d < directions.rows(); d++) {
            int first = directions.start(d);
            int element = directions.start(d + 1) == first + 1 ? level.interiorOf(directions.column(first)) : -1;
            if (element < 0) {
                invert(level, directions, new int[] {d}, inverse);
            } else {
                interiors.computeIfAbsent(element, e -> new ArrayList<>()).add(d);
            }
        }
        for (List<Integer> block : interiors.values()) {
            invert(level, directions, block.stream().mapToInt(Integer::intValue).toArray(), inverse);
        }
        SparseMatrix expansion = directions.transpose();
        return LinearOperator.of(
                expansion.rows(), (x, y) -> y.setBlock(0, 0, expansion.times(inverse.apply(directions.times(x)))));
    }

    /** A singular block is left to the other levels. */
    private static void invert(Level level, SparseMatrix directions, int[] block, BlockDiagonal inverse) {
        StoredOperator operator = level.operator();
        ComplexMatrix energies = new ComplexMatrix(block.length, block.length);
        for (int j = 0; j < block.length; j++) {
            for (int i = 0; i < block.length; i++) {
                energies.set(i, j, energy(operator, directions, block[i], block[j]));
            }
        }
        // Orthogonal directions nearly diagonalise an operator of the second kind, so damping would only slow it.
        double damping = level.order(directions.column(directions.start(block[0]))) == 0 ? 1 : DAMPING;
        SmallInverse.of(energies).ifPresent(matrix -> inverse.add(block, matrix.scale(damping)));
    }

    private static Complex energy(StoredOperator operator, SparseMatrix directions, int test, int trial) {
        Complex sum = Complex.ZERO;
        for (int k = directions.start(test); k < directions.start(test + 1); k++) {
            for (int m = directions.start(trial); m < directions.start(trial + 1); m++) {
                sum = sum.plus(operator.entry(directions.column(k), directions.column(m))
                        .times(directions.value(k) * directions.value(m)));
            }
        }
        return sum;
    }
}
