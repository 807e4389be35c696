package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.study.RemoteSolver;
import org.helmgrid.study.Study;
import org.helmgrid.study.StudyResults;
import org.helmgrid.study.executor.StudyExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ground, air and sources in three dimensions, from a problem file to its tables. */
class OutdoorTest {

    private static final String SCREEN = """
        frequency: 250
        ground: hard
        scatterers: {polyline: [[0, 0], [0, 2]], boundary: hard}
        accuracy: 1.0e-3
        """;

    @TempDir
    Path folder;

    private Invocation run(String command, String problem) throws IOException {
        return Invocation.of(
                command, Files.writeString(folder.resolve("p.yaml"), problem), "--out", folder.resolve("out"));
    }

    private List<Double> column(String file, String name) throws IOException {
        return Invocation.column(folder.resolve("out").resolve(file), name);
    }

    /** The losses are from a spectral method on the mirrored screen, whose energy was integrated over the wavenumber along z. */
    @Test
    void sourcesOfEveryKindShareAFile() throws IOException {
        run("solve", SCREEN + """
        incident: [{point_source: {at: [-5, 0.5]}}, {incoherent_line: {at: [-5, 0.5]}}, {spherical_source: {at: [-5, 0.5]}}]
        output: {plots: false, points: [[10, 1.5], [20, 1.5], [0, 1], [3, -1]]}
        """).exits(0);
        List<Double> losses = column("points.csv", "insertion_loss_db");
        assertThat(losses.get(4)).isCloseTo(6.56588402, within(6e-3));
        assertThat(losses.get(5)).isCloseTo(5.55244956, within(6e-3));
        assertThat(column("points.csv", "scattered_re").get(8)).isCloseTo(-1.0775532e-2, within(1e-5));
        assertThat(column("points.csv", "total_re").get(4)).isNaN();
        // Across the plane of the source, a sphere and a coherent line are shielded nearly alike.
        assertThat(losses.get(8)).isCloseTo(losses.get(0), within(0.5));
        assertThat(Stream.of(2, 3, 6, 7, 10, 11).map(losses::get)).allMatch(loss -> loss.isNaN());
    }

    /** On a hard ground a source of power W gives 2W/(2πR²) at ground level, and a line of W a metre 2W/(2r). */
    @Test
    void levelsAddInEnergy() throws IOException {
        run("solve", """
        frequency: {octaves: [125, 4000]}
        ground: hard
        scatterers: []
        incident: [{spherical_source: {at: [0, 1], level: 100}}, {incoherent_line: {at: [2, 1], level: 85}}]
        source_spectrum: traffic
        output: {plots: false, points: [[10, 0, 6]]}
        """).exits(0);
        double level = 10 * Math.log10(1e10 / (Math.PI * 137) + Math.pow(10, 8.5) / Math.sqrt(65));
        assertThat(column("combined_a_weighted.csv", "level_dba").get(0)).isCloseTo(level, within(1e-3));
        assertThat(column("combined_a_weighted.csv", "relative_level_dba").get(0))
                .isCloseTo(20 * Math.log10(2), within(1e-3));
        // The octave of 1 kHz holds the thirds of -9, -8 and -9 dB, and all eighteen add up to 0.16 dB.
        assertThat(column("combined.csv", "level_db").get(3)).isCloseTo(level - 3.87 - 0.16, within(0.01));
    }

    @Test
    void aLineInAbsorbingAirIsSixDecibelsUpOnHardGround() throws IOException {
        run("solve", """
        frequency: 4000
        ground: hard
        air: {temperature: 10, humidity: 50}
        scatterers: []
        incident: {incoherent_line: {at: [0, 0]}}
        output: {plots: false, points: [[0.001, 0], [200, 0]]}
        """).exits(0);
        assertThat(column("points.csv", "relative_level_db"))
                .allSatisfy(level -> assertThat(level).isCloseTo(20 * Math.log10(2), within(1e-3)));
    }

    @Test
    void theMapAgreesWithReceiversOnItsGrid() throws IOException {
        run("solve", SCREEN + """
        incident: {incoherent_line: {at: [-5, 0.5]}}
        output: {points: [[10, 1.5], [20, 1.5]], map: {window: [[10, 1.5], [20, 6]], samples: 2}}
        """).exits(0);
        assertThat(column("map.csv", "insertion_loss_db").subList(0, 2))
                .zipSatisfy(
                        column("points.csv", "insertion_loss_db"),
                        (mapped, exact) -> assertThat(mapped).isCloseTo(exact, within(0.3)));
    }

    @Test
    void aMissedIntegralExitsWithThree() throws IOException {
        String beyondDoubles = """
        frequency: 250
        ground: hard
        scatterers: []
        accuracy: 1.0e-17
        incident: {incoherent_line: {at: [0, 0.5]}}
        output: {plots: false, points: [[1, 0.5]]}
        """;
        assertThat(run("solve", beyondDoubles).exits(3).err()).contains("the integral along z has an estimated error");
    }

    @Test
    void anInterruptedIntegralResumesToTheSameDigits() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.yaml"),
                SCREEN + "incident: {spherical_source: {at: [-5, 0.5]}}\noutput: {points: [[10, 1.5, 8]]}");
        Study stopped = Study.builder(file)
                .progress(stage -> {
                    if (stage.contains("round 1")) {
                        throw new CancellationException();
                    }
                })
                .read();
        assertThatThrownBy(() -> stopped.run(folder.resolve("out"))).isInstanceOf(CancellationException.class);
        List<String> stages = new ArrayList<>();
        StudyExecutor wire = study -> task -> RemoteSolver.solve(study, task, Workers.of(1));
        try (StudyResults resumed =
                        Study.builder(file).progress(stages::add).read().run(folder.resolve("out"));
                StudyResults remote = Study.builder(file).executor(wire).read().run()) {
            assertThat(stages.get(0)).matches("resuming: (\\d+) of \\1 nodes already solved");
            assertThat(resumed.totalField(0, 0)
                            .get(0)
                            .minus(remote.totalField(0, 0).get(0))
                            .abs())
                    .isLessThan(1e-10);
        }
    }

    @Test
    void checkForetellsTheSolves() throws IOException {
        String problem =
                SCREEN + "incident: {incoherent_line: {at: [-5, 0.5]}}\noutput: {plots: false, points: [[10, 1.5]]}";
        run("check", problem).exits(0);
        Map<String, String> foretold = Invocation.summary(folder.resolve("out"));
        String err = run("solve", problem).exits(0).err();
        assertThat(err).contains("solving " + foretold.get("/least_solves") + " nodes");
        assertThat(Integer.parseInt(err.replaceFirst("(?s).*took (\\d+) solves.*", "$1")))
                .isLessThan(Integer.parseInt(foretold.get("/most_solves")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ground: {admittance: [-0.1, 0]} | line 3: ground has an admittance with a negative real part",
                "ground_strips: [{from: 0, to: 1, boundary: hard}] | line 3: ground_strips need a ground",
                "air: {temperature: 293, humidity: 50} | line 3: air.temperature is in °C",
                "output: {points: [[5, 1, 2]]} | line 3: output.points[0] must be a point [x, y], and has a z",
                "incident: {incoherent_line: {at: [-5, 1]}} | give output.points"
            })
    void badInputIsRefusedAtItsPlace(String line, String message) throws IOException {
        assertThat(run("check", "frequency: 250\nscatterers: {circle: {center: [0, 2], radius: 1}}\n" + line)
                        .exits(2)
                        .err())
                .contains(message);
    }

    @Test
    void overlappingStripsAreRefused() throws IOException {
        assertThat(run(
                                "check",
                                SCREEN
                                        + "ground_strips:\n- {from: 1, to: 3, boundary: soft}\n- {from: 2, to: 4, boundary: soft}")
                        .exits(2)
                        .err())
                .contains("line 7", "overlaps");
    }
}
