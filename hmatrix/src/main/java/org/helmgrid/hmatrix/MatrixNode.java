package org.helmgrid.hmatrix;

/**
 * A subtree of a compressed matrix. A leaf's values are those of its unknowns; a branch's are what the bases of its
 * children make of theirs, one child after the other. The matrix is the sum, over all nodes, of their blocks acting on
 * their values. Immutable.
 */
final class MatrixNode {
    private static final MatrixNode[] NO_CHILDREN = {};

    final MatrixNode[] children;
    /** A leaf's unknowns. In a coarsened matrix several leaves may hold a share of one. */
    final int[] unknowns;
    /** A leaf's diagonal block, or the couplings between a branch's children. */
    final NodeBlock[] blocks;

    final ClusterBasis basis;
    /** The number of nodes in the subtree. */
    final int count;
    /** The memory of the subtree. */
    final long bytes;

    private MatrixNode(MatrixNode[] children, int[] unknowns, NodeBlock[] blocks, ClusterBasis basis) {
        this.children = children;
        this.unknowns = unknowns;
        this.blocks = blocks;
        this.basis = basis;
        int nodes = 1;
        long memory = ownBytes();
        for (MatrixNode child : children) {
            nodes += child.count;
            memory += child.bytes;
        }
        count = nodes;
        bytes = memory;
    }

    static MatrixNode leaf(int[] unknowns, DenseBlock diagonal, ClusterBasis basis) {
        return new MatrixNode(NO_CHILDREN, unknowns, new NodeBlock[] {diagonal}, basis);
    }

    static MatrixNode branch(MatrixNode[] children, NodeBlock[] couplings, ClusterBasis basis) {
        return new MatrixNode(children, Indices.NONE, couplings, basis);
    }

    boolean isLeaf() {
        return children.length == 0;
    }

    /** The number of its values. */
    int width() {
        return basis.width();
    }

    /** A leaf's whole matrix. */
    DenseBlock diagonal() {
        return (DenseBlock) blocks[0];
    }

    /** The work space that a product with any of its blocks needs. */
    int blockScratch() {
        int most = 0;
        for (NodeBlock block : blocks) {
            most = Math.max(most, block.scratch());
        }
        return most;
    }

    /** The memory of this node without its children. */
    long ownBytes() {
        long sum = 96 + 4L * unknowns.length + basis.bytes();
        for (NodeBlock block : blocks) {
            sum += block.bytes();
        }
        return sum;
    }
}
