package org.helmgrid.spark;

import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.helmgrid.api.Workers;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.sweep.SweepExecutor;

/**
 * Submits each wavenumber as a job of its own. Its result then reaches the checkpoint as soon as it exists, and a task
 * that fails every retry takes no other with it.
 */
final class SparkExecutor implements SweepExecutor {
    /** Each job in flight holds a waiting thread of the driver. */
    private static final int MOST_JOBS = 512;

    private final JavaSparkContext spark;

    SparkExecutor(JavaSparkContext spark) {
        this.spark = spark;
    }

    @Override
    public void run(Job job, Listener listener) {
        run(job, listener, task(job));
    }

    /** What a worker does with the index of a wavenumber. */
    Function<Integer, Reply> task(Job job) {
        Broadcast<Parcel> parcel = spark.broadcast(Parcel.of(job));
        int threads = spark.getConf().getInt("spark.task.cpus", 1);
        return tone -> parcel.value().solve(tone, threads);
    }

    void run(Job job, Listener listener, Function<Integer, Reply> task) {
        Workers.of(MOST_JOBS).forEach(job.tones().size(), i -> {
            int tone = job.tones().get(i);
            submit(tone, task).deliver(tone, listener);
        });
    }

    private Reply submit(int tone, Function<Integer, Reply> task) {
        try {
            return spark.parallelize(List.of(tone), 1).map(task).collect().get(0);
        } catch (Exception e) {
            Failure failure = Failure.of(e);
            return Reply.of(
                    e instanceof SparkException && failure.exitCode() == Failure.BUG
                            ? new Failure(
                                    Failure.BUG,
                                    "Spark gave up: "
                                            + String.valueOf(e.getMessage())
                                                    .lines()
                                                    .findFirst()
                                                    .orElse(""),
                                    failure.trace())
                            : failure);
        }
    }
}
