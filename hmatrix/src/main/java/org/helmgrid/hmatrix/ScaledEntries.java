package org.helmgrid.hmatrix;

import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;

/**
 * The entries in a tree's order, with each row and column times the geometric mean of its two weights. One scale for both
 * lets rows and columns share a basis. Thread-safe.
 */
final class ScaledEntries {
    /** No entry is asked for more exactly than this. */
    private static final double FINEST = 1e-14;

    final MatrixEntries source;
    final ClusterTree tree;
    /** The geometric mean at each place. */
    final double[] weights;
    /** The root of row weight over column weight at each place. */
    final double[] tilts;

    ScaledEntries(MatrixEntries source, ClusterTree tree) {
        this.source = source;
        this.tree = tree;
        weights = new double[source.size()];
        tilts = new double[weights.length];
        for (int place = 0; place < weights.length; place++) {
            int unknown = tree.unknowns[place];
            double row = source.rowWeight(unknown);
            double column = source.columnWeight(unknown);
            if (!(row > 0 && column > 0 && Double.isFinite(row * column))) {
                throw new InputException("unknown " + unknown + " has the weights " + row + " and " + column
                        + "; both must be positive and finite");
            }
            weights[place] = Math.sqrt(row * column);
            tilts[place] = row / weights[place];
        }
    }

    /** The S of A = SÂS, by unknown. */
    double[] scale() {
        double[] scale = new double[weights.length];
        for (int place = 0; place < scale.length; place++) {
            scale[tree.unknowns[place]] = 1 / weights[place];
        }
        return scale;
    }

    int[] unknowns(int[] places) {
        return Indices.pick(tree.unknowns, places);
    }

    /** The most by which a weighted entry at those places exceeds that of Â. */
    double largestTilt(int[] rows, int[] columns) {
        double highest = 0;
        for (int row : rows) {
            highest = Math.max(highest, tilts[row]);
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int column : columns) {
            lowest = Math.min(lowest, tilts[column]);
        }
        return highest / lowest;
    }

    /** The tolerance to ask the source for, where that one is wanted. */
    static double attainable(double tolerance) {
        return Math.max(FINEST, tolerance);
    }

    /** The source's own entries at those places, which are not to be changed. */
    ComplexMatrix unscaled(int[] rows, int[] columns, double tolerance) {
        ComplexMatrix block = source.block(unknowns(rows), unknowns(columns), attainable(tolerance));
        if (block.rows() != rows.length || block.columns() != columns.length) {
            throw new InputException("the matrix returned a block of " + block.rows() + " by " + block.columns()
                    + " when asked for " + rows.length + " by " + columns.length);
        }
        return block;
    }

    /** The entries of Â at those places. */
    ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        ComplexMatrix raw = unscaled(rows, columns, tolerance);
        ComplexMatrix block = new ComplexMatrix(rows.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                int at = i + j * rows.length;
                double weight = weights[rows[i]] * weights[columns[j]];
                block.re()[at] = weight * raw.re()[at];
                block.im()[at] = weight * raw.im()[at];
                if (!Double.isFinite(raw.re()[at] + raw.im()[at])) {
                    throw new InputException("the matrix entry in row " + tree.unknowns[rows[i]] + " and column "
                            + tree.unknowns[columns[j]] + " is not finite");
                }
            }
        }
        return block;
    }
}
