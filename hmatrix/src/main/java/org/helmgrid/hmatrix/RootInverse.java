package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;

/** Inverts the last front: a small one by elimination, and a large one by iterative refinement of a {@link TiledInverse}. */
final class RootInverse {
    /** Narrower tiles, or fewer, keep too much of their width as rank to beat plain elimination. */
    private static final int LEAST_TILE = 120;

    private static final int LEAST_TILES = 7;
    /** Each costs every later solve a product with the root; a rougher inverse is given up. */
    private static final int MOST_REFINEMENTS = 4;
    /** The relative residual to reach, unless the matrix itself is more exact. */
    private static final double ROUND_OFF = 1e-12;
    /** Tiles are cut off no finer than this, since a second pass squares the error anyway. */
    private static final double FINEST = 1e-8;

    /** Nor coarser than this, which would need too many refinements. */
    private static final double COARSEST = 1e-5;

    private RootInverse() {}

    /** The inverse of the front of that matrix's root, which may be overwritten. The result is thread-safe. */
    static LinearOperator of(Front front, HMatrix matrix) {
        ComplexMatrix a = front.matrix;
        Resources resources = matrix.resources;
        int[][] groups = groups(front);
        if (groups.length < LEAST_TILES) {
            return Pivoting.invert(a, resources);
        }
        double[] diagonal = new double[a.rows()];
        Arrays.setAll(diagonal, i -> a.get(i, i).abs());
        Arrays.sort(diagonal);
        double threshold = Math.min(COARSEST, Math.max(FINEST, matrix.tolerance)) * diagonal[diagonal.length / 2];
        return TiledInverse.attempt(a, matrix.symmetric, groups, threshold, resources)
                .flatMap(rough -> refine(a, rough, Math.min(ROUND_OFF, matrix.tolerance), resources))
                .orElseGet(() -> Pivoting.invert(a, resources));
    }

    /** The unknowns of the front's parts, with small parts joined and a shared unknown given to the first. */
    private static int[][] groups(Front front) {
        List<int[]> groups = new ArrayList<>();
        boolean[] taken = new boolean[front.unknowns.length];
        int[] order = new int[taken.length];
        int first = 0;
        int count = 0;
        for (int[] part : front.positions) {
            for (int position : part) {
                if (!taken[position]) {
                    taken[position] = true;
                    order[count++] = position;
                }
            }
            if (count - first >= LEAST_TILE || (count > first && count == order.length)) {
                groups.add(Arrays.copyOfRange(order, first, count));
                first = count;
            }
        }
        return groups.toArray(int[][]::new);
    }

    /** The number of refinements is fixed on a random vector, so that the result is a linear map. */
    private static Optional<LinearOperator> refine(
            ComplexMatrix a, LinearOperator rough, double goal, Resources resources) {
        ComplexMatrix probe = new ComplexMatrix(a.rows(), 1);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(probe.re(), i -> random.nextDouble(-1, 1));
        ComplexMatrix b = new ComplexMatrix(a.rows(), 1);
        resources.backend().addProduct(1, a, probe, b, resources.workers());
        ComplexMatrix x = rough.apply(b);
        for (int count = 0; count <= MOST_REFINEMENTS; count++) {
            ComplexMatrix residual = residual(a, x, b, resources);

            if (residual.norm(0) <= goal * b.norm(0)) {
                return Optional.of(refined(a, rough, count, resources));
            }
            x.add(1, rough.apply(residual));
        }
        return Optional.empty();
    }

    private static LinearOperator refined(ComplexMatrix a, LinearOperator rough, int count, Resources resources) {
        return LinearOperator.of(a.rows(), (b, x) -> {
            rough.apply(b, x);
            for (int step = 0; step < count; step++) {
                x.add(1, rough.apply(residual(a, x, b, resources)));
            }
        });
    }

    private static ComplexMatrix residual(ComplexMatrix a, ComplexMatrix x, ComplexMatrix b, Resources resources) {
        ComplexMatrix residual = b.copy();
        resources.backend().addProduct(-1, a, x, residual, resources.workers());
        return residual;
    }
}
