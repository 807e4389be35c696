package org.helmgrid.hmatrix;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;

/**
 * A coupling LRᵀ between distant parts of the root. Each part sends out as many waves as it has skeleton unknowns, but the
 * other receives only the few that travel its way. Immutable.
 */
final class LowRankBlock extends NodeBlock {
    /** Factors that take more than this share of the dense block's memory do not repay their second pass. */
    private static final double MOST_MEMORY_SHARE = 0.7;

    private final DenseBlock left;
    private final DenseBlock right;
    private final Resources resources;

    private LowRankBlock(Kind kind, int row, int column, LowRank factors, Resources resources) {
        super(kind, row, column);
        // As mirrored blocks, the factors have the padding that a transposed product needs.
        left = new DenseBlock(Kind.MIRRORED, 0, 0, factors.left);
        right = new DenseBlock(Kind.MIRRORED, 0, 0, factors.right.transpose());
        this.resources = resources;
    }

    /** The matrix in low rank, with no entry off by more than the threshold, or else dense if that is hardly larger. */
    static NodeBlock orDense(
            Kind kind, int row, int column, ComplexMatrix matrix, double threshold, Resources resources) {
        int most = (int) (MOST_MEMORY_SHARE * matrix.rows() * matrix.columns() / (matrix.rows() + matrix.columns()));
        LowRank factors = LowRank.of(matrix.copy(), threshold, most, resources);
        return factors.rank() < most
                ? new LowRankBlock(kind, row, column, factors, resources)
                : new DenseBlock(kind, row, column, matrix);
    }

    @Override
    long bytes() {
        return 40 + left.bytes() + right.bytes();
    }

    @Override
    Complex form(double[] u, double[] w) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < left.columns; k++) {
            sum = sum.plus(left.columnTimes(k, u).times(right.columnTimes(k, w)));
        }
        return sum;
    }

    @Override
    ComplexMatrix matrix() {
        ComplexMatrix matrix = new ComplexMatrix(left.rows, right.rows);
        resources.backend().addProduct(1, left.matrix(), right.matrix().transpose(), matrix, resources.workers());
        return matrix;
    }

    @Override
    int scratch() {
        return StripLoops.padded(left.columns);
    }

    @Override
    void addProduct(StripLoops loops, double[] v, int x, int y, int scratch, int gap) {
        pass(right, left, loops, v, x + column, y + row, scratch, gap);
        if (kind == Kind.MIRRORED) {
            pass(left, right, loops, v, x + row, y + column, scratch, gap);
        }
    }

    /** y ← y + second·firstᵀ·x. */
    private void pass(
            DenseBlock first, DenseBlock second, StripLoops loops, double[] v, int x, int y, int middle, int gap) {
        Arrays.fill(v, middle, middle + scratch(), 0);
        Arrays.fill(v, middle + gap, middle + gap + scratch(), 0);
        first.addTransposed(loops, 0, first.height(), v, x, middle, gap);
        second.addDirect(loops, 0, second.height(), v, middle, y, gap);
    }
}
