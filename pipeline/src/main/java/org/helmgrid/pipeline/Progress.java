package org.helmgrid.pipeline;

/** Hears how a solve is going, on the thread that called it. A listener may throw to abandon the solve. */
@FunctionalInterface
public interface Progress {
    /** A new stage has begun, in words such as "assembling 1024 unknowns". */
    void stage(String description);

    /** An iteration has ended, counted from 1, with that relative residual. */
    default void iteration(int iteration, double residual) {}
}
