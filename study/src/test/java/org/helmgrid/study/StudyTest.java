package org.helmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses only what the module exports. */
class StudyTest {
    private static final String WALL = """
            frequency: {third_octaves: [100, 125], per_band: 2}
            ground: hard
            scatterers: [{polyline: [[0, 0], [0, 2]], boundary: hard}]
            incident: [{point_source: {at: [-2, 0.5]}}, {plane_wave: {direction: -20}}]
            source_spectrum: [80, 76.9552]
            accuracy: 1.0e-3
            output: {points: [[3, 1], [6, 2]], far_field: 8, plots: false}
            """;

    private final List<String> stages = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private Study.Builder wall() throws IOException {
        return Study.builder(Files.writeString(folder.resolve("wall.yaml"), WALL))
                .progress(stages::add);
    }

    @Test
    void theLossesAreThoseOfTheSingleSolvesSummedByEnergy() throws IOException {
        Study study = wall().read();
        StudyResults results = study.run();
        Point receiver = new Point(6, 2);
        double[] without = new double[2];
        double[] with = new double[2];
        for (int tone = 0; tone < 4; tone++) {
            Solution solution = Helmgrid.solve(study.problems().get(tone));
            FieldValues field = solution.field(1, List.of(receiver));
            without[tone / 2] += Math.pow(field.incident(0).abs(), 2);
            with[tone / 2] += Math.pow(field.total(0).abs(), 2);
            assertThat(results.totalField(tone, 1).get(1).minus(field.total(0)).abs())
                    .isLessThan(1e-6);
            assertThat(results.farField(tone, 1)
                            .get(3)
                            .minus(solution.farField(1, List.of(135.0)).get(0))
                            .abs())
                    .isLessThan(1e-6);
        }

        assertThat(results.converged()).isTrue();
        assertThat(results.bands()).containsOnlyKeys(100.0, 125.0);
        InsertionLoss last = results.bands().get(125.0).get(3);
        assertThat(last.incident()).isEqualTo(1);
        assertThat(last.receiver()).isEqualTo(receiver);
        assertThat(last.decibels()).isCloseTo(10 * Math.log10(without[1] / with[1]), within(1e-4));
        // The A-weighting rises by 3.0448 dB from the one band to the other, as much as the spectrum falls.
        assertThat(results.aWeighted().get(3).decibels())
                .isCloseTo(10 * Math.log10((without[0] + without[1]) / (with[0] + with[1])), within(1e-3));
        assertThat(folder.toFile().list()).containsExactly("wall.yaml");
    }

    @Test
    void checkpointsStayUntilTheResultsAreWrittenBesideThem() throws IOException {
        Path out = folder.resolve("out");
        Study study = wall().read();
        try (StudyResults first = study.run(out)) {
            assertThat(first.write(folder.resolve("copy"))).contains("bands.csv", "summary.json");
            assertThatThrownBy(() -> study.run(out)).hasMessageContaining("another run");
        }
        StudyResults second = study.run(out);
        try (second) {
            assertThat(stages).last().isEqualTo("resuming: 4 of 4 frequencies already solved");
            second.write(folder.resolve("copy/../out"));
        }

        assertThat(out.resolve("bands.csv")).hasSameTextualContentAs(folder.resolve("copy/bands.csv"));
        assertThat(out.resolve(".helmgrid/checkpoints")).doesNotExist();
        assertThatThrownBy(second::bands)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void aFrequencyThatFailsIsNaNAndAnError() throws IOException {
        StudyResults results = wall().set("frequency", "[100, 1e12]").read().run();
        assertThat(results.converged()).isFalse();
        assertThat(results.errors()).singleElement().asString().contains("no result at 1e12 Hz");
        assertThat(results.bands().get(100.0).get(0).decibels()).isFinite();
        assertThat(results.aWeighted().get(0).decibels()).isNaN();
        assertThat(results.totalField(1, 0)).hasSize(2).noneMatch(Complex::isFinite);
    }

    @Test
    void anInterruptCancelsTheRunAndKeepsWhatWasSolved() throws IOException {
        Path out = folder.resolve("out");
        Thread caller = Thread.currentThread();
        Study interrupted = wall().workers(Workers.of(1))
                .progress(stage -> {
                    if (stage.startsWith("[2/4]")) {
                        caller.interrupt();
                    }
                })
                .read();
        try {
            assertThatThrownBy(() -> interrupted.run(out)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        try (StudyResults results = wall().read().run(out)) {
            assertThat(stages).first().isEqualTo("resuming: 2 of 4 frequencies already solved");
            assertThat(results.converged()).isTrue();
        }
    }

    @Test
    void anExecutorThatGarblesItsAnswersGivesErrorsAndNoResults() throws IOException {
        StudyResults results =
                wall().executor(study -> task -> new byte[] {1, 2, 3}).read().run();
        assertThat(results.errors()).hasSize(4).allMatch(error -> error.contains("one version of Helmgrid"));
        assertThat(results.write(folder.resolve("out"))).isEmpty();
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> wall().set("solver.tolerence", "1e-3").read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("set solver.tolerence=1e-3", "did you mean 'tolerance'");
    }
}
