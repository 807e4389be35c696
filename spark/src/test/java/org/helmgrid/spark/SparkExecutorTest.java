package org.helmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.app.input.Setting;
import org.helmgrid.app.input.Source;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.input.StudyReader;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Output;
import org.helmgrid.app.run.Run;
import org.helmgrid.app.run.Table;
import org.helmgrid.app.sweep.LocalExecutor;
import org.helmgrid.app.sweep.SweepExecutor;
import org.helmgrid.pipeline.Helmgrid;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkExecutorTest {
    private static final AtomicInteger INJECTED = new AtomicInteger();
    private static JavaSparkContext spark;

    @TempDir
    Path folder;

    private static final class Collector implements SweepExecutor.Listener {
        final Map<Integer, Run> runs = new ConcurrentHashMap<>();
        final Map<Integer, Failure> failures = new ConcurrentHashMap<>();

        @Override
        public void finished(Run run) {
            assertThat(runs.put(run.tone(), run)).isNull();
        }

        @Override
        public void failed(int tone, Failure failure) {
            failures.put(tone, failure);
        }
    }

    @BeforeAll
    static void start() {
        // Two threads, and two attempts at each task.
        spark = new JavaSparkContext(SparkCluster.settings(Optional.of("local[2,2]")));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private SweepExecutor.Job job(String wavenumbers) throws IOException {
        Files.writeString(folder.resolve("plate.csv"), "x,y\n0,0\n1,0\n1,0.4\n0,0.4\n0,0\n");
        Path problem = Files.writeString(
                folder.resolve("sweep.yaml"),
                "wavenumber: " + wavenumbers + "\nscatterers: {file: plate.csv}\noutput: {plots: false}");
        Helmgrid solver = Helmgrid.builder().build();
        Study study = StudyReader.read(
                Source.of(problem, List.of(Setting.parse("output.far_field=12"))),
                folder::resolve,
                solver.providers(GeometryReader.class));
        return new SweepExecutor.Job(study, List.of(2, 1, 0), solver, Workers.all(), List.of());
    }

    @Test
    void aLocalRunIsClosedToTheNetwork() {
        assertThat(spark.getConf().get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
        assertThat(spark.sc().uiWebUrl().isEmpty()).isTrue();
    }

    @Test
    void matchesTheLocalSweepThoughATaskFailsOnce() throws IOException {
        SweepExecutor.Job job = job("[1, 2, 3]");
        Collector local = new Collector();
        new LocalExecutor().run(job, local);

        SparkExecutor executor = new SparkExecutor(spark);
        Function<Integer, Reply> task = executor.task(job);
        Files.delete(folder.resolve("plate.csv"));
        Collector remote = new Collector();
        executor.run(job, remote, tone -> {
            if (tone == 1 && TaskContext.get().attemptNumber() == 0) {
                INJECTED.incrementAndGet();
                throw new IOException("the worker lost its disk");
            }
            return task.call(tone);
        });

        assertThat(INJECTED).hasValue(1);
        assertThat(remote.runs).containsOnlyKeys(0, 1, 2);
        remote.runs.forEach((tone, run) -> {
            Table got = run.table(Output.FAR_FIELD);
            Table expected = local.runs.get(tone).table(Output.FAR_FIELD);
            assertThat(got.rows()).isEqualTo(12);
            for (int row = 0; row < got.rows(); row++) {
                assertThat(got.get(row, "re")).isCloseTo(expected.get(row, "re"), within(1e-7));
                assertThat(got.get(row, "im")).isCloseTo(expected.get(row, "im"), within(1e-7));
            }
        });
    }

    @Test
    void wavenumbersThatFailDoNotStopTheRest() throws IOException {
        SweepExecutor.Job job = job("[1, 2, 1e9]");
        SparkExecutor executor = new SparkExecutor(spark);
        Function<Integer, Reply> task = executor.task(job);
        Collector remote = new Collector();
        executor.run(job, remote, tone -> {
            if (tone == 1) {
                throw new IOException("the worker lost its disk");
            }
            return task.call(tone);
        });

        assertThat(remote.runs).containsOnlyKeys(0);
        assertThat(remote.failures.get(1).message()).contains("Spark gave up", "lost its disk");
        assertThat(remote.failures.get(2).exitCode()).isEqualTo(Failure.LIMIT);
    }
}
