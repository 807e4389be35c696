package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * Multiplies by a compressed matrix: values are gathered up the tree, and on the way down each node adds its blocks to
 * what its parent hands it. All vectors lie in one array that is kept between products, so one thread at a time.
 */
final class Product {
    /** Columns that pass through a node while it is in the cache. */
    private static final int MOST_COLUMNS = 16;

    private static final int MOST_WORK_DOUBLES = 1 << 23;
    private static final long ROOT_PART_BYTES = 500_000;
    private static final int MOST_ROOT_PARTS = 16;

    private final Layout layout;
    private final Schedule schedule;
    private final Workers workers;
    private final double[] scale;
    private final boolean hasVoid;

    // Offsets in the work space: of each node's values and results, and of each task's scratch.
    private final int[] input;
    private final int[] output;
    private final int[] scratch;
    /** The root's blocks are summed in parts, since two threads must not add to one place. */
    private final int[] rootParts;

    private final int[] rootScratch;
    /** Leaves that share unknowns keep their results until all threads are done. */
    private final int[] spill;
    /** Pairs of an unknown and the offset of a kept result. */
    private final int[] spilled;

    private final int gap;
    private int used;

    private double[] work = {};

    Product(Layout layout, Schedule schedule, double[] scale, Workers workers) {
        this.layout = layout;
        this.schedule = schedule;
        this.scale = scale;
        this.workers = workers;
        hasVoid = layout.hasVoid();
        Node[] nodes = layout.nodes;
        input = new int[nodes.length];
        output = new int[nodes.length];
        scratch = new int[schedule.tasks];
        spill = new int[nodes.length + 1];
        placeVectors();
        rootParts = new int[(int) Math.min(MOST_ROOT_PARTS, 1 + nodes[0].ownBytes() / ROOT_PART_BYTES)];
        rootScratch = new int[rootParts.length];
        int blockRoom = nodes[0].blockScratch();
        for (int p = 0; p < rootParts.length; p++) {
            // Padded, so that threads share no line of the cache.
            rootScratch[p] = reserve(blockRoom + Loops.STRIP);
            rootParts[p] = p == 0 ? output[0] : reserve(room(nodes[0]));
        }
        spilled = findShared();
        gap = used + spilled.length / 2;
    }

    private static int room(Node node) {
        return node.width() + Loops.STRIP;
    }

    private int reserve(int length) {
        used += length;
        return used - length;
    }

    /** Within a task results lie on a stack, and leaves use the scratch, so that both stay in the cache. */
    private void placeVectors() {
        Node[] nodes = layout.nodes;
        int first = 0;
        for (int task = 0; task < schedule.tasks; task++) {
            int end = first;
            int depth = 0;
            int leafRoom = 0;
            int basisRoom = 0;
            for (; end < nodes.length && schedule.taskOf[end] == task; end++) {
                int parent = layout.parent[end];
                output[end] = end == first ? used : output[parent] + room(nodes[parent]);
                depth = Math.max(depth, output[end] - used + room(nodes[end]));
                leafRoom = Math.max(leafRoom, nodes[end].isLeaf() ? room(nodes[end]) : 0);
                basisRoom = Math.max(basisRoom, Math.max(nodes[end].basis.scratch(), nodes[end].blockScratch()));
            }
            used += depth;
            scratch[task] = reserve(basisRoom);
            int leafInput = reserve(leafRoom);
            for (int n = first; n < end; n++) {
                input[n] = nodes[n].isLeaf() ? leafInput : reserve(room(nodes[n]));
            }
            first = end;
        }
    }

    private int[] findShared() {
        IntStream.Builder pairs = IntStream.builder();
        int count = 0;
        for (int n = 0; n < layout.nodes.length; n++) {
            int[] unknowns = layout.nodes[n].unknowns;
            for (int i = 0; i < unknowns.length; i++) {
                if (layout.shareLeaf[layout.firstShare[unknowns[i]]] != n) {
                    pairs.add(unknowns[i]).add(i);
                    count++;
                }
            }
            spill[n + 1] = count;
        }
        return pairs.build().toArray();
    }

    /** The memory for products with one column. */
    long bytes() {
        return 16L * gap + 12L * input.length + 4L * spilled.length;
    }

    /** y ← Ax. */
    void apply(ComplexMatrix x, ComplexMatrix y) {
        int batch = Math.min(x.columns(), Math.max(1, Math.min(MOST_COLUMNS, MOST_WORK_DOUBLES / (2 * gap))));
        if (work.length < 2 * gap * batch) {
            work = new double[2 * gap * batch];
        }
        if (hasVoid) {
            Arrays.fill(y.re(), 0);
            Arrays.fill(y.im(), 0);
        }
        for (int first = 0; first < x.columns(); first += batch) {
            new Pass(x, y, first, Math.min(batch, x.columns() - first)).run();
        }
    }

    /** The product for a few columns. */
    private final class Pass {
        private final ComplexMatrix x;
        private final ComplexMatrix y;
        private final int first;
        private final int columns;
        private final double[] v = work;
        private final Loops loops;

        Pass(ComplexMatrix x, ComplexMatrix y, int first, int columns) {
            this.x = x;
            this.y = y;
            this.first = first;
            this.columns = columns;
            loops = FastestLoops.PRODUCTS.get(layout.nodes[0].bytes / 8 * columns);
        }

        void run() {
            schedule.upward(columns, this::up);
            schedule.downward(columns, this::down);
            for (int c = 0; c < columns; c++) {
                int to = (first + c) * scale.length;
                for (int k = 0; k < spilled.length / 2; k++) {
                    int unknown = spilled[2 * k];
                    y.re()[to + unknown] += scale[unknown] * v[2 * gap * c + used + k];
                    y.im()[to + unknown] += scale[unknown] * v[2 * gap * c + gap + used + k];
                }
            }
        }

        private void up(int task, int n) {
            Node node = layout.nodes[n];

            for (int c = 0; n > 0 && c < columns; c++) {
                int base = 2 * gap * c;
                if (node.isLeaf()) {
                    read(node, c, base + input[n]);
                }
                int to = base + input[layout.parent[n]] + layout.start[n];
                node.basis.gather(loops, v, base + input[n], to, base + scratch[task], gap);
            }
        }

        private void down(int task, int n) {
            Node node = layout.nodes[n];
            if (n == 0 && !node.isLeaf()) {
                coupleRoot(node);
                return;
            }

            for (int c = 0; c < columns; c++) {
                int base = 2 * gap * c;
                int from = n == 0 ? 0 : base + output[layout.parent[n]] + layout.start[n];
                node.basis.spread(loops, v, from, base + output[n], base + scratch[task], gap);
                clear(base + output[n] + node.width(), Loops.STRIP);
                if (node.isLeaf()) {
                    read(node, c, base + input[n]);
                }
                for (Block block : node.blocks) {
                    block.addProduct(loops, v, base + input[n], base + output[n], base + scratch[task], gap);
                }
                if (node.isLeaf()) {
                    write(n, c, base + output[n]);
                }
            }
        }

        private void coupleRoot(Node root) {
            workers.forEach(rootParts.length, p -> {
                for (int c = 0; c < columns; c++) {
                    clear(2 * gap * c + rootParts[p], room(root));
                }
                for (int b = p; b < root.blocks.length; b += rootParts.length) {
                    for (int c = 0; c < columns; c++) {
                        int base = 2 * gap * c;
                        root.blocks[b].addProduct(
                                loops, v, base + input[0], base + rootParts[p], base + rootScratch[p], gap);
                    }
                }
            });
            for (int plane = 0; plane < 2 * columns; plane++) {
                for (int p = 1; p < rootParts.length; p++) {
                    for (int i = 0; i < root.width(); i++) {
                        v[gap * plane + output[0] + i] += v[gap * plane + rootParts[p] + i];
                    }
                }
            }
        }

        /** Padding is cleared, or what an earlier product left there, perhaps not finite, would reach this one. */
        private void clear(int at, int length) {
            for (int i = 0; i < length; i++) {
                v[at + i] = 0;
                v[at + gap + i] = 0;
            }
        }

        private void read(Node leaf, int c, int at) {
            int[] unknowns = leaf.unknowns;
            double[] re = x.re();
            double[] im = x.im();
            int from = (first + c) * scale.length;
            for (int i = 0; i < unknowns.length; i++) {
                int unknown = unknowns[i];
                v[at + i] = scale[unknown] * re[from + unknown];
                v[at + gap + i] = scale[unknown] * im[from + unknown];
            }
            clear(at + unknowns.length, Loops.STRIP);
        }

        private void write(int n, int c, int at) {
            int[] unknowns = layout.nodes[n].unknowns;
            double[] re = y.re();
            double[] im = y.im();
            int to = (first + c) * scale.length;
            int k = spill[n];
            for (int i = 0; i < unknowns.length; i++) {
                if (k < spill[n + 1] && spilled[2 * k + 1] == i) {
                    v[2 * gap * c + used + k] = v[at + i];
                    v[2 * gap * c + gap + used + k] = v[at + gap + i];
                    k++;
                } else {
                    int unknown = unknowns[i];
                    re[to + unknown] = scale[unknown] * v[at + i];
                    im[to + unknown] = scale[unknown] * v[at + gap + i];
                }
            }
        }
    }
}
