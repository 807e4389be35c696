package org.helmgrid.api.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * One owner's choice between the scalar and the vector form of a hot loop. It starts on the vector form if that is
 * compiled already. Otherwise it changes over once, and only after enough work of its own, so that no solve changes the
 * arithmetic of another that is under way. Keep it in an object that belongs to one solve. Thread-safe.
 *
 * @param <T> the interface of the loops
 */
public final class VectorSwitch<T> {
    private final VectorWarmUp<T> warmUp;
    private final T scalar;
    private final Supplier<T> vector;
    private final AtomicLong ownNanos = new AtomicLong();
    private volatile T current;

    VectorSwitch(VectorWarmUp<T> warmUp, T scalar, Supplier<T> vector) {
        this.warmUp = warmUp;
        this.scalar = scalar;
        this.vector = vector;
        current = warmUp.isDone() ? vector.get() : scalar;
    }

    /** Why vector instructions are not in use, if so. */
    public static Optional<String> unavailable() {
        return VectorWarmUp.UNAVAILABLE;
    }

    /** The form to use now, for work that would take the scalar form about so many nanoseconds. */
    public T get(long nanos) {
        if (current == scalar && unavailable().isEmpty()) {
            warmUp.count(nanos);
            boolean earned = ownNanos.get() > VectorWarmUp.WORTHWHILE_NANOS
                    || ownNanos.addAndGet(nanos) > VectorWarmUp.WORTHWHILE_NANOS;
            if (earned && warmUp.isDone()) {
                current = vector.get();
            }
        }
        return current;
    }
}
