package org.helmgrid.study.executor;

import java.io.IOException;

/**
 * Takes the solves of a study to other machines. There it hands what it was given to {@code RemoteSolver.solve}, and brings
 * back the answer. The bytes mean nothing to an executor, and both ends must run one version of Helmgrid.
 */
@FunctionalInterface
public interface StudyExecutor {
    /**
     * Gets ready for the tasks of one study. It is not called if checkpoints hold every result.
     *
     * @param study what all its tasks need: the problem, the files that it names, and the plugins
     */
    Connection connect(byte[] study);

    /** Serves one study, whose tasks may come in several rounds. */
    @FunctionalInterface
    interface Connection extends AutoCloseable {
        /**
         * Waits for the answer to a task. Up to 512 threads call it at once, so an executor queues what it has no room for.
         *
         * @throws IOException if the task is given up. The user sees the message, and the other tasks go on
         */
        byte[] solve(byte[] task) throws IOException;

        /** Releases the machines. */
        @Override
        default void close() {}
    }
}
