package org.helmgrid.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
    private static final String SQUARE = "scatterers: [{polygon: [[0, 0], [1, 0], [1, 1], [0, 1]]}]\n";

    private static final String EVERYTHING = """
            frequency: {third_octaves: [100, 200], per_band: 2}
            sound_speed: 340
            ground: soft
            scatterers:
              - name: Lärmschutz
                polygon: [[0, 0], [1, 0], [0.5, 0.8]]
                boundary: [hard, {admittance: [0.3, -0.4]}, {flow_resistivity: 20000, thickness: 0.1}]
              - polyline: [[1, 0], [2, 0]]
                translate: [3, 1]
                rotate: 90
                scale: 2
              - circle: {center: [-3, 2], radius: 1}
                boundary: {fluid: {sound_speed_ratio: [0.7, -0.01], density_ratio: 2}}
              - curve: {x: "cos(t)", y: "sin(t) + 5", t: [0, 2π]}
              - ellipse: {center: [8, 3], radii: [2, 1]}
            incident:
              - plane_wave: {direction: {from: 270, to: 330, count: 3}}
              - point_source: {at: [-5, 0.5]}
            source_spectrum: {100: 80, 125: 81, 160: 82, 200: 83}
            mesh: {elements: 1.0e3, degree: 2, grading: corners, coarse_elements: 64}
            solver: {kernel: helmholtz, tolerance: 1.0e-9, compression: 1.0e-7, max_iterations: 40, restart: 20, post_smoothing: false}
            output:
              far_field: 8
              points: [[2, 7]]
              boundary: false
              field: {at: 150, incident: 3, window: [[-1, 0], [3, 2]], samples: 50}
            """;

    @TempDir
    Path folder;

    private StudySpec read(String name, byte[] content, String... settings) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        return StudyReader.read(
                ProblemSource.of(file, Stream.of(settings).map(KeyChange::parse).toList()),
                folder::resolve,
                Helmgrid.builder().build().providers(GeometryReader.class));
    }

    private StudySpec read(String text, String... settings) throws IOException {
        return read("p.yaml", text.getBytes(StandardCharsets.UTF_8), settings);
    }

    @Test
    void everyKeyReachesTheProblem() throws IOException {
        StudySpec study = read(EVERYTHING);
        Problem problem = study.problem(7);
        assertThat(study.tones().size()).isEqualTo(8);
        assertThat(problem.wavenumber()).isCloseTo(2 * Math.PI * 1000 * Math.pow(10, -0.675) / 340, within(1e-13));
        assertThat(problem.ground()).isEqualTo(Ground.SOFT);
        assertThat(problem.scatterers())
                .extracting(ConditionNotation::describe)
                .containsExactly(
                        "hard; admittance: [0.3, -0.4]; flow_resistivity: 20000, thickness: 0.1",
                        "soft",
                        "fluid: {sound_speed_ratio: [0.7, -0.01], density_ratio: 2}",
                        "soft",
                        "soft");
        assertThat(problem.scatterers()).extracting(Body::closed).containsExactly(true, false, true, true, true);
        assertThat(problem.scatterers().get(1).sides().get(0).segment().end()).isEqualTo(new Point(3, 5));
        assertThat(problem.incidents())
                .containsExactly(
                        Incident.planeWave(270),
                        Incident.planeWave(300),
                        Incident.planeWave(330),
                        Incident.pointSource(-5, 0.5));
        assertThat(problem.mesh().orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(MeshOptions.ofElements(1000)
                        .withDegree(2)
                        .withGrading(true)
                        .withCoarseElements(64));
        assertThat(problem.solver())
                .usingRecursiveComparison()
                .isEqualTo(SolverOptions.automatic()
                        .with(Service.KERNEL, "helmholtz")
                        .withTolerance(1e-9)
                        .withCompression(1e-7)
                        .withMaxIterations(40)
                        .withRestart(20)
                        .withPostSmoothing(false));
        assertThat(problem.farFieldAngles()).containsExactly(0.0, 45.0, 90.0, 135.0, 180.0);
        assertThat(study.spectrum())
                .containsEntry(Band.Width.THIRD_OCTAVE.at(125), 81.0)
                .hasSize(4);
        assertThat(study.field()).contains(new FieldView(4, 3, new Window(-1, 0, 3, 2), 50));
        assertThat(study.boundary()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingAndLineEndReadsAlike(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String end : List.of("\r\n", "\r")) {
                String text = mark + EVERYTHING.replace("π", "*pi").replace("\n", end);
                assertThat(read("p.yaml", text.getBytes(Charset.forName(encoding)))
                                .scene()
                                .scatterers()
                                .get(0)
                                .name())
                        .isEqualTo("Lärmschutz");
            }
        }
    }

    @Test
    void jsonMayHaveTabsCommentsAndTrailingCommas() throws IOException {
        String json = "{\n\t\"wavenumber\": 1E1, // rad/m\n\t\"scatterers\": [{\"circle\": {\"radius\": 2}},],\n}";
        assertThat(read("p.json", json.getBytes(StandardCharsets.UTF_8)).scene().wavenumber())
                .isEqualTo(10);
    }

    @Test
    void settingsChangeAddAndRemoveKeys() throws IOException {
        StudySpec study = read(
                "frequency: 5\n" + SQUARE,
                "frequency=null",
                "wavenumber={from: 1, to: 100, count: 3, spacing: log}",
                "scatterers[0].boundary=hard",
                "solver.tolerance=1e-3");
        assertThat(study.tones()).isEqualTo(new Tones(List.of(1.0, 10.0, 100.0), false));
        assertThat(ConditionNotation.describe(study.scene().scatterers().get(0)))
                .isEqualTo("hard");
        assertThat(study.scene().solver().tolerance()).hasValue(1e-3);
        assertThatThrownBy(() -> read("wavenumber: 1\n" + SQUARE, "solver.tolerence=1e-3"))
                .hasMessageContainingAll("--set solver.tolerence", "did you mean 'tolerance'");
    }

    @Test
    void aSettingLeavesTheOtherUsesOfAnAliasAlone() throws IOException {
        StudySpec study = read(
                "wavenumber: 1\nscatterers:\n- &a {circle: {radius: 1}}\n- {<<: *a, translate: [5, 0]}",
                "scatterers.0.circle.radius=2");
        assertThat(study.scene().scatterers())
                .extracting(body -> Math.round(body.length() / Math.PI))
                .containsExactly(4L, 2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wavenumbr: 5                                             | line 2: unknown key 'wavenumbr'; did you mean 'wavenumber'?
            wavenumber: -5                                           | line 2: wavenumber must be a positive number, not '-5'
            wavenumber: 10,2                                         | write decimals with a point
            wavenumber: .inf                                         | finite number
            wavenumber: 1e999                                        | finite number
            wavenumber: []                                           | empty list
            frequency: 5 kHz                                         | leave the unit out
            accuracy: 0.1                                            | needs one of the keys wavenumber, frequency
            wavenumber: 1 // wavenumber: 2                           | line 3: the key 'wavenumber' is repeated
            wavenumber: 1 // frequency: 2                            | line 3: frequency contradicts 'wavenumber'
            wavenumber: 1 // equation: laplace                       | no meaning with equation: laplace
            equation: laplace                                        | scatterers[0] needs the key 'potential'
            wavenumber: 1 // accuracy: 3                             | line 3: accuracy must lie between 0 and 1
            wavenumber: 1 // ground: hart                            | did you mean 'hard'?
            wavenumber: 1 // incident: {plane_wave: {direction: 3,5}}| write decimals with a point
            wavenumber: 1 // incident:                               | needs one of the keys plane_wave, point_source
            wavenumber: 1 // mesh: {elements: 8, size: 1}            | contradicts 'elements'
            wavenumber: 1 // mesh: {elements: 8.5}                   | whole number
            wavenumber: 1 // output: {points: [[0,5, 1]]}            | output.points[0] must be a point
            wavenumber: 1 // output: {points: nowhere.csv}           | nowhere.csv
            wavenumber: 1 // output: {plots:false}                   | put a space after the colon
            wavenumber: 1 // source_spectrum: 80                     | needs frequency and output.points
            frequency: {octaves: [63, 125], third_octaves: [63, 80]} | contradicts 'octaves'
            frequency: {per_band: 2}                                 | needs one of the keys third_octaves, octaves
            wavenumber: 1 // mesh: {<<: [3]}                         | line 3: << merges a mapping or a list of them
            wavenumber: [1, 2                                        | not valid YAML
            wavenumber: 1 // --- // wavenumber: 2                    | a second document
            """)
    void faultsAreNamedWithPlaceAndRemedy(String lines, String message) {
        assertThatThrownBy(() -> read(SQUARE + lines.replace(" // ", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("p.yaml", message);
    }

    @Test
    void documentsWithoutBoundArePastALimit() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 60; i++) {
            bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        for (String text : List.of(
                bomb.toString(),
                "a: " + "[".repeat(10_000),
                SQUARE + "wavenumber: {from: 1, to: 2, count: 1e12}",
                SQUARE + "wavenumber: 1\noutput: {far_field: 2e9}")) {
            assertThatThrownBy(() -> read(text))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void damagedFilesGiveAStudyOrARefusal() throws IOException {
        Random random = new Random(7);
        byte[] clean = EVERYTHING.getBytes(StandardCharsets.UTF_8);
        String alphabet = "[]{}:,-*&!|>'\"#%@\\\n\t e09.\0ÿ";
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = Arrays.copyOf(clean, trial % 4 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
            damaged[random.nextInt(damaged.length)] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
            try {
                read("p.yaml", damaged);
            } catch (InputException | LimitException e) {
                assertThat(e).hasMessageContaining("p.yaml");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }

    @Test
    void aListOfMappingsIsMergedWithTheEarlierOneFirst() throws IOException {
        StudySpec study = read("""
        wavenumber: 1
        scatterers:
          - &disc {circle: {radius: 1}, boundary: hard}
          - &far {circle: {radius: 2}, boundary: soft, translate: [9, 0]}
          - {<<: [*disc], translate: [0, 5]}
          - {<<: [*disc, *far], name: both}
        """);
        assertThat(study.scene().scatterers())
                .extracting(ConditionNotation::describe)
                .containsExactly("hard", "soft", "hard", "hard");
        assertThat(Window.around(study.scene().scatterers().subList(3, 4)))
                .extracting(Window::left, Window::right)
                .containsExactly(8.0, 10.0);
    }

    @Test
    void octavesAreSampledEvenlyAndTakeASpectrumByOctave() throws IOException {
        String bands = SQUARE + "output: {points: [[3, 0]]}\nfrequency: {octaves: [125, 1000], per_band: 3}\n";
        StudySpec study = read(bands + "source_spectrum: {125: 80, 250: 81, 500: 82, 1000: 83}");
        // The middles of an octave's three parts are the midband frequencies of its third-octaves.
        assertThat(study.tones().values())
                .zipSatisfy(
                        read(SQUARE + "frequency: {third_octaves: [100, 1250]}")
                                .tones()
                                .values(),
                        (got, third) -> assertThat(got).isCloseTo(third, within(1e-10)));
        assertThat(study.spectrum().keySet()).extracting(Band::nominal).containsExactly(125.0, 250.0, 500.0, 1000.0);
        assertThatThrownBy(() -> read(bands + "source_spectrum: {100: 80, 125: 81}"))
                .hasMessageContaining("second level for the 125 Hz octave band");
    }
}
