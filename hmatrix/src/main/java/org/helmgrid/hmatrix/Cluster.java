package org.helmgrid.hmatrix;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of unknowns in the order of a {@link ClusterTree}, and what compression has made of it so far. */
final class Cluster {
    final int from;
    final int to;
    final Cluster[] children;
    /** Holds the supports. */
    final Extent box;

    /** The round in which it is compressed. */
    int round;
    /** Its unknowns that stand for all of them, as places in the tree's order. */
    int[] skeleton = Indices.NONE;
    /** For about how many unknowns each of those stands. */
    double[] masses = {};
    /** Its compressed form, set once its round is over. */
    @Nullable
    MatrixNode node;

    Cluster(int from, int to, Extent box, Cluster... children) {
        this.from = from;
        this.to = to;
        this.box = box;
        this.children = children;
    }

    int size() {
        return to - from;
    }

    boolean isLeaf() {
        return children.length == 0;
    }

    /** Its compressed form, which must exist. */
    MatrixNode compressed() {
        return Objects.requireNonNull(node);
    }
}
