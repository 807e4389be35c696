package org.helmgrid.study.schedule;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a task ended: with a result in the format of its checkpoint, or with the reason why there is none. */
final class Reply implements Serializable {
    private static final long serialVersionUID = 2;

    private final byte[] result;
    private final @Nullable Failure failure;

    private Reply(byte[] result, @Nullable Failure failure) {
        this.result = result;
        this.failure = failure;
    }

    static Reply of(byte[] result) {
        return new Reply(result, null);
    }

    static Reply of(Failure failure) {
        return new Reply(new byte[0], failure);
    }

    /** Empty after a failure. */
    byte[] result() {
        return result;
    }

    Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    boolean pastLimit() {
        return failure != null && failure.exitCode() == Failure.LIMIT;
    }
}
