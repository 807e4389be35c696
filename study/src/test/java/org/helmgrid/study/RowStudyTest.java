package org.helmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.helmgrid.api.InputException;
import org.helmgrid.pipeline.Diffraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows and diffusers, from a problem file to its results. */
class RowStudyTest {
    @TempDir
    Path folder;

    private static final String ROW = """
wavenumber: [3, 8]
period: 1
scatterers:
  - {circle: {center: [0, 0], radius: 0.3}, boundary: hard}
incident:
  plane_wave: {direction: [-60, -90, -120]}
output: {field: {samples: 30}}
""";

    private static final String PANEL = """
frequency: [900, 1000, 2000]
scatterers:
  - {polyline: [[0, 0.2], [0.5, 0.2]], boundary: hard}
incident:
  plane_wave: {direction: [-90, -45]}
output: {diffusion: true, plots: false, far_field: 72}
""";

    private Study study(String text) throws IOException {
        return Study.read(Files.writeString(folder.resolve("problem.yaml"), text));
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(name));
    }

    @Test
    void aRowWritesItsOrdersAndPowersInPlaceOfAFarField() throws IOException {
        try (StudyResults results = study(ROW).run()) {
            assertThat(results.write(folder.resolve("out")))
                    .contains("orders.csv", "powers.csv", "report.html")
                    .doesNotContain("far_field.csv", "cross_sections.csv");
            Diffraction left = results.diffraction(1, 0).orElseThrow();
            Diffraction right = results.diffraction(1, 2).orElseThrow();
            assertThat(left.orders())
                    .extracting(Diffraction.Order::side, Diffraction.Order::order)
                    .containsExactly(Tuple.tuple(1, -1), Tuple.tuple(1, 0), Tuple.tuple(-1, -1), Tuple.tuple(-1, 0));
            assertThat(left.orders().get(0).efficiency())
                    .isCloseTo(right.orders().get(1).efficiency(), within(1e-4));
            assertThat(left.absorption()).isCloseTo(0, within(1e-4));
        }
        assertThat(lines("orders.csv"))
                .hasSize(1 + 3 * 2 + 4 + 6 + 4)
                .first()
                .isEqualTo("wavenumber,incident,side,order,angle_deg,re,im,efficiency");
        assertThat(lines("powers.csv"))
                .hasSize(7)
                .first()
                .isEqualTo("wavenumber,incident,direction_deg,reflection,transmission,absorption,transmission_loss_db");
    }

    @Test
    void aFlatPanelScattersNothingAndDiffusesAsItsFarFieldSays() throws IOException {
        try (StudyResults results = study(PANEL).run()) {
            results.write(folder.resolve("out"));
            assertThat(results.converged()).isTrue();
            double[] energies = IntStream.rangeClosed(0, 36)
                    .mapToDouble(i -> IntStream.of(0, 1)
                            .mapToDouble(tone ->
                                    Math.pow(results.farField(tone, 1).get(i).abs(), 2))
                            .sum())
                    .toArray();
            double squares =
                    Arrays.stream(energies).map(energy -> energy * energy).sum();
            Diffusion band = results.diffusion(1).get(1000.0);
            assertThat(band.coefficient())
                    .isCloseTo((Math.pow(Arrays.stream(energies).sum(), 2) - squares) / (36 * squares), within(1e-12));
            assertThat(band.normalised()).isCloseTo(0, within(1e-4));
            assertThat(band.scattering()).isCloseTo(0, within(1e-4));
            assertThat(results.meanDiffusion().get(1000.0).coefficient())
                    .isCloseTo(
                            (band.coefficient()
                                            + results.diffusion(0).get(1000.0).coefficient())
                                    / 2,
                            within(1e-12));
        }
        assertThat(lines("diffusion.csv"))
                .hasSize(5)
                .first()
                .asString()
                .startsWith("band_hz,incident,diffusion,normalised_diffusion,scattering");
    }

    @Test
    void aTiltedPanelScattersButDoesNotDiffuseAndARoundOneDoesBoth() throws IOException {
        String high = PANEL.replace("[900, 1000, 2000]", "4000")
                .replace("[-90, -45]", "-90")
                .replace("72", "360");
        try (StudyResults tilted = study(high.replace("[0, 0.2]", "[0, 0.05]")).run()) {
            assertThat(tilted.diffusion(0).get(4000.0).scattering()).isGreaterThan(0.95);
            assertThat(tilted.diffusion(0).get(4000.0).normalised()).isLessThan(0.05);
        }
        try (StudyResults round = study(
                        high.replace("polyline: [[0, 0.2], [0.5, 0.2]]", "circle: {center: [0, 0], radius: 0.25}"))
                .run()) {
            assertThat(round.diffusion(0).get(4000.0).normalised()).isGreaterThan(0.9);
        }
    }

    @Test
    void refusesWithThePlaceAndARemedy() {
        Map<String, String> faults = Map.of(
                ROW.replace("[-60, -90, -120]", "0"),
                "line 6: incident: the direction 0.0 grazes",
                ROW.replace("plane_wave: {direction: [-60, -90, -120]}", "point_source: {at: [0, 2]}"),
                "line 6: incident: with a period it must be a plane wave",
                ROW.replace("field: {samples: 30}", "far_field: 36"),
                "line 7: output.far_field: an endless row has no far field",
                ROW.replace("field: {samples: 30}", "diffusion: true"),
                "is for a panel of finite width",
                ROW.replace("period: 1", "period: 0"),
                "line 2: period",
                PANEL.replace("frequency", "wavenumber"),
                "needs frequency",
                PANEL.replace("-45", "45"),
                "plane waves from above",
                PANEL + "ground: hard",
                "stands free");
        faults.forEach((text, message) -> assertThatThrownBy(() -> study(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
    }
}
