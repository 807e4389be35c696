package org.helmgrid.study.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.helmgrid.api.InputException;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.executor.StudyExecutor;

/**
 * Solves the tasks of one study, in rounds. A sweep is one round. An adaptive study chooses each round from the results
 * before it; after an interruption it makes the same choices again, and finds their results stored.
 */
public final class Scheduler implements AutoCloseable {
    private static final Failure UNREADABLE = new Failure(
            Failure.BAD_INPUT, "a worker's result cannot be read; give the whole cluster one version of Helmgrid", "");

    private final Workbench bench;
    private final Lanes lanes;
    private final ResultStore store;
    private final Progress progress;
    private final Map<String, Failure> failures = new ConcurrentHashMap<>();

    /** A scheduler that solves on the executor, or in this JVM if there is none. */
    public Scheduler(Workbench bench, Optional<StudyExecutor> executor, ResultStore store, Progress progress) {
        this.bench = bench;
        this.lanes = executor.<Lanes>map(RemoteLanes::new).orElseGet(LocalLanes::new);
        this.store = store;
        this.progress = progress;
    }

    /**
     * Solves those of the tasks that are not stored, and returns when each has a {@link #result} or a {@link #failure}.
     *
     * @param noun what the lines of progress call a task, such as "frequency"
     * @param tasks the largest first, since they start in this order
     * @throws CancellationException if the workers are cancelled or this thread is interrupted
     */
    public <R> void solve(String noun, List<? extends Task<R>> tasks) {
        Map<String, Task<R>> distinct = new LinkedHashMap<>();
        tasks.forEach(task -> distinct.putIfAbsent(task.key(), task));
        failures.keySet().removeAll(distinct.keySet());
        List<Task<R>> pending = distinct.values().stream()
                .filter(task -> stored(task).filter(task::converged).isEmpty())
                .toList();
        Countdown countdown = new Countdown(progress, bench.study(), noun, distinct.size(), pending);
        if (!pending.isEmpty()) {
            lanes.run(bench.until(Thread.currentThread()), pending, (task, reply) -> receive(task, reply, countdown));
        }
    }

    private <R> void receive(Task<R> task, Reply reply, Countdown countdown) {
        Optional<R> result = reply.failure().isEmpty() ? task.decode(reply.result()) : Optional.empty();
        if (result.isPresent()) {
            store.store(task.key(), reply.result());
            countdown.solved(
                    task, task.describe(result.get()) + (task.converged(result.get()) ? "" : ", not converged"));
        } else {
            failures.put(task.key(), reply.failure().orElse(UNREADABLE));
            countdown.failed(task);
        }
    }

    /** Why a task gave no result, if it gave none. */
    public Optional<Failure> failure(Task<?> task) {
        return Optional.ofNullable(failures.get(task.key()));
    }

    /** The result of a task that did not fail. It is read from the store each time, so memory does not grow with their number. */
    public <R> R result(Task<R> task) {
        return stored(task)
                .orElseThrow(() -> new InputException("the stored result for " + task.label(bench.study())
                        + " was removed or damaged meanwhile; run the same command again"));
    }

    private <R> Optional<R> stored(Task<R> task) {
        return store.load(task.key()).flatMap(task::decode);
    }

    /** Releases the executor. Results and failures can still be read. */
    @Override
    public void close() {
        lanes.close();
    }
}
