package org.helmgrid.mesh.scene;

import java.util.stream.IntStream;

/** Which bodies have become one. The lowest index stands for its group. */
final class Groups {
    private final int[] parent;

    Groups(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    int of(int body) {
        int root = body;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    void join(int first, int second) {
        int a = of(first);
        int b = of(second);
        parent[Math.max(a, b)] = Math.min(a, b);
    }
}
