package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.boundary;
import static org.helmgrid.pipeline.Scenes.farError;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The unit circle against its Bessel series. */
class CircleTest {
    @ParameterizedTest
    @CsvSource({
        "soft, single-layer", "soft, direct-single-layer", "soft, burton-miller", "soft, brakhage-werner",
                "hard, burton-miller",
        "hard, brakhage-werner", "absorbing, burton-miller", "absorbing, brakhage-werner", "fluid, costabel-stephan",
                "lossy, costabel-stephan"
    })
    void everyFormulationGivesTheSeriesFarAwayAndOnTheSurface(String condition, String formulation) {
        Series exact = new Series(boundary(condition), 7.3, 30);
        List<Point> points = DoubleStream.of(0, 1e-10, 1e-7, 1e-3, 0.1, 5)
                .mapToObj(height -> new Point(Math.cos(1 + 9 * Math.cbrt(height)), Math.sin(1 + 9 * Math.cbrt(height)))
                        .times(1 + height))
                .toList();
        Solution solution = solve(problem(CIRCLE, boundary(condition), 7.3)
                .incident(Incident.planeWave(30))
                .points(points)
                .accuracy(1e-9)
                .solver(Scenes.formulation(formulation)));

        assertThat(farError(solution, exact::farField)).isLessThan(1e-9);
        assertThat(Scenes.nearError(solution, exact::scattered)).isLessThan(1e-9);
        assertThat(solution.report().plugins()).containsEntry(Service.FORMULATION, formulation);
    }

    /** The first five zeros of the Bessel functions and of their derivatives, from Abramowitz and Stegun, table 9.5. */
    private static final double[] RESONANCES = {
        2.404825557695773,
        3.831705970207512,
        5.135622301840683,
        5.520078110286311,
        6.380161895923984,
        1.841183781340659,
        3.054236928227140,
        4.201188941210528,
        5.317553126083994
    };

    @ParameterizedTest
    @ValueSource(strings = {"soft", "hard", "absorbing", "fluid"})
    void theDefaultIsSafeFromLowFrequenciesThroughTheResonances(String condition) {
        DoubleStream beside = Arrays.stream(RESONANCES)
                .flatMap(k -> DoubleStream.of(-1e-3, -1e-6, 0, 1e-9, 1e-4).map(step -> k + step));
        DoubleStream between = DoubleStream.concat(
                DoubleStream.of(1e-4, 1e-3, 1e-2, 0.1), IntStream.range(1, 33).mapToDouble(i -> 0.2 * i));
        for (double wavenumber : DoubleStream.concat(beside, between).toArray()) {
            Solution solution =
                    solve(problem(CIRCLE, boundary(condition), wavenumber).accuracy(1e-7));

            assertThat(farError(solution, new Series(boundary(condition), wavenumber, 0)::farField))
                    .as("κ = %s", wavenumber)
                    .isLessThan(1e-7);
            assertThat(solution.report().warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.404825557695773, true",
        "2.4, true",
        "3.8317, true",
        "5.52, true",
        "2, false",
        "3, false",
        "4.5, false"
    })
    void theSingleLayerWarnsNearAResonanceOnly(double wavenumber, boolean warns) {
        Report report = Helmgrid.solve(problem(CIRCLE, Boundary.soft(), wavenumber)
                        .solver(Scenes.formulation("single-layer"))
                        .build())
                .report();

        assertThat(report.warnings().stream().anyMatch(warning -> warning.contains("resonance")))
                .isEqualTo(warns);
    }

    @Test
    void aHighFrequencyNeedsFewUnknownsToTheWavelength() {
        Solution solution = solve(problem(CIRCLE, Boundary.soft(), 200).accuracy(1e-8));

        assertThat(farError(solution, new Series(Boundary.soft(), 200, 0)::farField))
                .isLessThan(1e-8);
        assertThat(solution.report().unknowns()).isLessThan(8 * 200);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 0", "1e-3, 1e-10", "0.1, 1e-4", "5, 0.3"})
    void crossSectionsKeepTheirDigitsForWeakScatterers(double wavenumber, double resistance) {
        Boundary boundary = Boundary.admittance(resistance, 0);
        double extinction = new Series(boundary, wavenumber, 0).extinction();
        CrossSections sections = solve(problem(CIRCLE, boundary, wavenumber).accuracy(1e-6))
                .crossSections(0)
                .orElseThrow();

        assertThat(sections.extinction() / extinction).isCloseTo(1, within(1e-6));
    }

    @Test
    void surfaceValuesAreTheTotalFieldAndItsSlope() {
        Series exact = new Series(boundary("absorbing"), 3, 0);
        SurfaceValues surface = solve(problem(CIRCLE, boundary("absorbing"), 3)
                        .mesh(MeshOptions.ofElements(12).withDegree(9)))
                .surface(0);

        assertThat(surface.size()).isEqualTo(120);
        for (int i = 0; i < surface.size(); i++) {
            Point at = surface.point(i);
            Complex total = exact.scattered(at).plus(Complex.polar(1, 3 * at.x()));
            assertThat(surface.value(i).minus(total).abs()).isLessThan(1e-7);
            assertThat(surface.normalDerivative(i)
                            .plus(total.times(new Complex(0.3, -0.4)).times(new Complex(0, 3)))
                            .abs())
                    .isLessThan(1e-6);
            assertThat(at.distance(new Point(Math.cos(surface.arcLength(i)), Math.sin(surface.arcLength(i)))))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void aTransparentBodyCarriesTheIncidentWaveInside() {
        Solution solution = Helmgrid.solve(problem(CIRCLE, Boundary.fluid(1, 1), 3)
                .mesh(MeshOptions.ofElements(8).withDegree(12))
                .build());
        FieldValues inside = solution.field(0, Scenes.points(0.3, 0.2, 0, 1 - 1e-9));

        assertThat(inside.inside(0)).isFalse();
        assertThat(inside.total(0).minus(Complex.polar(1, 0.9)).abs()).isLessThan(1e-9);
        assertThat(inside.total(1).minus(Complex.ONE).abs()).isLessThan(1e-8);
    }
}
