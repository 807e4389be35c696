package org.helmgrid.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.helmgrid.api.Workers;
import org.helmgrid.study.RemoteSolver;
import org.helmgrid.study.executor.StudyExecutor;

/**
 * Submits each solve as a job of its own. Its result then reaches the checkpoint as soon as it exists, and a task that
 * fails every retry takes no other with it. Only arrays of bytes travel, which every serializer can carry.
 */
final class SparkConnection implements StudyExecutor.Connection {
    private final JavaSparkContext spark;
    private final Function<byte[], byte[]> work;
    private final Runnable release;

    /**
     * A connection through that context.
     *
     * @param work what a worker does with a task
     * @param release what closing does
     */
    SparkConnection(JavaSparkContext spark, Function<byte[], byte[]> work, Runnable release) {
        this.spark = spark;
        this.work = work;
        this.release = release;
    }

    /** Sends the study to the workers, and returns what they do with each of its tasks. */
    static Function<byte[], byte[]> solver(JavaSparkContext spark, byte[] study) {
        Broadcast<byte[]> shared = spark.broadcast(study);
        int threads = spark.getConf().getInt("spark.task.cpus", 1);
        return task -> RemoteSolver.solve(shared.value(), task, Workers.of(threads));
    }

    @Override
    public byte[] solve(byte[] task) throws IOException {
        try {
            return spark.parallelize(List.of(task), 1).map(work).collect().get(0);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new IOException(
                    "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    @Override
    public void close() {
        release.run();
    }
}
