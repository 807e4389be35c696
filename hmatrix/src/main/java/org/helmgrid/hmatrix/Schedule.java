package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.Workers;

/**
 * Shares a walk over a tree among threads. A task is a whole small subtree or a single node above them; the tasks of a
 * wave are independent, and need only earlier waves on the way up. The tasks depend on the tree alone, so results do not
 * depend on the number of threads. Immutable.
 */
final class Schedule {
    /** Several for each thread of a small machine, so that uneven ones even out. */
    private static final int SUBTREES = 24;
    /** Less than this is read before another thread has woken. */
    private static final long SMALL_BYTES = 400_000;

    /** Work on one node. */
    interface Visitor {
        void visit(int task, int node);
    }

    /** In the order of their nodes. */
    final List<Task> tasks = new ArrayList<>();

    private final List<Wave> waves = new ArrayList<>();
    private final Workers workers;

    /** The nodes from first up to end. */
    record Task(int number, int first, int end) {}

    private static final class Wave {
        final List<Task> tasks = new ArrayList<>();
        long bytes;
    }

    Schedule(TreeIndex layout, Workers workers) {
        this.workers = workers;
        MatrixNode[] nodes = layout.nodes;
        long limit = Math.max(SMALL_BYTES / 2, nodes[0].bytes / SUBTREES);
        int[] taskOf = new int[nodes.length];
        int first = 0;
        while (first < nodes.length) {
            int end = first + (first > 0 && nodes[first].bytes <= limit ? nodes[first].count : 1);
            Arrays.fill(taskOf, first, end, tasks.size());
            tasks.add(new Task(tasks.size(), first, end));
            first = end;
        }
        int[] heights = new int[tasks.size()];
        for (int t = tasks.size() - 1; t >= 0; t--) {
            Task task = tasks.get(t);
            if (heights[t] == waves.size()) {
                waves.add(new Wave());
            }
            Wave wave = waves.get(heights[t]);
            wave.tasks.add(task);
            wave.bytes += task.end > task.first + 1 ? nodes[task.first].bytes : nodes[task.first].ownBytes();
            if (t > 0) {
                int above = taskOf[layout.parent[task.first]];
                heights[above] = Math.max(heights[above], heights[t] + 1);
            }
        }
    }

    /**
     * Visits every node after its children.
     *
     * @param passes about how often the work on a node reads it
     */
    void upward(int passes, Visitor visitor) {
        for (Wave wave : waves) {
            run(wave, passes, visitor, true);
        }
    }

    /** Visits every node before its children, and within a task a node's subtree before its next sibling. */
    void downward(int passes, Visitor visitor) {
        for (int w = waves.size() - 1; w >= 0; w--) {
            run(waves.get(w), passes, visitor, false);
        }
    }

    private void run(Wave wave, int passes, Visitor visitor, boolean upward) {
        if (wave.bytes * passes < SMALL_BYTES) {
            for (Task task : wave.tasks) {
                run(task, visitor, upward);
            }
        } else {
            workers.forEach(wave.tasks.size(), t -> run(wave.tasks.get(t), visitor, upward));
        }
    }

    private static void run(Task task, Visitor visitor, boolean upward) {
        for (int i = 0; i < task.end - task.first; i++) {
            visitor.visit(task.number, upward ? task.end - 1 - i : task.first + i);
        }
    }
}
