package org.helmgrid.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A share of the machine's cores, and the point at which work notices that it was cancelled. Loops may nest: an inner
 * one takes only the threads that are idle. Thread-safe, and needs no closing.
 */
public final class Workers {
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "helmgrid-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private final Semaphore idle;
    private final BooleanSupplier cancelled;

    private Workers(int threads, Semaphore idle, BooleanSupplier cancelled) {
        this.threads = threads;
        this.idle = idle;
        this.cancelled = cancelled;
    }

    /** That many threads, counting the caller's. */
    public static Workers of(int threads) {
        if (threads < 1) {
            throw new InputException("threads must be at least 1, not " + threads);
        }
        return new Workers(threads, new Semaphore(threads - 1), () -> false);
    }

    /** One thread for each core. */
    public static Workers all() {
        return of(Runtime.getRuntime().availableProcessors());
    }

    /** The same threads, whose work also stops once the condition holds. Any thread may test it. */
    public Workers until(BooleanSupplier condition) {
        return new Workers(threads, idle, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
    }

    /** The same threads, whose work nothing cancels. */
    public Workers uncancellable() {
        return new Workers(threads, idle, () -> false);
    }

    /** The most threads that one loop runs on. */
    public int threads() {
        return threads;
    }

    /** Throws {@link CancellationException} if the work was cancelled. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the work was cancelled");
        }
    }

    /** Runs the task for 0 to count − 1, started in that order, and waits. The first failure stops the rest and is rethrown. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkCancelled();
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        for (; helpers < count - 1 && idle.tryAcquire(); helpers++) {
            POOL.execute(() -> {
                drain.run();
                idle.release();
                finished.release();
            });
        }
        drain.run();
        finished.acquireUninterruptibly(helpers);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
