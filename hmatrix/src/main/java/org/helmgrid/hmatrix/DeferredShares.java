package org.helmgrid.hmatrix;

import java.util.stream.IntStream;

/**
 * The shares of unknowns that an earlier leaf holds too. Two threads must not add to one entry of a product, so the first
 * leaf writes it and the others wait. Immutable.
 */
final class DeferredShares {
    /** The unknown of each share, leaf after leaf and in the leaf's order. */
    final int[] unknowns;
    /** Node n has those from first[n] up to first[n + 1]. */
    final int[] first;

    DeferredShares(TreeIndex layout) {
        first = new int[layout.nodes.length + 1];
        IntStream.Builder found = IntStream.builder();
        for (int n = 0; n < layout.nodes.length; n++) {
            first[n + 1] = first[n];
            for (int unknown : layout.nodes[n].unknowns) {
                if (layout.firstLeaf(unknown) != n) {
                    found.add(unknown);
                    first[n + 1]++;
                }
            }
        }
        unknowns = found.build().toArray();
    }
}
