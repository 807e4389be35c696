package org.helmgrid.hmatrix;

import java.util.Arrays;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * Multiplies by a compressed matrix. On the way up the tree, each node's basis condenses its values for its parent. On
 * the way down, each node expands what its parent hands it and adds the products with its own blocks. The work space is
 * kept between products, so one thread at a time.
 */
final class TreeProduct {
    /** Columns that pass through a node while it is in the cache. */
    private static final int MOST_COLUMNS = 16;
    /** Fewer columns go together where their work space would take more than these 64 MiB. */
    private static final int MOST_WORK_DOUBLES = 1 << 23;
    /** The scalar loops read about a double a nanosecond. */
    private static final int BYTES_PER_NANO = 8;

    private final HMatrix matrix;
    private final WorkLayout places;
    private final boolean hasVoid;
    private double[][] work = {};

    /** For a matrix whose tree and schedule are set. */
    TreeProduct(HMatrix matrix) {
        this.matrix = matrix;
        places = new WorkLayout(matrix.layout, matrix.schedule);
        hasVoid = matrix.layout.hasVoid();
    }

    /** The memory for products with one column. */
    long bytes() {
        return places.bytes();
    }

    /** y ← Ax. */
    void apply(ComplexMatrix x, ComplexMatrix y) {
        int batch = Math.min(x.columns(), Math.max(1, Math.min(MOST_COLUMNS, MOST_WORK_DOUBLES / places.length())));
        if (work.length < batch) {
            work = new double[batch][places.length()];
        }
        if (hasVoid) {
            Arrays.fill(y.re(), 0);
            Arrays.fill(y.im(), 0);
        }
        for (int first = 0; first < x.columns(); first += batch) {
            ColumnProduct[] columns = new ColumnProduct[Math.min(batch, x.columns() - first)];
            StripLoops loops = matrix.loops.forProducts(matrix.layout.nodes[0].bytes / BYTES_PER_NANO * columns.length);
            for (int c = 0; c < columns.length; c++) {
                columns[c] = new ColumnProduct(matrix, places, work[c], loops, x, y, first + c);
            }
            multiply(columns);
        }
    }

    private void multiply(ColumnProduct[] columns) {
        matrix.schedule.upward(columns.length, (task, node) -> up(columns, task, node));
        matrix.schedule.downward(columns.length, (task, node) -> down(columns, task, node));
        for (ColumnProduct column : columns) {
            column.addDeferred();
        }
    }

    private static void up(ColumnProduct[] columns, int task, int node) {
        if (node > 0) {
            for (ColumnProduct column : columns) {
                column.condense(task, node);
            }
        }
    }

    private void down(ColumnProduct[] columns, int task, int node) {
        if (node == 0 && !matrix.layout.nodes[0].isLeaf()) {
            coupleRoot(columns);
        } else {
            for (ColumnProduct column : columns) {
                column.expand(task, node);
            }
        }
    }

    /** The root may hold most of the matrix, so threads share its blocks, each adding to a partial sum of its own. */
    private void coupleRoot(ColumnProduct[] columns) {
        NodeBlock[] blocks = matrix.layout.nodes[0].blocks;
        int parts = places.rootSums.length;
        matrix.resources.workers().forEach(parts, part -> {
            for (ColumnProduct column : columns) {
                column.clearRootSum(part);
            }
            for (int b = part; b < blocks.length; b += parts) {
                for (ColumnProduct column : columns) {
                    column.addToRootSum(part, blocks[b]);
                }
            }
        });
        for (ColumnProduct column : columns) {
            column.joinRootSums();
        }
    }
}
