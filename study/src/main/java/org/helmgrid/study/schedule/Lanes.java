package org.helmgrid.study.schedule;

import java.util.List;
import java.util.function.BiConsumer;

/** Where tasks run side by side. */
interface Lanes extends AutoCloseable {
    /** Starts the tasks in their order, hands over one reply for each from any thread, and returns when all have ended. */
    <T extends Task<?>> void run(Workbench bench, List<T> tasks, BiConsumer<T, Reply> listener);

    @Override
    default void close() {}
}
