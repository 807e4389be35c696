package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helmgrid.study.plot.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsATableBesideThePublishedCounts() throws IOException {
        Invocation run = Invocation.of("paper", "--table", 6, "--out", folder).exits(0);
        assertThat(run.out()).contains("Table 6: triangle", "H=1/128").containsPattern("1/512 +1536 +\\d+ \\(16\\)");
        List<String> lines = Files.readAllLines(folder.resolve("tables.csv"));
        assertThat(lines).hasSize(28);
        assertThat(lines.get(0))
                .isEqualTo(
                        "table,shape,wavenumber,method,post_smoothing,tolerance,coarse_unknowns,unknowns,paper,iterations");
        assertThat(lines.get(3)).matches("6,triangle,10.2,multigrid,1,1e-06,24,48,17,\\d");
    }

    @Test
    void namesTheTablesThatExist() {
        assertThat(Invocation.of("paper", "--table", 12, "--out", folder)
                        .exits(2)
                        .err())
                .contains("from 1 to 11");
    }

    @Test
    void drawsTheSpectrumOfAGeometryFile() throws IOException {
        Path file = Files.writeString(folder.resolve("triangle.csv"), "0,0\n30,0\n0,40\n");
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("spectrum", file, "--count", 1, "--set", "mesh.elements=48", "--out", out)
                .exits(0);
        assertThat(run.out())
                .contains("48 elements, lengths in multiples of 50")
                .containsPattern("weak, smallest .* 0 sign changes");
        assertThat(Invocation.column(out.resolve("spectrum.csv"), "value")).hasSize(4 * 48);
        assertThat(Files.exists(out.resolve("spectrum.png")))
                .isEqualTo(Pictures.unavailable().isEmpty());
    }
}
