package org.helmgrid.hmatrix;

/**
 * Where the vectors of a {@link TreeProduct} lie in the work space of one column. Each field gives the offset of real parts,
 * and imaginary parts follow {@link #gap} places later. Not changed once made.
 */
final class WorkLayout {
    /** A partial sum of the root is worth a thread from about this much on. */
    private static final long BYTES_PER_ROOT_SUM = 500_000;
    /** Fixed, so that results do not depend on the number of threads. */
    private static final int MOST_ROOT_SUMS = 16;

    /** For each node, what its blocks multiply. The leaves of a task take turns in one place, which stays in the cache. */
    final int[] values;
    /** For each node, what its blocks add to. Within a task these form a stack, for the same reason. */
    final int[] results;
    /** For each task. */
    final int[] scratch;
    /** The partial sums of the root's results, of which the first is those results themselves. */
    final int[] rootSums;
    /** For each partial sum. */
    final int[] rootScratch;

    final DeferredShares deferred;
    /** The results of the deferred shares, one after the other. */
    final int deferredResults;

    final int gap;
    private int used;

    WorkLayout(TreeIndex layout, Schedule schedule) {
        values = new int[layout.nodes.length];
        results = new int[layout.nodes.length];
        scratch = new int[schedule.tasks.size()];
        for (Schedule.Task task : schedule.tasks) {
            placeResults(layout, task);
            placeScratch(layout, task);
            placeValues(layout, task);
        }
        MatrixNode root = layout.nodes[0];
        rootSums = new int[(int) Math.min(MOST_ROOT_SUMS, 1 + root.ownBytes() / BYTES_PER_ROOT_SUM)];
        rootScratch = new int[rootSums.length];
        for (int part = 0; part < rootSums.length; part++) {
            // Padded, so that threads share no line of the cache.
            rootScratch[part] = reserve(root.blockScratch() + StripLoops.STRIP);
            rootSums[part] = part == 0 ? results[0] : reserve(room(root));
        }
        deferred = new DeferredShares(layout);
        deferredResults = reserve(deferred.unknowns.length);
        gap = used;
    }

    /** The length of a node's values or results, with the padding that the loops may touch. */
    static int room(MatrixNode node) {
        return node.width() + StripLoops.STRIP;
    }

    /** The length of one column's work space. */
    int length() {
        return 2 * gap;
    }

    /** The memory of this and of one column's work space. */
    long bytes() {
        return 8L * length() + 12L * values.length + 4L * deferred.unknowns.length;
    }

    private int reserve(int length) {
        used += length;
        return used - length;
    }

    private void placeResults(TreeIndex layout, Schedule.Task task) {
        int bottom = used;
        for (int n = task.first(); n < task.end(); n++) {
            int parent = layout.parent[n];
            results[n] = n == task.first() ? bottom : results[parent] + room(layout.nodes[parent]);
            used = Math.max(used, results[n] + room(layout.nodes[n]));
        }
    }

    private void placeScratch(TreeIndex layout, Schedule.Task task) {
        int most = 0;
        for (int n = task.first(); n < task.end(); n++) {
            most = Math.max(most, Math.max(layout.nodes[n].basis.scratch(), layout.nodes[n].blockScratch()));
        }
        scratch[task.number()] = reserve(most);
    }

    private void placeValues(TreeIndex layout, Schedule.Task task) {
        int widestLeaf = 0;
        for (int n = task.first(); n < task.end(); n++) {
            widestLeaf = Math.max(widestLeaf, layout.nodes[n].isLeaf() ? room(layout.nodes[n]) : 0);
        }
        int leaves = reserve(widestLeaf);
        for (int n = task.first(); n < task.end(); n++) {
            values[n] = layout.nodes[n].isLeaf() ? leaves : reserve(room(layout.nodes[n]));
        }
    }
}
