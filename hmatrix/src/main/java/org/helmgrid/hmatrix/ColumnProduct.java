package org.helmgrid.hmatrix;

import org.helmgrid.api.algebra.ComplexMatrix;

/** The steps of a {@link TreeProduct} for one column, in its own work space. Different tasks may run at the same time. */
final class ColumnProduct {
    private final TreeIndex layout;
    private final double[] scale;
    private final WorkLayout places;
    private final int gap;
    private final double[] work;
    private final StripLoops loops;
    private final ComplexMatrix x;
    private final ComplexMatrix y;
    /** Where the column starts in x and in y. */
    private final int top;

    ColumnProduct(
            HMatrix matrix,
            WorkLayout places,
            double[] work,
            StripLoops loops,
            ComplexMatrix x,
            ComplexMatrix y,
            int column) {
        layout = matrix.layout;
        scale = matrix.scale;
        this.places = places;
        gap = places.gap;
        this.work = work;
        this.loops = loops;
        this.x = x;
        this.y = y;
        top = column * scale.length;
    }

    /** Writes W times a node's values to its share of its parent's values. */
    void condense(int task, int n) {
        MatrixNode node = layout.nodes[n];
        if (node.isLeaf()) {
            readLeaf(n);
        }
        int share = places.values[layout.parent[n]] + layout.start[n];
        node.basis.gather(loops, work, places.values[n], share, places.scratch[task], gap);
    }

    /** Sets a node's results to Wᵀ times its share of its parent's results, plus its blocks times its values. */
    void expand(int task, int n) {
        MatrixNode node = layout.nodes[n];
        // A root that is a leaf has rank zero, and reads no share.
        int share = n == 0 ? 0 : places.results[layout.parent[n]] + layout.start[n];
        node.basis.spread(loops, work, share, places.results[n], places.scratch[task], gap);
        clearPadding(places.results[n], node);
        if (node.isLeaf()) {
            readLeaf(n);
        }
        for (NodeBlock block : node.blocks) {
            block.addProduct(loops, work, places.values[n], places.results[n], places.scratch[task], gap);
        }
        if (node.isLeaf()) {
            writeLeaf(n);
        }
    }

    void clearRootSum(int part) {
        clear(places.rootSums[part], WorkLayout.room(layout.nodes[0]));
    }

    void addToRootSum(int part, NodeBlock block) {
        block.addProduct(loops, work, places.values[0], places.rootSums[part], places.rootScratch[part], gap);
    }

    /** Adds the other partial sums to the first, which is the root's results. */
    void joinRootSums() {
        int total = places.rootSums[0];
        int width = layout.nodes[0].width();
        for (int part = 1; part < places.rootSums.length; part++) {
            int sum = places.rootSums[part];
            for (int i = 0; i < width; i++) {
                work[total + i] += work[sum + i];
                work[total + gap + i] += work[sum + gap + i];
            }
        }
    }

    /** Adds to y what the leaves held back, once all of them are done. */
    void addDeferred() {
        int[] unknowns = places.deferred.unknowns;
        for (int k = 0; k < unknowns.length; k++) {
            int unknown = unknowns[k];
            y.re()[top + unknown] += scale[unknown] * work[places.deferredResults + k];
            y.im()[top + unknown] += scale[unknown] * work[places.deferredResults + gap + k];
        }
    }

    private void readLeaf(int n) {
        MatrixNode leaf = layout.nodes[n];
        double[] re = x.re();
        double[] im = x.im();
        int at = places.values[n];
        for (int i = 0; i < leaf.unknowns.length; i++) {
            int unknown = leaf.unknowns[i];
            work[at + i] = scale[unknown] * re[top + unknown];
            work[at + gap + i] = scale[unknown] * im[top + unknown];
        }
        clearPadding(at, leaf);
    }

    private void writeLeaf(int n) {
        int[] unknowns = layout.nodes[n].unknowns;
        double[] re = y.re();
        double[] im = y.im();
        int at = places.results[n];
        DeferredShares deferred = places.deferred;
        int next = deferred.first[n];
        int end = deferred.first[n + 1];
        for (int i = 0; i < unknowns.length; i++) {
            int unknown = unknowns[i];
            if (next < end && deferred.unknowns[next] == unknown) {
                work[places.deferredResults + next] = work[at + i];
                work[places.deferredResults + gap + next] = work[at + gap + i];
                next++;
            } else {
                re[top + unknown] = scale[unknown] * work[at + i];
                im[top + unknown] = scale[unknown] * work[at + gap + i];
            }
        }
    }

    /** The loops read whole strips, so what an earlier product left there, perhaps not finite, would reach this one. */
    private void clearPadding(int vector, MatrixNode node) {
        clear(vector + node.width(), StripLoops.STRIP);
    }

    private void clear(int at, int length) {
        for (int i = 0; i < length; i++) {
            work[at + i] = 0;
            work[at + gap + i] = 0;
        }
    }
}
