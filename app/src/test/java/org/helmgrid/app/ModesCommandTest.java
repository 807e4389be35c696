package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;
import static org.helmgrid.app.Invocation.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.helmgrid.api.Workers;
import org.helmgrid.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModesCommandTest {

    /** The first zero of J₁′, from Abramowitz and Stegun's table 9.5. */
    private static final double LOWEST = 1.84118;

    @TempDir
    Path folder;

    private Path room(String more) throws IOException {
        return Files.writeString(
                folder.resolve("room.yaml"),
                "enclosure: {circle: {center: [0, 0], radius: 1}, boundary: hard}\nmodes: {re: [1.5, 2.5]}\n" + more);
    }

    @Test
    void anInterruptedSearchResumesAndWritesEveryField() throws IOException {
        Path problem = room("output: {field: {samples: 24}}");
        Path out = folder.resolve("out");
        AtomicBoolean stop = new AtomicBoolean();
        Study first = Study.builder(problem)
                .workers(Workers.of(1).until(stop::get))
                .progress(stage -> stop.set(stage.equals("solving 1 field")))
                .read();
        assertThatThrownBy(() -> first.modes(out)).isInstanceOf(CancellationException.class);
        assertThat(out.toFile().list()).containsExactly(".helmgrid");

        assertThat(Invocation.of("modes", problem, "--out", out).exits(0).err()).contains("resuming: 21 of 21 nodes");
        assertThat(Files.readAllLines(out.resolve("modes.csv")).get(0))
                .startsWith("re,im,frequency_hz,q,estimated_error");
        assertThat(column(out.resolve("modes.csv"), "re"))
                .hasSize(2)
                .allSatisfy(re -> assertThat(re).isCloseTo(LOWEST, within(1e-5)));
        assertThat(column(out.resolve("modes.csv"), "frequency_hz").get(0))
                .isCloseTo(LOWEST * 343 / (2 * Math.PI), within(1e-3));
        assertThat(summary(out))
                .containsEntry("/converged", "true")
                .containsEntry("/modes", "2")
                .containsEntry("/recount", "2");
        assertThat(Files.readAllBytes(out.resolve("mode_001.png")))
                .isNotEqualTo(Files.readAllBytes(out.resolve("mode_002.png")));
        assertThat(Files.readString(out.resolve("report.html"))).contains("alt=\"Mode 2: wavenumber 1.8412\"");
        assertThat(out.resolve(".helmgrid/mode-checkpoints")).doesNotExist();
    }

    @Test
    void anAccuracyBeyondReachEndsWithCodeThree() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Invocation.of("modes", room("accuracy: 1.0e-15\noutput: {plots: false}"), "--out", out)
                        .exits(3)
                        .err())
                .contains("was not reached");
        assertThat(summary(out)).containsEntry("/converged", "false").containsEntry("/modes", "2");
    }

    @Test
    void checkSizesTheSearchUpAndSolveSendsTheFileOn() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Invocation.of("check", room(""), "--out", out).exits(0).out())
                .contains("modes from wavenumber 1.5 to 2.5", "Weyl", "21 solves");
        assertThat(Invocation.of("solve", room(""), "--out", out).exits(2).err())
                .contains("use helmgrid modes");
    }

    @Test
    void aBadWindowIsRefusedAtItsPlace() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Invocation.of("modes", room(""), "--out", out, "--set", "modes.re=[0, 2]")
                        .exits(2)
                        .err())
                .contains("modes.re", "holds zero");
        assertThat(Invocation.of("modes", room(""), "--out", out, "--set", "modes.re=[1, 500]")
                        .exits(4)
                        .err())
                .contains("Weyl");
        assertThat(out).doesNotExist();
    }
}
