package org.helmgrid.study.schedule;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.study.executor.StudyExecutor;
import org.jspecify.annotations.Nullable;

/** Sends tasks through an executor, to which it connects when the first one comes. */
final class RemoteLanes implements Lanes {
    /** Each task in flight holds a waiting thread. {@link StudyExecutor} states this number. */
    private static final int MOST_IN_FLIGHT = 512;

    private final StudyExecutor executor;
    private StudyExecutor.@Nullable Connection connection;

    RemoteLanes(StudyExecutor executor) {
        this.executor = executor;
    }

    @Override
    public <T extends Task<?>> void run(Workbench bench, List<T> tasks, BiConsumer<T, Reply> listener) {
        StudyExecutor.Connection open = connect(bench);
        Workers.of(MOST_IN_FLIGHT).forEach(tasks.size(), i -> {
            bench.workers().checkCancelled();
            listener.accept(tasks.get(i), send(open, tasks.get(i)));
        });
        bench.workers().checkCancelled();
    }

    private synchronized StudyExecutor.Connection connect(Workbench bench) {
        if (connection == null) {
            connection = executor.connect(Wire.pack(Parcel.of(bench)));
        }
        return connection;
    }

    private static Reply send(StudyExecutor.Connection connection, Task<?> task) {
        try {
            return Wire.unpack(connection.solve(Wire.pack(task)), Reply.class);
        } catch (IOException | InputException e) {
            Failure failure = Failure.of(e);
            return Reply.of(
                    failure.exitCode() == Failure.BUG
                            ? new Failure(Failure.BUG, String.valueOf(e.getMessage()), failure.trace())
                            : failure);
        }
    }

    @Override
    public synchronized void close() {
        if (connection != null) {
            connection.close();
        }
    }
}
