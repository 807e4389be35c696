package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;
import static org.helmgrid.app.Invocation.summary;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The resources are what release 0.1.0 wrote: the checkpoints of a sweep that was killed half way, and the results after
 * it had resumed from them itself. They must never be made anew.
 */
class EarlierReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/org/helmgrid/app/release-0.1.0");

    @TempDir
    static Path out;

    private static Invocation resumed;

    @BeforeAll
    static void resume() throws IOException {
        Path hidden = Files.createDirectory(out.resolve(".helmgrid"));
        try (Stream<Path> files = Files.walk(STORED.resolve("checkpoints"))) {
            for (Path file : files.toList()) {
                Files.copy(file, hidden.resolve(STORED.relativize(file)));
            }
        }
        resumed = Invocation.of("solve", STORED.resolve("wall.yaml"), "--out", out)
                .exits(0);
    }

    @Test
    void onlyWhatIsMissingIsSolved() throws IOException {
        assertThat(resumed.err()).contains("resuming: 3 of 6", "[4/6]").doesNotContain("[3/6]");
        // The three highest frequencies, with two waves and two receivers each.
        assertThat(column(out.resolve("points.csv"), "total_re").subList(12, 24))
                .isEqualTo(
                        column(STORED.resolve("results/points.csv"), "total_re").subList(12, 24));
        assertThat(out.resolve("field.vtk"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("DIMENSIONS 6 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points.csv", "far_field.csv", "cross_sections.csv", "bands.csv", "a_weighted.csv"})
    void tablesKeepTheirColumnsAndValues(String name) throws IOException {
        Path old = STORED.resolve("results").resolve(name);
        String header = Files.readAllLines(old).get(0);
        assertThat(Files.readAllLines(out.resolve(name)).get(0)).startsWith(header);
        for (String column : header.split(",", -1)) {
            // The problem asks for five digits; a level in dB loses two of them in a shadow.
            double allowed = column.contains("_db") ? 1e-2 : 1e-4;
            assertThat(column(out.resolve(name), column))
                    .as(column)
                    .zipSatisfy(
                            column(old, column),
                            (got, stored) -> assertThat(got).isCloseTo(stored, within(allowed)));
        }
    }

    @Test
    void theSummaryKeepsItsKeys() throws IOException {
        assertThat(summary(out).keySet())
                .containsAll(summary(STORED.resolve("results")).keySet().stream()
                        .filter(key -> !key.matches(".*/(warnings|notes)/\\d+"))
                        .toList());
    }
}
