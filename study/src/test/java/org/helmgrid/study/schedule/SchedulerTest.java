package org.helmgrid.study.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.DataOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.RemoteSolver;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.ProblemSource;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study that the scheduler knows nothing of: it searches for a wavenumber, in rounds that follow from the ones before. */
class SchedulerTest {
    private static final int ROUNDS = 6;

    private final List<String> stages = new CopyOnWriteArrayList<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final AtomicInteger sent = new AtomicInteger();

    @TempDir
    Path folder;

    /** |F| of the echo, which for a small soft disc falls as the wavenumber rises. */
    private record Backscatter(double wavenumber) implements Task<Double> {
        private static final Envelope ENVELOPE = new Envelope(7, 1);

        @Override
        public String key() {
            return Long.toHexString(Double.doubleToLongBits(wavenumber));
        }

        @Override
        public String label(StudySpec study) {
            return "node " + wavenumber;
        }

        @Override
        public double cost(StudySpec study) {
            return 1;
        }

        @Override
        public long bytes(Workbench bench) {
            return bench.solver().check(problem(bench)).bytes();
        }

        private Problem problem(Workbench bench) {
            return bench.study().scene().toBuilder().wavenumber(wavenumber).build();
        }

        @Override
        public byte[] solve(Workbench bench) {
            double size = bench.solver()
                    .run(problem(bench), bench.silence())
                    .farField(180)
                    .abs();
            return ENVELOPE.seal(out -> new DataOutputStream(out).writeDouble(size));
        }

        @Override
        public Optional<Double> decode(byte[] bytes) {
            return ENVELOPE.open(bytes).map(ByteBuffer::getDouble);
        }

        @Override
        public boolean converged(Double size) {
            return true;
        }

        @Override
        public String describe(Double size) {
            return "|F| = " + size;
        }
    }

    private Workbench bench() {
        ProblemSource source =
                new ProblemSource("disc.yaml", "wavenumber: 1\nscatterers: {circle: {radius: 1}}", List.of(), false);
        return new Workbench(
                StudyReader.read(source, Path::of, List.of()),
                Helmgrid.builder().build(),
                Workers.of(2),
                List.of());
    }

    /** Narrows, by a factor of three a round, the wavenumbers between which the backscatter falls to that at 0.4. */
    private double search(int rounds, Optional<StudyExecutor> executor) {
        Workbench bench = bench();
        double wanted = Helmgrid.solve(new Backscatter(0.4).problem(bench))
                .farField(180)
                .abs();
        double low = 0.1;
        double width = 1;
        try (Scheduler scheduler =
                new Scheduler(bench, executor, new Checkpoints(folder.resolve("store"), bench), stages::add)) {
            for (int round = 0; round < rounds; round++) {
                width /= 3;
                List<Backscatter> nodes = List.of(new Backscatter(low + width), new Backscatter(low + 2 * width));
                scheduler.solve("node", nodes);
                low += width
                        * nodes.stream()
                                .filter(node -> scheduler.result(node) > wanted)
                                .count();
            }
        }
        return low + width / 2;
    }

    private Optional<StudyExecutor> elsewhere() {
        return Optional.of(study -> {
            connections.incrementAndGet();
            return task -> {
                sent.incrementAndGet();
                return RemoteSolver.solve(study, task, Workers.of(1));
            };
        });
    }

    @Test
    void anAdaptiveStudyBegunHereResumesOnAnExecutorWithOneConnection() {
        search(2, Optional.empty());
        stages.clear();

        assertThat(search(ROUNDS, elsewhere())).isCloseTo(0.4, within(Math.pow(3, -ROUNDS)));
        assertThat(stages.subList(0, 3))
                .containsExactly(
                        "resuming: 2 of 2 nodes already solved",
                        "resuming: 2 of 2 nodes already solved",
                        "solving 2 nodes");
        assertThat(sent).hasValue(2 * (ROUNDS - 2));
        assertThat(connections).hasValue(1);

        search(ROUNDS, elsewhere());
        assertThat(connections).hasValue(1);
    }

    @Test
    void equalTasksAreSolvedOnceAndARefusalIsOnlyThatTasksFailure() {
        try (Scheduler scheduler = new Scheduler(bench(), elsewhere(), ResultStore.inMemory(), stages::add)) {
            scheduler.solve("node", List.of(new Backscatter(1), new Backscatter(-1), new Backscatter(1)));

            assertThat(sent).hasValue(2);
            assertThat(scheduler.failure(new Backscatter(1))).isEmpty();
            assertThat(scheduler.failure(new Backscatter(-1)))
                    .map(Failure::exitCode)
                    .hasValue(Failure.BAD_INPUT);
        }
    }
}
