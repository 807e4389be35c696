package org.helmgrid.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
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
 * so each element is smoothed on its own scale. A singular block is left to the other levels. Thread-safe.
 */
public final class DipoleJacobi implements Smoother {
    /** Undamped, Jacobi would overshoot on the roughest error. {@code MultigridTest} holds the counts that this gives. */
    private static final double DAMPING = 0.75;
    /** Lone directions that make one task. */
    private static final int RUN = 2048;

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
    public int preference() {
        return 100;
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        SparseMatrix directions = innerProduct.localDirections(level);
        int[] lone = new int[directions.rows()];
        int count = 0;
        double[] damping = new double[lone.length];
        Map<Integer, List<Integer>> interiors = new LinkedHashMap<>();
        for (int d = 0; d < directions.rows(); d++) {
            int first = directions.start(d);
            // Orthogonal directions nearly diagonalise an operator of the second kind, so damping would only slow it.
            damping[d] = level.order(directions.column(first)) == 0 ? 1 : DAMPING;
            int element = directions.start(d + 1) == first + 1 ? level.interiorOf(directions.column(first)) : -1;
            if (element < 0) {
                lone[count++] = d;
            } else {
                interiors.computeIfAbsent(element, e -> new ArrayList<>()).add(d);
            }
        }
        BlockDiagonal inverse = new BlockDiagonal(invertLone(level, directions, Arrays.copyOf(lone, count), damping));
        for (List<Integer> members : interiors.values()) {
            int[] block = members.stream().mapToInt(Integer::intValue).toArray();
            SmallInverse.of(energies(level.operator(), directions, block))
                    .ifPresent(matrix -> inverse.add(block, matrix.scale(damping[block[0]])));
        }
        SparseMatrix expansion = directions.transpose();
        return LinearOperator.of(
                expansion.rows(), (x, y) -> y.setBlock(0, 0, expansion.times(inverse.apply(directions.times(x)))));
    }

    private static Diagonal invertLone(Level level, SparseMatrix directions, int[] lone, double[] damping) {
        StoredOperator operator = level.operator();
        Diagonal inverse = new Diagonal(directions.rows());
        level.workers().forEach((lone.length + RUN - 1) / RUN, run -> {
            for (int i = run * RUN; i < Math.min(lone.length, (run + 1) * RUN); i++) {
                int d = lone[i];
                Complex reciprocal = Complex.ONE.over(energy(operator, directions, d, d));
                if (reciprocal.isFinite()) {
                    inverse.set(d, reciprocal.times(damping[d]));
                }
            }
        });
        return inverse;
    }

    private static ComplexMatrix energies(StoredOperator operator, SparseMatrix directions, int[] block) {
        ComplexMatrix energies = new ComplexMatrix(block.length, block.length);
        for (int j = 0; j < block.length; j++) {
            for (int i = 0; i < block.length; i++) {
                energies.set(i, j, energy(operator, directions, block[i], block[j]));
            }
        }
        return energies;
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
