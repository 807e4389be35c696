package org.helmgrid.api.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Chooses between the scalar and the vector form of a hot loop. Vector code is up to a thousand times slower until the
 * JIT has compiled it, so callers get the scalar form while a background thread exercises the vector one, and the vector
 * form once it has kept pace. The property {@code helmgrid.vector} set to {@code on} or {@code off} fixes the choice.
 *
 * @param <T> the interface of the loops
 */
public final class VectorSwitch<T> {
    private static final String MODE = System.getProperty("helmgrid.vector", "auto");
    /**
     * Scalar work below which compiling the vector form would cost more than it saves. That takes about half a second of
     * one core, which a small machine takes from the work itself.
     */
    private static final long WORTHWHILE_NANOS =
            Runtime.getRuntime().availableProcessors() > 3 ? 20_000_000 : 150_000_000;

    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final int WINS_NEEDED = 20;
    /** An exercise is too short to show the whole gain, but a part that is not compiled yet costs far more than this. */
    private static final int SLACK = 3;

    /** Exercise that is enough to queue the vector form for compilation; more would only take the compiler's core. */
    private static final long EAGER_NANOS = 200_000_000;

    private static final int REST_PER_EXERCISE = 3;

    private final T scalar;
    private final Supplier<T> vector;
    private final Consumer<T> exercise;
    private final AtomicLong scalarNanos = new AtomicLong();
    private final AtomicBoolean decided = new AtomicBoolean();
    private volatile T current;

    /**
     * A switch that starts on the scalar form.
     *
     * @param vector makes the vector form; a lambda, so that its class loads only where the module is present
     * @param exercise a few microseconds of work that takes every branch which real calls take
     */
    public VectorSwitch(T scalar, Supplier<T> vector, Consumer<T> exercise) {
        this.scalar = scalar;
        this.vector = vector;
        this.exercise = exercise;
        boolean absent = unavailable().isPresent();
        decided.set(absent || MODE.equals("on"));
        current = !absent && MODE.equals("on") ? vector.get() : scalar;
    }

    /** Why vector instructions are not in use, if so. */
    public static Optional<String> unavailable() {
        if (MODE.equals("off")) {
            return Optional.of("turned off by -Dhelmgrid.vector=off");
        }
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? Optional.empty()
                : Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
    }

    /** The form to use now, for work that would take the scalar form about so many nanoseconds. */
    public T get(long nanos) {
        if (!decided.get() && scalarNanos.addAndGet(nanos) > WORTHWHILE_NANOS && decided.compareAndSet(false, true)) {
            Thread thread = new Thread(this::warmUp, "helmgrid-vector-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return current;
    }

    private void warmUp() {
        T candidate = vector.get();
        long start = System.nanoTime();
        long scalarBest = Long.MAX_VALUE;
        int wins = 0;
        while (wins < WINS_NEEDED && System.nanoTime() - start < PATIENCE_NANOS) {
            scalarBest = Math.min(scalarBest, time(scalar));
            long nanos = time(candidate);
            wins = nanos < SLACK * scalarBest ? wins + 1 : 0;
            if (wins == 0 && System.nanoTime() - start > EAGER_NANOS) {
                // Capped, because the JIT drops a method from its queue when it goes unused for some milliseconds.
                LockSupport.parkNanos(Math.min(REST_PER_EXERCISE * nanos, 2_000_000));
            }
        }
        if (wins == WINS_NEEDED) {
            current = candidate;
        }
    }

    private long time(T form) {
        long start = System.nanoTime();
        exercise.accept(form);
        return System.nanoTime() - start;
    }
}
