package org.helmgrid.hmatrix;

/** The nodes of a tree numbered with each before its descendants, and the places where each unknown lies. Immutable. */
final class TreeIndex {
    final MatrixNode[] nodes;
    /** Each node's parent, or −1. */
    final int[] parent;
    /** Where each node's share of its parent's values starts. */
    final int[] start;

    /** The shares of unknown i are those from firstShare[i] up to firstShare[i + 1], in the order of their leaves. */
    final int[] firstShare;

    final int[] shareLeaf;
    final int[] sharePosition;

    TreeIndex(MatrixNode root, int size) {
        nodes = new MatrixNode[root.count];
        parent = new int[root.count];
        start = new int[root.count];
        nodes[0] = root;
        parent[0] = -1;
        firstShare = new int[size + 1];
        for (int n = 0; n < nodes.length; n++) {
            int next = n + 1;
            int offset = 0;
            for (MatrixNode child : nodes[n].children) {
                nodes[next] = child;
                parent[next] = n;
                start[next] = offset;
                next += child.count;
                offset += child.basis.rank;
            }
            for (int unknown : nodes[n].unknowns) {
                firstShare[unknown + 1]++;
            }
        }
        for (int i = 0; i < size; i++) {
            firstShare[i + 1] += firstShare[i];
        }
        shareLeaf = new int[firstShare[size]];
        sharePosition = new int[firstShare[size]];
        int[] next = firstShare.clone();
        for (int n = 0; n < nodes.length; n++) {
            int[] unknowns = nodes[n].unknowns;
            for (int i = 0; i < unknowns.length; i++) {
                int share = next[unknowns[i]]++;
                shareLeaf[share] = n;
                sharePosition[share] = i;
            }
        }
    }

    int size() {
        return firstShare.length - 1;
    }

    /** The numbers of a node's children. */
    int[] children(int node) {
        int[] children = new int[nodes[node].children.length];
        int next = node + 1;
        for (int c = 0; c < children.length; c++) {
            children[c] = next;
            next += nodes[next].count;
        }
        return children;
    }

    /** Whether the second node is the first or lies below it. */
    boolean holds(int node, int other) {
        return other >= node && other < node + nodes[node].count;
    }

    /** The first leaf that has a share of the unknown. */
    int firstLeaf(int unknown) {
        return shareLeaf[firstShare[unknown]];
    }

    /** Whether no leaf outside the node has a share of the unknown. */
    boolean confines(int node, int unknown) {
        return holds(node, firstLeaf(unknown)) && holds(node, shareLeaf[firstShare[unknown + 1] - 1]);
    }

    /** Whether some unknown lies in no leaf, so that its row and column are zero. */
    boolean hasVoid() {
        for (int i = 0; i < size(); i++) {
            if (firstShare[i] == firstShare[i + 1]) {
                return true;
            }
        }
        return false;
    }

    long bytes() {
        return 12L * nodes.length + 4L * firstShare.length + 8L * shareLeaf.length;
    }
}
