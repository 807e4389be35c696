package org.helmgrid.app.sweep;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Run;

/**
 * Runs a sweep in this JVM. Whole solves side by side use the cores better than the loops within one, so it runs as many
 * at once as threads and memory allow. Those that need the heap to themselves go first, one at a time.
 */
public final class LocalExecutor implements SweepExecutor {
    /** Refinement makes a solve outgrow the estimate for its first mesh. */
    private static final int GROWTH = 4;

    @Override
    public void run(Job job, Listener listener) {
        Queue<Integer> waiting = new ConcurrentLinkedQueue<>(job.tones());
        Queue<Integer> crowded = new ConcurrentLinkedQueue<>();
        while (!waiting.isEmpty()) {
            int lanes = Math.min(waiting.size(), lanes(job, waiting.element()));
            if (lanes == 1) {
                solve(job, waiting.remove(), listener, listener::failed);
                continue;
            }
            job.workers().forEach(lanes, lane -> {
                for (Integer tone = waiting.poll(); tone != null; tone = waiting.poll()) {
                    solve(job, tone, listener, (failed, failure) -> {
                        if (failure.exitCode() == Failure.LIMIT) {
                            crowded.add(failed);
                        } else {
                            listener.failed(failed, failure);
                        }
                    });
                }
            });
        }
        // What ran out of memory in company may fit alone.
        crowded.forEach(tone -> solve(job, tone, listener, listener::failed));
    }

    private static int lanes(Job job, int tone) {
        if (job.workers().threads() == 1) {
            return 1;
        }
        try {
            long need = GROWTH
                    * Math.max(1, job.solver().check(job.study().problem(tone)).bytes());
            return (int) Math.max(
                    1, Math.min(job.workers().threads(), Runtime.getRuntime().maxMemory() / need));
        } catch (InputException | LimitException e) {
            // The solve meets the same refusal, and reports it.
            return 1;
        }
    }

    private static void solve(Job job, int tone, Listener listener, BiConsumer<Integer, Failure> onFailure) {
        Run run;
        try {
            run = Sweep.solveOne(job.solver(), job.study(), tone);
        } catch (RuntimeException | OutOfMemoryError e) {
            onFailure.accept(tone, Failure.of(e));
            return;
        }
        listener.finished(run);
    }
}
