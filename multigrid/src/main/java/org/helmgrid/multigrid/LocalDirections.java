package org.helmgrid.multigrid;

import java.util.Arrays;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.Level;

/**
 * Chooses a level's local directions: its basis functions, with dipoles in place of constants where those would not do. On
 * an equation of the second kind, smoothing the constants themselves would amplify smooth error once on every level.
 */
final class LocalDirections {
    private static final int NONE = -1;

    private final Level level;
    /** A coarse function in which each function has a share; for a constant, the only one. */
    private final int[] parent;

    private final SparseMatrix.Builder rows;
    private int count;

    private LocalDirections(Level level) {
        this.level = level;
        parent = new int[level.operator().size()];
        rows = new SparseMatrix.Builder(2 * parent.length);
        Arrays.fill(parent, NONE);
        level.coarser().ifPresent(coarser -> {
            SparseMatrix children = coarser.prolongation().transpose();
            for (int j = 0; j < children.rows(); j++) {
                for (int k = children.start(j); k < children.start(j + 1); k++) {
                    parent[children.column(k)] = j;
                }
            }
        });
    }

    /** @param weak whether constants of order −1 give way to the dipoles between them */
    static SparseMatrix of(Level level, boolean weak) {
        LocalDirections directions = new LocalDirections(level);
        for (int i = 0; i < directions.parent.length; i++) {
            directions.addFor(i, weak);
        }
        return directions.rows.build(directions.count, directions.parent.length);
    }

    private void addFor(int i, boolean weak) {
        int next = level.next(i);
        boolean constant = level.degree(i) == 0;
        // A loop of two elements has one dipole, not the same one twice.
        boolean paired = next >= 0 && (level.next(next) != i || i < next);
        if (constant && weak && level.order(i) < 0) {
            if (paired) {
                addDipole(i, next);
            }
        } else if (constant && level.order(i) == 0 && parent[i] != NONE) {
            // Haar's wavelets: orthogonal in L² to each other and to the coarser level.
            if (paired && parent[next] == parent[i]) {
                addDipole(i, next);
            }
        } else {
            rows.add(count++, i, 1);
        }
    }

    private void addDipole(int i, int next) {
        rows.add(count, i, 1 / level.length(i));
        rows.add(count++, next, -1 / level.length(next));
    }
}
