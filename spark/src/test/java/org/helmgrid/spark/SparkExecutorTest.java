package org.helmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.helmgrid.study.Study;
import org.helmgrid.study.StudyResults;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkExecutorTest {
    private static final AtomicInteger INJECTED = new AtomicInteger();
    private static JavaSparkContext spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        // Two threads, and two attempts at each task.
        spark = new JavaSparkContext(SparkCluster.settings(Optional.of("local[2,2]"))
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private Study.Builder study(String wavenumbers) throws IOException {
        Files.writeString(folder.resolve("plate.csv"), "x,y\n0,0\n1,0\n1,0.4\n0,0.4\n0,0\n");
        return Study.builder(Files.writeString(
                        folder.resolve("sweep.yaml"),
                        "wavenumber: " + wavenumbers + "\nscatterers: {file: plate.csv}\noutput: {plots: false}"))
                .set("output.far_field", "12");
    }

    @Test
    void aLocalRunIsClosedToTheNetwork() {
        assertThat(spark.getConf().get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
        assertThat(spark.sc().uiWebUrl().isEmpty()).isTrue();
    }

    @Test
    void matchesTheLocalSweepWithKryoThoughEachTaskFailsOnce() throws IOException {
        StudyResults local = study("[1, 2, 3]").read().run();
        StudyResults remote = study("[1, 2, 3]")
                .executor(study -> {
                    assertThat(folder.resolve("plate.csv").toFile().delete()).isTrue();
                    Function<byte[], byte[]> solver = SparkConnection.solver(spark, study);
                    return new SparkConnection(
                            spark,
                            task -> {
                                if (TaskContext.get().attemptNumber() == 0) {
                                    INJECTED.incrementAndGet();
                                    throw new IOException("the worker lost its disk");
                                }
                                return solver.call(task);
                            },
                            () -> {});
                })
                .read()
                .run();

        assertThat(INJECTED).hasValue(3);
        assertThat(remote.errors()).isEmpty();
        for (int problem = 0; problem < 3; problem++) {
            assertThat(remote.farField(problem, 0))
                    .hasSize(12)
                    .zipSatisfy(
                            local.farField(problem, 0),
                            (got, expected) ->
                                    assertThat(got.minus(expected).abs()).isLessThan(1e-7));
        }
    }

    @Test
    void theNodesOfAnIntegralAlongZRunOnTheCluster() throws IOException {
        Path file = Files.writeString(folder.resolve("spatial.yaml"), """
frequency: 100
ground: {flow_resistivity: 200000}
scatterers: {polyline: [[0, 0], [0, 1]], boundary: hard}
incident: {spherical_source: {at: [-2, 0.5]}}
accuracy: 0.01
output: {plots: false, points: [[4, 1.5, 2]]}
""");
        AtomicInteger nodes = new AtomicInteger();
        StudyResults local = Study.builder(file).read().run();
        StudyResults remote = Study.builder(file)
                .executor(study -> {
                    SparkConnection cluster =
                            new SparkConnection(spark, SparkConnection.solver(spark, study), () -> {});
                    return task -> {
                        nodes.incrementAndGet();
                        return cluster.solve(task);
                    };
                })
                .read()
                .run();

        assertThat(remote.errors()).isEmpty();
        assertThat(nodes).hasValueGreaterThan(20);
        assertThat(remote.totalField(0, 0)
                        .get(0)
                        .minus(local.totalField(0, 0).get(0))
                        .abs())
                .isLessThan(1e-9);
    }

    @Test
    void wavenumbersThatFailDoNotStopTheRest() throws IOException {
        AtomicInteger answers = new AtomicInteger();
        StudyResults results = study("[1, 2, 1e9]")
                .executor(study -> {
                    SparkConnection sound = new SparkConnection(spark, SparkConnection.solver(spark, study), () -> {});
                    SparkConnection broken = new SparkConnection(
                            spark,
                            task -> {
                                throw new IOException("the worker lost its disk");
                            },
                            () -> {});
                    return task -> {
                        byte[] answer = sound.solve(task);
                        // Of the two wavenumbers that can be solved, the one that ends first is lost.
                        boolean refused = new String(answer, StandardCharsets.ISO_8859_1).contains("LimitException");
                        return !refused && answers.getAndIncrement() == 0 ? broken.solve(task) : answer;
                    };
                })
                .read()
                .run();

        assertThat(results.errors()).hasSize(2);
        assertThat(results.errors().get(0)).contains("Spark gave up", "lost its disk");
        assertThat(results.errors().get(1)).contains("wavenumber 1e9").doesNotContain("Spark");
        assertThat(IntStream.range(0, 3)
                        .filter(problem -> results.farField(problem, 0).get(0).isFinite()))
                .hasSize(1);
    }
}
