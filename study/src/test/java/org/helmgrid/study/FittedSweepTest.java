package org.helmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittedSweepTest {
    private static final String SITE = """
frequency: {from: 40, to: 300, count: 400}
ground: hard
incident: {point_source: {at: [-4, 0.3]}}
output: {points: [[9, 1.5], [0, 0.5], [-4, 0.3]], far_field: 0, boundary: false, plots: false}
""";

    @TempDir
    Path folder;

    private Study study(String scatterers) throws IOException {
        return Study.read(Files.writeString(folder.resolve("site.yaml"), SITE + "scatterers: " + scatterers));
    }

    @Test
    void fittedValuesAreThoseOfSolves() throws IOException {
        Study study = study("{polygon: [[-0.1, 0], [0.1, 0], [0.1, 1.9], [0.6, 2], [-0.1, 2]], boundary: hard}");
        try (StudyResults results = study.run()) {
            assertThat(results.converged()).isTrue();
            assertThat(results.notes()).anyMatch(note -> note.matches("\\d\\d of the 400 .* rational fit.*"));
            for (int tone = 1; tone < 400; tone += 57) {
                Problem problem = study.problems().get(tone);
                FieldValues exact = Helmgrid.solve(
                                problem.toBuilder().accuracy(1e-6).build())
                        .field(0, problem.points());
                assertThat(results.totalField(tone, 0)
                                .get(0)
                                .minus(exact.total(0))
                                .abs())
                        .isLessThan(1e-4 * exact.scattered(0).abs());
                assertThat(results.totalField(tone, 0).get(1).isFinite())
                        .isEqualTo(exact.total(1).isFinite());
            }
        }
    }

    @Test
    void aResonatorIsSolvedAtEveryFrequency() throws IOException {
        try (StudyResults results = Study.builder(Files.writeString(
                        folder.resolve("box.yaml"),
                        SITE + "scatterers: {polyline: [[1, 0], [1, 1], [2, 1], [2, 0.02]]}"))
                .set("frequency.count", "200")
                .set("accuracy", "1.0e-2")
                .read()
                .run()) {
            assertThat(results.converged()).isTrue();
            assertThat(results.notes()).noneMatch(note -> note.contains("fit"));
        }
    }
}
