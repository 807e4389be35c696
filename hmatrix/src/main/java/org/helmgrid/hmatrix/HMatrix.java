package org.helmgrid.hmatrix;

import java.util.Objects;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;

/** A compressed matrix A = SÂS, where the diagonal S is the scale and the tree holds Â. */
final class HMatrix implements StoredOperator {
    final TreeIndex layout;
    final Schedule schedule;
    final double[] scale;
    final boolean symmetric;
    /** The tolerance to which it was assembled. */
    final double tolerance;

    final Resources resources;
    final LoopChoice loops;
    private final TreeProduct product;
    private final long bytes;

    /** With the number of the tree's bytes that it shares with no finer matrix. */
    HMatrix(
            MatrixNode root,
            double[] scale,
            boolean symmetric,
            double tolerance,
            long ownBytes,
            Resources resources,
            LoopChoice loops) {
        this.loops = loops;
        this.scale = scale;
        this.symmetric = symmetric;
        this.tolerance = tolerance;
        this.resources = resources;
        layout = new TreeIndex(root, scale.length);
        schedule = new Schedule(layout, resources.workers());
        product = new TreeProduct(this);
        bytes = ownBytes + layout.bytes() + product.bytes() + 8L * scale.length;
    }

    @Override
    public int size() {
        return scale.length;
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        checkShapes(size(), x, y);
        product.apply(x, y);
    }

    /** Refuses vectors that do not fit an operator of that size. */
    static void checkShapes(int size, ComplexMatrix x, ComplexMatrix y) {
        if (x.rows() != size || y.rows() != size || x.columns() != y.columns()) {
            throw new IllegalArgumentException("an operator of size " + size + " cannot map " + x.rows() + " by "
                    + x.columns() + " values to " + y.rows() + " by " + y.columns());
        }
        if (x == y) {
            throw new IllegalArgumentException("the result must not overwrite the argument");
        }
    }

    @Override
    public Complex entry(int row, int column) {
        Objects.checkIndex(row, size());
        Objects.checkIndex(column, size());
        Complex sum = Complex.ZERO;
        for (int r = layout.firstShare[row]; r < layout.firstShare[row + 1]; r++) {
            for (int c = layout.firstShare[column]; c < layout.firstShare[column + 1]; c++) {
                sum = sum.plus(between(r, c));
            }
        }
        return sum.times(scale[row] * scale[column]);
    }

    /** The entry between two shares of unknowns. */
    private Complex between(int rowShare, int columnShare) {
        int rowLeaf = layout.shareLeaf[rowShare];
        int columnLeaf = layout.shareLeaf[columnShare];
        if (rowLeaf == columnLeaf) {
            return layout.nodes[rowLeaf]
                    .diagonal()
                    .get(layout.sharePosition[rowShare], layout.sharePosition[columnShare]);
        }
        int rowNode = topApart(rowLeaf, columnLeaf);
        int columnNode = topApart(columnLeaf, rowLeaf);
        double[] u = lift(rowShare, rowNode);
        double[] w = lift(columnShare, columnNode);
        int row = layout.start[rowNode];
        int column = layout.start[columnNode];
        if (u.length > 0 && w.length > 0) {
            for (NodeBlock block : layout.nodes[layout.parent[rowNode]].blocks) {
                if (block.row == row && block.column == column) {
                    return block.form(u, w);
                }
                if (symmetric && block.row == column && block.column == row) {
                    return block.form(w, u);
                }
            }
        }
        return Complex.ZERO;
    }

    /** The highest node that holds the first leaf but not the second. */
    private int topApart(int leaf, int other) {
        int node = leaf;
        while (!layout.holds(layout.parent[node], other)) {
            node = layout.parent[node];
        }
        return node;
    }

    /** What the bases from its leaf up to that node make of a share's unit vector. */
    private double[] lift(int share, int top) {
        int node = layout.shareLeaf[share];
        double[] values = new double[layout.nodes[node].width()];
        values[layout.sharePosition[share]] = 1;
        for (; node != top; node = layout.parent[node]) {
            double[] image = layout.nodes[node].basis.times(values);
            values = new double[layout.nodes[layout.parent[node]].width()];
            System.arraycopy(image, 0, values, layout.start[node], image.length);
        }
        return layout.nodes[top].basis.times(values);
    }

    @Override
    public StoredOperator coarsen(SparseMatrix prolongation) {
        if (prolongation.rows() != size()) {
            throw new IllegalArgumentException(
                    "the prolongation has " + prolongation.rows() + " rows, but the operator has " + size());
        }
        return new TreeCoarsening(this, prolongation).run();
    }

    @Override
    public LinearOperator factor() {
        return new SkeletonInverse(this);
    }
}
