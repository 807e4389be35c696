package org.helmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.executor.StudyExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loudspeakers, rooms and layered bodies from problem files, against exact answers. */
class DrivenStudyTest {
    private static final String PISTON = """
        frequency: [1500, 3000, 6000]
        ground: hard
        ground_strips: {from: -0.1, to: 0.1, boundary: {velocity: 0.01}}
        output: {plots: false, boundary: false}
        """;
    private static final String DUCT = """
        frequency: [200, 400]
        density: 2
        enclosure:
          polygon: [[0, 0], [1, 0], [1, 0.2], [0, 0.2]]
          boundary: [hard, {admittance: 1}, hard, {velocity: {file: v.csv}}]
        output: {plots: false, points: [[0.5, 0.1], [2, 2]]}
        """;

    @TempDir
    Path folder;

    private Study.Builder study(String problem) throws IOException {
        return Study.builder(Files.writeString(folder.resolve("p.yaml"), problem));
    }

    @Test
    void aPistonInABaffleHasThePatternOfASinc() throws IOException {
        try (StudyResults results = study(PISTON).read().run()) {
            Directivity directivity = results.directivity(0).orElseThrow();
            assertThat(directivity.axis()).isEqualTo(90);
            for (int tone = 0; tone < 3; tone++) {
                double kappa = 2 * Math.PI * (1500 << tone) / 343;
                double onAxis = 0.4 * kappa * 1.204 * 343 * 0.01 / Math.sqrt(8 * Math.PI * kappa);
                // sin(x)/x is 6 dB down at x = 1.89265.
                double width = 2 * Math.toDegrees(Math.asin(1.89265 / (0.1 * kappa)));
                assertThat(directivity.onAxis(tone))
                        .isCloseTo(20 * Math.log10(onAxis / Math.sqrt(2) / 20e-6), within(1e-3));
                assertThat(directivity.beamwidth(tone)).isCloseTo(width, within(0.02));
            }
            assertThat(results.write(folder.resolve("out")))
                    .containsExactlyInAnyOrder(
                            "far_field.csv", "radiation.csv", "impedance.csv", "beam.csv", "summary.json");
        }
    }

    @Test
    void aBeamBetweenTheAnglesHasNoWidthAndAWarning() throws IOException {
        try (StudyResults results = study(PISTON)
                .set("output.far_field", "36")
                .set("output.axis", "82")
                .read()
                .run()) {
            Directivity directivity = results.directivity(0).orElseThrow();
            assertThat(directivity.axis()).isEqualTo(80);
            assertThat(directivity.beamwidth(0)).isFinite();
            assertThat(directivity.beamwidth(2)).isNaN();
            assertThat(results.warnings())
                    .singleElement()
                    .asString()
                    .contains("6000 Hz", "raise output.far_field to 72");
        }
    }

    @Test
    void aDipoleTakesALobeAsItsAxisAndAMonopoleHasNoEdge() throws IOException {
        String disc = "wavenumber: 2\nscatterers: {circle: {radius: 1}, boundary: {velocity: {y: 1}}}";
        try (StudyResults dipole = study(disc).read().run();
                StudyResults monopole = study(disc)
                        .set("scatterers.boundary.velocity", "1")
                        .read()
                        .run()) {
            assertThat(dipole.directivity(0).orElseThrow().axis()).isEqualTo(90);
            assertThat(dipole.directivity(0).orElseThrow().beamwidth(0))
                    .isCloseTo(2 * Math.toDegrees(Math.acos(Math.pow(10, -0.3))), within(0.02));
            assertThat(monopole.directivity(0).orElseThrow().beamwidth(0)).isEqualTo(360);
        }
    }

    @Test
    void aDuctCarriesAPlaneWaveAndResumesUntilItsTableChanges() throws IOException {
        Path table = Files.writeString(folder.resolve("v.csv"), "x;y;Im v (mm/s);Re v (mm/s)\n0;0;8;6\n0;0,2;8;6\n");
        Path out = folder.resolve("out");
        study(DUCT).read().run(out).close();
        StudyExecutor never = study -> task -> {
            throw new IllegalStateException("solved again");
        };
        try (StudyResults results = study(DUCT).executor(never).read().run(out)) {
            Radiation radiation = results.radiation(1, 0).orElseThrow();
            assertThat(radiation.power()).isCloseTo(686 * 1e-4 * 0.2 / 2, withinPercentage(0.01));
            assertThat(radiation.parts()).singleElement().satisfies(part -> {
                assertThat(part.name()).isEqualTo("enclosure");
                assertThat(part.impedance().minus(Complex.of(686)).abs()).isLessThan(0.07);
            });
            Complex wave = new Complex(0, 2 * Math.PI * 200 / 343 * 0.5)
                    .exp()
                    .times(new Complex(0.006, 0.008))
                    .times(686);
            assertThat(results.totalField(0, 0).get(0).minus(wave).abs()).isLessThan(7e-4);
            assertThat(results.response(0, 0))
                    .hasSize(2)
                    .allSatisfy(level ->
                            assertThat(level).isCloseTo(20 * Math.log10(6.86 / Math.sqrt(2) / 20e-6), within(1e-3)));
            assertThat(results.response(0, 1)).allMatch(level -> level.isNaN());
            assertThat(results.warnings()).singleElement().asString().contains("(2.0, 2.0) lies outside the enclosure");
            assertThat(results.directivity(0)).isEmpty();
        }
        Files.writeString(table, "0 0 0.02 0\n0 0.2 0.02 0\n");
        StudyExecutor elsewhere = study -> task -> RemoteSolver.solve(study, task, Workers.of(1));
        try (StudyResults results = study(DUCT).executor(elsewhere).read().run(out)) {
            assertThat(results.radiation(1, 0).orElseThrow().power())
                    .isCloseTo(686 * 4e-4 * 0.2 / 2, withinPercentage(0.01));
        }
    }

    @Test
    void aDrawingGivesTheRoomAndTheLayersThatShapesGive() throws IOException {
        Files.writeString(folder.resolve("d.svg"), """
        <svg xmlns="http://www.w3.org/2000/svg" width="4000mm" height="4000mm" viewBox="0 0 4 4" fill="none" stroke="black">
          <g id="walls"><circle cx="2" cy="2" r="2"/><circle id="pillar" cx="3" cy="2" r="0.25"/></g>
          <g id="post"><circle id="coat" cx="1" cy="2" r="0.5"/><circle id="core" cx="1" cy="2" r="0.25"/></g>
        </svg>
        """);
        String common = "frequency: 100\noutput: {points: [[2, -1], [1.4, -2]]}\n";
        try (StudyResults drawn = study(common + """
        enclosure: {file: d.svg, select: walls, boundary: hard, conditions: {pillar: {pressure: 1}}}
        scatterers: {file: d.svg, select: post, conditions: {coat: {porous: {flow_resistivity: 5000}}, core: hard}}
        """).read().run();
                StudyResults typed = study(common + """
        enclosure: {circle: {center: [2, -2], radius: 2}, boundary: hard}
        scatterers:
          - {circle: {center: [3, -2], radius: 0.25}, boundary: {pressure: 1}}
          - {circle: {center: [1, -2], radius: 0.25}, boundary: hard}
          - {circle: {center: [1, -2], radius: 0.5}, boundary: {porous: {flow_resistivity: 5000}}}
        """).read().run()) {
            for (int point = 0; point < 2; point++) {
                Complex expected = typed.totalField(0, 0).get(point);
                assertThat(drawn.totalField(0, 0).get(point).minus(expected).abs())
                        .isLessThan(1e-3 * expected.abs());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ROOM | line 2: nothing makes a sound
        BALL // incident: none | line 3: nothing makes a sound
        ROOM // incident: {point_source: {at: [5, 0]}} | (5.0, 0.0) lies outside the enclosure
        ROOM // incident: {plane_wave: {direction: 0}} | line 3: incident has a plane wave
        ROOM // SOURCE // output: {far_field: 8} | line 4: output.far_field cannot be given
        ROOM // SOURCE // output: {map: true} | line 4: output.map shows the insertion loss
        ROOM // SOURCE // ground: hard | line 2: enclosure cannot be combined with a ground
        ROOM // SOURCE // scatterers: {circle: {radius: 1, center: [9, 0]}} | body 1 lies outside enclosure
        ROOM // SPHERE | line 3: incident has a source in three dimensions, which is not supported in an enclosure
        DRIVER // SPHERE | line 3: incident has a source in three dimensions, but
        DRIVER // incident: {point_source: {at: [3, 0], level: 90}} | line 3: incident has a level
        DRIVER // source_spectrum: 80 | line 3: source_spectrum weights the insertion loss, which
        BALL // output: {axis: 0} | line 3: output.axis is where
        scatterers: {circle: {radius: 3}, boundary: {porous: {flow_resistivity: 1000}}} // SPHERE | inside the fluid body 1
        scatterers: {polygon: [[0, 0], [1, 0], [0, 1]], boundary: [{velocity: {file: short.csv}}, hard, hard]} | short.csv does not cover body 1
        scatterers: {circle: {radius: 1}, boundary: {velocity: {file: polar.csv}}} | do not say where the velocity is
        scatterers: {circle: {radius: 1}, boundary: {velocity: 1, pressure: 1}} | line 2: scatterers.boundary.pressure contradicts 'velocity'
        """)
    void badInputIsRefusedWithItsPlace(String lines, String message) throws IOException {
        Files.writeString(folder.resolve("short.csv"), "x,y,re,im\n0,0,1,0\n0.1,0,1,0\n");
        Files.writeString(folder.resolve("polar.csv"), "x,y,velocity,phase\n1,0,1,90\n0,1,1,90\n");
        Study.Builder study = study("frequency: 100\n"
                + lines.replace(" // ", "\n")
                        .replace("ROOM", "enclosure: {circle: {radius: 3}}")
                        .replace("BALL", "scatterers: {circle: {radius: 1}}")
                        .replace("DRIVER", "scatterers: {circle: {radius: 1}, boundary: {velocity: 1}}")
                        .replace("SOURCE", "incident: {point_source: {at: [2, 0]}}")
                        .replace("SPHERE", "incident: {spherical_source: {at: [2, 0]}}\noutput: {points: [[0, 2]]}"));
        assertThatThrownBy(() -> study.read().run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
