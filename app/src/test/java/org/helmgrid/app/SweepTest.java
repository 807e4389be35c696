package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;
import static org.helmgrid.app.Invocation.summary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    @TempDir
    Path folder;

    private Path problem(String wavenumbers, double width) throws IOException {
        Files.writeString(folder.resolve("plate.csv"), "0,0\n" + width + ",0\n" + width + ",1\n0,1\n0,0\n");
        return Files.writeString(
                folder.resolve("sweep.yaml"),
                "wavenumber: " + wavenumbers
                        + "\nscatterers: {file: plate.csv}\nincident: {plane_wave: {direction: [0, 45]}}\nmesh: {elements: 32}\noutput: {plots: false, far_field: 4}");
    }

    @Test
    void aKilledSweepResumesAndEndsWithTheSameResults() throws IOException, InterruptedException {
        Path problem = problem("{from: 1, to: 4, count: 40}", 1);
        Path out = folder.resolve("out");
        Invocation.of("solve", problem, "--out", folder.resolve("whole")).exits(0);
        // Interpreted code is slow enough that the sweep cannot end between its first result and the kill.
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xint",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        problem.toString(),
                        "--out",
                        out.toString(),
                        "--threads",
                        "1")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = child.inputReader()) {
            assertThat(lines.lines().filter(line -> line.startsWith("[1/40]")).findFirst())
                    .hasValueSatisfying(line -> assertThat(line).endsWith(" left"));
            assertThat(Invocation.of("solve", problem, "--out", out).exits(2).err())
                    .contains("another run");
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertThat(out.toFile().list()).containsExactly(".helmgrid");

        assertThat(Invocation.of("solve", problem, "--out", out).exits(0).err())
                .containsPattern("resuming: [1-9]\\d? of 40")
                .doesNotContain("[1/40]")
                .contains("[40/40]");
        for (String name : List.of("wavenumber", "incident", "re", "im")) {
            List<Double> whole = column(folder.resolve("whole/far_field.csv"), name);
            assertThat(column(out.resolve("far_field.csv"), name))
                    .hasSize(40 * 2 * 4)
                    .zipSatisfy(whole, (got, expected) -> assertThat(got).isCloseTo(expected, within(1e-6)));
        }
        assertThat(out.resolve(".helmgrid/checkpoints")).doesNotExist();
    }

    /** The resource is what release 0.1.0 stored for the first wavenumber. It must never be made anew. */
    @Test
    void aCheckpointOfFormatOneIsResumed() throws IOException {
        Path out = folder.resolve("out");
        Path stored = Files.createDirectories(out.resolve(".helmgrid/checkpoints/a842c02d30518fcd38f690db4f362781"));
        try (InputStream run = SweepTest.class.getResourceAsStream("format-1.run")) {
            Files.copy(run, stored.resolve("0.run"));
        }

        Invocation resumed =
                Invocation.of("solve", problem("[2, 1e9, 1]", 1), "--out", out, "--set", "output.far_field=2");

        assertThat(resumed.err()).contains("resuming: 1 of 3");
        assertThat(column(out.resolve("far_field.csv"), "re").get(0)).isEqualTo(-1.0423007589386184);
        assertThat(column(out.resolve("boundary.csv"), "x")).hasSize(2 * 2 * 32);
    }

    @Test
    void aFailedWavenumberIsReportedAndTheRestAreKeptUntilTheGeometryChanges() throws IOException {
        Path problem = problem("[2, 1e9, 1]", 1);
        Path out = folder.resolve("out");
        assertThat(Invocation.of("solve", problem, "--out", out).exits(4).err())
                .contains("error: no result at wavenumber 1e9");
        assertThat(column(out.resolve("cross_sections.csv"), "wavenumber")).containsExactly(2.0, 2.0, 1.0, 1.0);
        assertThat(summary(out))
                .containsEntry("/converged", "false")
                .containsEntry("/runs/1/converged", "true")
                .containsEntry("/runs/2/converged", "false")
                .containsKey("/runs/2/error");
        double narrow = column(out.resolve("cross_sections.csv"), "scattering").get(0);

        assertThat(Invocation.of("solve", problem, "--out", out).err()).contains("resuming: 2 of 3");
        assertThat(Invocation.of("solve", problem("[2, 1e9, 1]", 2), "--out", out)
                        .err())
                .doesNotContain("resuming");
        assertThat(column(out.resolve("cross_sections.csv"), "scattering").get(0))
                .isNotCloseTo(narrow, within(1e-2));
    }
}
