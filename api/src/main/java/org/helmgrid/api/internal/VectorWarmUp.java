package org.helmgrid.api.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Gets the vector form of a hot loop compiled. Vector code is up to a thousand times slower until the JIT has compiled it,
 * so a background thread exercises it once the scalar form has had enough work. Compiled code belongs to the whole JVM, so
 * one warm-up serves all solves; which form each of them uses is up to its own {@link VectorSwitch}. The property {@code
 * helmgrid.vector} set to {@code on} or {@code off} fixes that choice. Thread-safe.
 *
 * @param <T> the interface of the loops
 */
public final class VectorWarmUp<T> {
    private static final String MODE = System.getProperty("helmgrid.vector", "auto");

    static final Optional<String> UNAVAILABLE = unavailable();
    /**
     * Scalar work below which compiling the vector form would cost more than it saves. That takes about half a second of
     * one core, which a small machine takes from the work itself.
     */
    static final long WORTHWHILE_NANOS = Runtime.getRuntime().availableProcessors() > 3 ? 20_000_000 : 150_000_000;

    /** A form that has not kept pace by then never will, as on a machine without fused multiply-add. */
    private static final long PATIENCE_NANOS = 30_000_000_000L;
    /** In a row, so that no pause of the scalar form decides. */
    private static final int WINS_NEEDED = 20;
    /** An exercise is too short to show the whole gain, but a part that is not compiled yet costs far more than this. */
    private static final int SLACK = 3;

    /** Exercise that is enough to queue the vector form for compilation; more would only take the compiler's core. */
    private static final long EAGER_NANOS = 200_000_000;

    private static final int REST_PER_EXERCISE = 3;
    /** The JIT drops a method from its queue when it goes unused for some milliseconds. */
    private static final long LONGEST_REST_NANOS = 2_000_000;

    private final T scalar;
    private final Supplier<T> vector;
    private final Consumer<T> exercise;
    private final AtomicLong scalarNanos = new AtomicLong();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean done;

    /**
     * A warm-up that waits for work.
     *
     * @param vector makes the vector form; a lambda, so that its class loads only where the module is present
     * @param exercise a few microseconds of work that takes every branch which real calls take
     */
    public VectorWarmUp(T scalar, Supplier<T> vector, Consumer<T> exercise) {
        this.scalar = scalar;
        this.vector = vector;
        this.exercise = exercise;
        done = UNAVAILABLE.isEmpty() && MODE.equals("on");
        started.set(done);
    }

    private static Optional<String> unavailable() {
        if (MODE.equals("off")) {
            return Optional.of("turned off by -Dhelmgrid.vector=off");
        }
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? Optional.empty()
                : Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
    }

    /** A switch between the two forms. */
    public VectorSwitch<T> newSwitch() {
        return newSwitch(scalar, vector);
    }

    /** A switch between other instances of the two forms' classes. */
    public VectorSwitch<T> newSwitch(T ownScalar, Supplier<T> ownVector) {
        return new VectorSwitch<>(this, ownScalar, ownVector);
    }

    /** Whether the vector form has kept pace with the scalar one. */
    boolean isDone() {
        return done;
    }

    /** Hears of work for the scalar form. */
    void count(long nanos) {
        if (!started.get() && scalarNanos.addAndGet(nanos) > WORTHWHILE_NANOS && started.compareAndSet(false, true)) {
            Thread thread = new Thread(this::warmUp, "helmgrid-vector-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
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
                LockSupport.parkNanos(Math.min(REST_PER_EXERCISE * nanos, LONGEST_REST_NANOS));
            }
        }
        done = wins == WINS_NEEDED;
    }

    private long time(T form) {
        long start = System.nanoTime();
        exercise.accept(form);
        return System.nanoTime() - start;
    }
}
