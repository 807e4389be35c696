package org.helmgrid.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A slice of the campaign, and tests of its judges. */
class CampaignTest {
    private static final Helmgrid HELMGRID = Helmgrid.builder().build();

    static Stream<String> families() {
        return Draw.FAMILIES.stream().map(Family::name);
    }

    /** The first seeds of each family, as many as half its weight. */
    @ParameterizedTest
    @MethodSource("families")
    void theEstimateIsAtLeastTheError(String name) {
        Family family = Draw.family(name).orElseThrow();
        LongStream.range(0, (family.weight() + 1) / 2).forEach(seed -> {
            for (Verdict verdict : Draw.of(seed, family).judge(HELMGRID)) {
                String replay = "--family '" + name + "' --from " + seed + " --seeds 1: " + verdict.describe();
                assertThat(verdict.error()).as(replay).isLessThanOrEqualTo(verdict.estimate());
                assertThat(verdict.silentlyWrong()).as(replay).isFalse();
                // Only a sharp mode may amplify round-off beyond 1e-8.
                assertThat(verdict.missed() && !name.contains("tuned"))
                        .as(replay)
                        .isFalse();
            }
        });
    }

    private static Problem.Builder disc(Boundary boundary) {
        return Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), boundary)
                .wavenumber(3)
                .farField(Sites.ANGLES);
    }

    @Test
    void theSeriesMatchesAnotherMultipoleSum() {
        Outputs outputs = DiscSeries.outputs(disc(Boundary.admittance(0.05, -15))
                .incident(Incident.pointSource(-0.1, 1.1))
                .points(List.of(new Point(0, -1.05)))
                .build());
        Complex expected = new Complex(-4.694829213105204e-2, -6.225898921215858e-2);
        assertThat(outputs.near().get(0).get(0).minus(expected).abs()).isLessThan(1e-13);
    }

    @Test
    void theIdentitiesPassTheSeriesAndConvictAnError() {
        Point first = new Point(2, 1);
        Point second = new Point(-1, -1.5);
        Problem.Builder disc = disc(Boundary.fluid(0.7, 2));
        List<Problem> problems = List.of(
                disc.build(),
                disc(Boundary.admittance(1, 1))
                        .incident(Incident.planeWave(0))
                        .incident(Incident.planeWave(170))
                        .build(),
                disc.incident(Incident.pointSource(first.x(), first.y()))
                        .incident(Incident.pointSource(second.x(), second.y()))
                        .points(List.of(first, second))
                        .build());
        for (Problem problem : problems) {
            Outputs exact = DiscSeries.outputs(problem);
            Outputs wrong = new Outputs(firstTooLarge(exact.far()), firstTooLarge(exact.near()), 0);
            assertThat(Identities.leastError(problem, exact)).isLessThan(1e-14);
            assertThat(Identities.leastError(problem, wrong)).isBetween(1e-5, 1e-3);
            assertThat(exact.distance(wrong)).isCloseTo(1e-3, within(1e-9));
        }
    }

    private static List<List<Complex>> firstTooLarge(List<List<Complex>> outputs) {
        return Stream.concat(
                        Stream.of(outputs.get(0).stream()
                                .map(value -> value.times(1.001))
                                .toList()),
                        outputs.stream().skip(1))
                .toList();
    }
}
