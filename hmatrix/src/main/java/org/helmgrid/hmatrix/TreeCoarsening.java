package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The Galerkin product PᵀAP, without any further approximation. P acts on the leaves alone, leaves that have become small
 * are merged, and everything above them is shared with the fine matrix.
 */
final class TreeCoarsening {
    /** The arithmetic on a node, in readings of it. */
    private static final int PASSES = 20;

    private final HMatrix fine;
    private final SparseMatrix prolongation;
    private final double[] scale;
    /** For each node what became of it: a front for as long as it may still be merged, and then a node. */
    private final @Nullable Front[] fronts;

    private final MatrixNode[] nodes;
    private final AtomicLong ownBytes = new AtomicLong();

    TreeCoarsening(HMatrix fine, SparseMatrix prolongation) {
        this.fine = fine;
        this.prolongation = prolongation;
        fronts = new Front[fine.layout.nodes.length];
        nodes = new MatrixNode[fronts.length];
        // This scale gives the scaled prolongation columns of unit length.
        scale = new double[prolongation.columns()];
        for (int i = 0; i < prolongation.rows(); i++) {
            for (int k = prolongation.start(i); k < prolongation.start(i + 1); k++) {
                double value = fine.scale[i] * prolongation.value(k);
                scale[prolongation.column(k)] += value * value;
            }
        }
        for (int j = 0; j < scale.length; j++) {
            scale[j] = scale[j] > 0 ? Math.sqrt(scale[j]) : 1;
        }
    }

    HMatrix run() {
        fine.schedule.upward(PASSES, (task, n) -> visit(n));
        MatrixNode root = finish(0);
        return new HMatrix(root, scale, fine.symmetric, fine.tolerance, ownBytes.get(), fine.resources, fine.loops);
    }

    private void visit(int n) {
        MatrixNode node = fine.layout.nodes[n];
        if (node.isLeaf()) {
            fronts[n] = restrict(node);
            return;
        }
        int[] children = fine.layout.children(n);
        Front[] parts = Arrays.stream(children)
                .mapToObj(c -> fronts[c])
                .filter(Objects::nonNull)
                .toArray(Front[]::new);
        if (parts.length == children.length && mergingPays(node, parts)) {
            fronts[n] = Front.merge(node, parts, fine);
            for (int child : children) {
                fronts[child] = null;
            }
        } else {
            nodes[n] = MatrixNode.branch(
                    Arrays.stream(children).mapToObj(this::finish).toArray(MatrixNode[]::new), node.blocks, node.basis);
        }
    }

    private MatrixNode finish(int n) {
        Front front = fronts[n];
        if (front != null) {
            fronts[n] = null;
            nodes[n] = front.toLeaf(fine.symmetric);
            ownBytes.addAndGet(nodes[n].bytes);
        }
        return nodes[n];
    }

    /** Whether a product would read less from one leaf than from the branch and its leaves. */
    private boolean mergingPays(MatrixNode branch, Front[] parts) {
        long apart = branch.ownBytes() + branch.basis.bytes();
        int size = 0;
        for (Front part : parts) {
            apart += traffic(part.unknowns.length, part.basis.rank);
            size += part.unknowns.length;
        }
        return traffic(size, branch.basis.rank) <= apart;
    }

    private long traffic(long size, int rank) {
        return (fine.symmetric ? 8 : 16) * size * size + 16 * size * rank;
    }

    private Front restrict(MatrixNode leaf) {
        int count = 0;
        for (int unknown : leaf.unknowns) {
            count += prolongation.start(unknown + 1) - prolongation.start(unknown);
        }
        int[] from = new int[count];
        int[] to = new int[count];
        double[] factors = new double[count];
        int e = 0;
        for (int i = 0; i < leaf.unknowns.length; i++) {
            int unknown = leaf.unknowns[i];
            for (int k = prolongation.start(unknown); k < prolongation.start(unknown + 1); k++) {
                from[e] = i;
                to[e] = prolongation.column(k);
                factors[e] = fine.scale[unknown] * prolongation.value(k) / scale[to[e]];
                e++;
            }
        }
        int[] unknowns = Indices.distinct(to.clone());
        RealMatrix basis = leaf.basis.matrix();
        RealMatrix coarseBasis = new RealMatrix(basis.rows, unknowns.length);
        for (int k = 0; k < count; k++) {
            to[k] = Arrays.binarySearch(unknowns, to[k]);
            coarseBasis.addColumn(to[k], factors[k], basis, from[k]);
        }
        return new Front(
                unknowns, congruent(leaf.diagonal(), from, to, factors, unknowns.length), ClusterBasis.of(coarseBasis));
    }

    /** SᵀAS, for the sparse matrix S that has those factors at (from, to), in the order of its rows. */
    private static ComplexMatrix congruent(DenseBlock a, int[] from, int[] to, double[] factors, int size) {
        ComplexMatrix product = new ComplexMatrix(size, size);
        double[] re = product.re();
        double[] im = product.im();
        double[] columnRe = new double[a.rows];
        double[] columnIm = new double[a.rows];
        double[] shortRe = new double[size];
        double[] shortIm = new double[size];
        for (int k = 0; k < from.length; k++) {
            if (k == 0 || from[k] != from[k - 1]) {
                a.column(from[k], columnRe, columnIm);
                Arrays.fill(shortRe, 0);
                Arrays.fill(shortIm, 0);
                for (int l = 0; l < from.length; l++) {
                    shortRe[to[l]] += factors[l] * columnRe[from[l]];
                    shortIm[to[l]] += factors[l] * columnIm[from[l]];
                }
            }
            for (int i = 0; i < size; i++) {
                re[i + to[k] * size] += factors[k] * shortRe[i];
                im[i + to[k] * size] += factors[k] * shortIm[i];
            }
        }
        return product;
    }
}
