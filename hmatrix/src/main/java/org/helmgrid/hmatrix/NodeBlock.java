package org.helmgrid.hmatrix;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** A complex block of a node's own matrix. Immutable. */
abstract sealed class NodeBlock permits DenseBlock, LowRankBlock {
    /** What a block stands for. */
    enum Kind {
        /** Itself alone. */
        PLAIN,
        /** Itself, and its transpose on the other side of the diagonal. */
        MIRRORED,
        /** A symmetric block on the diagonal, of which each strip is stored as far as the diagonal. */
        SYMMETRIC
    }

    final Kind kind;
    /** The row of the node at which it starts. */
    final int row;
    /** The column, likewise. */
    final int column;

    NodeBlock(Kind kind, int row, int column) {
        this.kind = kind;
        this.row = row;
        this.column = column;
    }

    /** The block that is a leaf's whole matrix. */
    static DenseBlock diagonal(ComplexMatrix matrix, boolean symmetric) {
        return new DenseBlock(symmetric ? Kind.SYMMETRIC : Kind.PLAIN, 0, 0, matrix);
    }

    abstract long bytes();

    /** uᵀBw, for real u and w. */
    abstract Complex form(double[] u, double[] w);

    /** The entries, unpacked. */
    abstract ComplexMatrix matrix();

    /** The work space that {@link #addProduct} needs. */
    abstract int scratch();

    /** Adds its share of the node's product to y, for vectors laid out as in {@link StripLoops}. */
    abstract void addProduct(StripLoops loops, double[] v, int x, int y, int scratch, int gap);
}
