package org.helmgrid.pipeline.solve;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.helmgrid.api.Workers;

/** Memory that solves share. One that would not fit beside the others waits until it does. Thread-safe. */
final class HeapBudget {
    /** The heap of this JVM, of which there is one however many solvers there are. */
    static final HeapBudget HEAP = new HeapBudget(Runtime.getRuntime().maxMemory());

    /** How often a waiting solve looks whether it was cancelled. */
    private static final long PATIENCE_MILLIS = 50;

    private final long capacity;
    private final Set<Thread> holders = new HashSet<>();
    private long taken;

    HeapBudget(long capacity) {
        this.capacity = capacity;
    }

    /** The most that one solve can have. */
    long capacity() {
        return capacity;
    }

    /** Does the work with that much memory set aside. A solve within a solve, as from a listener, cannot wait for its host. */
    <T> T with(long bytes, Workers workers, Listener listener, Supplier<T> work) {
        if (holdsAny()) {
            return work.get();
        }
        if (!take(bytes, 0)) {
            listener.stage("waiting for other solves to free memory");
            do {
                workers.checkCancelled();
            } while (!take(bytes, PATIENCE_MILLIS));
        }
        try {
            return work.get();
        } finally {
            release(bytes);
        }
    }

    private synchronized boolean holdsAny() {
        return holders.contains(Thread.currentThread());
    }

    private synchronized boolean take(long bytes, long patience) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(patience);
        while (taken > 0 && taken + bytes > capacity) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the work was cancelled");
            }
        }
        taken += bytes;
        holders.add(Thread.currentThread());
        return true;
    }

    private synchronized void release(long bytes) {
        taken -= bytes;
        holders.remove(Thread.currentThread());
        notifyAll();
    }
}
