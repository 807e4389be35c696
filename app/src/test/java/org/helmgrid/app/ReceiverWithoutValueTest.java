package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The field has no value inside a body, nor on a screen or a source. Such a receiver must cost the others nothing. */
class ReceiverWithoutValueTest {
    private static final String SCENE = """
            frequency: {third_octaves: [100, 125]}
            scatterers: [{polyline: [[0, 0], [0, 1]], boundary: hard}, {circle: {center: [2, 3], radius: 0.5}}]
            incident: {point_source: {at: [-2, 0.5]}}
            source_spectrum: 80
            accuracy: 1.0e-3
            output: {far_field: 0, field: {samples: 8}}
            """;

    @TempDir
    Path folder;

    private Invocation solve(String points, String out) throws IOException {
        Path problem = Files.writeString(folder.resolve("scene.yaml"), SCENE);
        return Invocation.of("solve", problem, "--set", "output.points=" + points, "--out", folder.resolve(out))
                .exits(0);
    }

    @Test
    void itIsNaNInTablesAndNamedInWordsWhileTheOthersKeepTheirValues() throws IOException {
        solve("[[3, 1]]", "alone");
        Invocation mixed = solve("[[2, 3], [3, 1]]", "mixed");

        Path out = folder.resolve("mixed");
        double alone = column(folder.resolve("alone/a_weighted.csv"), "insertion_loss_dba")
                .get(0);
        assertThat(column(out.resolve("a_weighted.csv"), "insertion_loss_dba"))
                .satisfiesExactly(
                        none -> assertThat(none).isNaN(),
                        loss -> assertThat(loss).isCloseTo(alone, within(0.05)));
        assertThat(column(out.resolve("bands.csv"), "insertion_loss_db"))
                .extracting(Double::isFinite)
                .containsExactly(false, true, false, true);
        assertThat(mixed.out()).containsPattern("\\(2, 3\\) +no value").doesNotContain("NaN");
        assertThat(out.resolve("summary.json")).content().doesNotContain("NaN");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("<td>no value</td>", "\"label\":\"(2, 3)\"")
                .doesNotContain("\"NaN\"", ">NaN", "\"Infinity\"");
        assertThat(out.resolve("bands.png")).isNotEmptyFile();
    }

    @Test
    void noEmptyChartIsDrawnWhenNoReceiverHasAValue() throws IOException {
        solve("[[2, 3]]", "out");
        assertThat(folder.resolve("out").toFile().list())
                .contains("report.html", "bands.csv")
                .doesNotContain("bands.png", "insertion_loss.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0, 0.5]", "[-2, 0.5]"})
    void oneOnAScreenOrASourceIsWarnedOf(String point) throws IOException {
        solve("[" + point + ", [3, 1]]", "out");
        assertThat(column(folder.resolve("out/a_weighted.csv"), "insertion_loss_dba"))
                .extracting(Double::isFinite)
                .containsExactly(false, true);
        assertThat(folder.resolve("out/summary.json"))
                .content()
                .containsPattern("(?s)\"warnings\": \\[\\s*\"[^\"]*0\\.5");
    }

    @Test
    void aDoubtfulFileOfReceiversIsWarnedOf() throws IOException {
        Files.writeString(folder.resolve("seats.csv"), "longitude,latitude\n3,1\n4,1\n");
        solve("seats.csv", "out");
        assertThat(folder.resolve("out/summary.json")).content().contains("seats.csv", "degrees");
    }
}
