package org.helmgrid.study.schedule;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;

/**
 * Runs tasks in this JVM. Whole solves side by side use the cores better than the loops within one, so it runs as many
 * at once as threads and memory allow. Those that need the heap to themselves go first, one at a time.
 */
final class LocalLanes implements Lanes {
    /** Refinement makes a solve outgrow the estimate for its first mesh. */
    private static final int GROWTH = 4;

    @Override
    public <T extends Task<?>> void run(Workbench bench, List<T> tasks, BiConsumer<T, Reply> listener) {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(tasks);
        Queue<T> crowded = new ConcurrentLinkedQueue<>();
        while (!waiting.isEmpty()) {
            int lanes = Math.min(waiting.size(), lanes(bench, waiting.element()));
            if (lanes == 1) {
                T task = waiting.remove();
                listener.accept(task, solve(bench, task));
                continue;
            }
            bench.workers().forEach(lanes, lane -> {
                for (T task = waiting.poll(); task != null; task = waiting.poll()) {
                    Reply reply = solve(bench, task);
                    if (reply.pastLimit()) {
                        crowded.add(task);
                    } else {
                        listener.accept(task, reply);
                    }
                }
            });
        }
        // What ran out of memory in company may fit alone.
        crowded.forEach(task -> listener.accept(task, solve(bench, task)));
    }

    private static int lanes(Workbench bench, Task<?> task) {
        if (bench.workers().threads() == 1) {
            return 1;
        }
        try {
            long need = GROWTH * Math.max(1, task.bytes(bench));
            return (int) Math.max(
                    1, Math.min(bench.workers().threads(), Runtime.getRuntime().maxMemory() / need));
        } catch (InputException | LimitException e) {
            // The solve meets the same refusal, and reports it.
            return 1;
        }
    }

    private static Reply solve(Workbench bench, Task<?> task) {
        bench.workers().checkCancelled();
        try {
            return Reply.of(task.solve(bench));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            return Reply.of(Failure.of(e));
        }
    }
}
