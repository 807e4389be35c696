package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;

/**
 * An approximate inverse of a large root, by block elimination with every tile off the diagonal kept in low rank. At high
 * frequency a piece of the boundary sends out as many waves as it has skeleton unknowns, but any one other piece receives
 * only the few that travel its way. Thread-safe.
 */
final class TiledInverse implements LinearOperator {
    /** Where tiles keep more than this share of their width as rank, plain elimination is faster. */
    private static final double MOST_RANK = 0.3;

    private final int size;
    private final int[][] groups;
    private final Resources resources;
    private final LinearOperator[] pivots;
    /** Below the diagonal L, and above it U with a unit diagonal, where the pivots are the diagonal of L. */
    private final LowRank[][] tiles;

    private TiledInverse(int size, int[][] groups, Resources resources) {
        this.size = size;
        this.groups = groups;
        this.resources = resources;
        pivots = new LinearOperator[groups.length];
        tiles = new LowRank[groups.length][groups.length];
    }

    /**
     * The inverse, unless the tiles are not of low rank or one on the diagonal is singular. A is left as it is.
     *
     * @param groups the rows, and columns, of each tile
     * @param threshold the largest entry that may be dropped
     */
    static Optional<LinearOperator> attempt(
            ComplexMatrix a, boolean symmetric, int[][] groups, double threshold, Resources resources) {
        TiledInverse inverse = new TiledInverse(a.rows(), groups, resources);
        long ranks = 0;
        long widths = 0;
        for (int k = 0; k < groups.length; k++) {
            try {
                inverse.eliminate(a, symmetric, k, threshold);
            } catch (ArithmeticException singular) {
                return Optional.empty();
            }
            for (int j = k + 1; j < groups.length; j++) {
                ranks += inverse.tiles[k][j].rank();
                widths += Math.min(groups[k].length, groups[j].length);
            }

            if (ranks > MOST_RANK * widths) {
                return Optional.empty();
            }
        }
        return Optional.of(inverse);
    }

    private void eliminate(ComplexMatrix a, boolean symmetric, int k, double threshold) {
        pivots[k] = Pivoting.invert(updated(a, k, k), resources);
        resources.workers().forEach(groups.length - k - 1, offset -> {
            int j = k + 1 + offset;
            LowRank upper = LowRank.of(updated(a, k, j), threshold, resources);
            tiles[k][j] = new LowRank(pivots[k].apply(upper.left), upper.right);
            tiles[j][k] = symmetric ? upper.transpose() : LowRank.of(updated(a, j, k), threshold, resources);
        });
    }

    /** A tile of the Schur complement that the steps before its row and column leave. */
    private ComplexMatrix updated(ComplexMatrix a, int i, int j) {
        List<LowRank> terms = new ArrayList<>();
        for (int l = 0; l < Math.min(i, j); l++) {
            terms.add(tiles[i][l].times(tiles[l][j], resources));
        }
        ComplexMatrix tile = Indices.select(a, groups[i], groups[j]);
        LowRank.sum(terms, tile.rows(), tile.columns()).subtractFrom(tile, resources);
        return tile;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void apply(ComplexMatrix b, ComplexMatrix x) {
        ComplexMatrix[] parts = new ComplexMatrix[groups.length];
        Arrays.setAll(parts, k -> Indices.select(b, groups[k]));
        for (int k = 0; k < parts.length; k++) {
            parts[k] = pivots[k].apply(parts[k]);
            substitute(parts, k, k + 1, parts.length);
        }
        x.setBlock(0, 0, new ComplexMatrix(size, b.columns()));
        for (int k = parts.length - 1; k >= 0; k--) {
            substitute(parts, k, 0, k);
            Indices.add(parts[k], x, groups[k]);
        }
    }

    private void substitute(ComplexMatrix[] parts, int known, int from, int to) {
        resources
                .workers()
                .forEach(
                        to - from,
                        i -> tiles[from + i][known].subtractProduct(parts[known], parts[from + i], resources));
    }
}
