package org.helmgrid.benchmarks;

import java.util.function.Supplier;

/** The result of some work, and the shortest wall time that it took. */
record Timed<T>(T value, double seconds) {
    /** Does the work once. */
    static <T> Timed<T> once(Supplier<T> work) {
        long start = System.nanoTime();
        T value = work.get();
        return new Timed<>(value, (System.nanoTime() - start) / 1e9);
    }

    /** Repeats the work until the budget, in seconds, is spent. The shortest time is the least disturbed one. */
    static <T> Timed<T> best(double budget, Supplier<T> work) {
        double shortest = Double.POSITIVE_INFINITY;
        double spent = 0;
        while (true) {
            Timed<T> run = once(work);
            shortest = Math.min(shortest, run.seconds);
            spent += run.seconds;
            if (spent >= budget) {
                return new Timed<>(run.value, shortest);
            }
        }
    }
}
