package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.SQUARE;
import static org.helmgrid.pipeline.Scenes.boundary;
import static org.helmgrid.pipeline.Scenes.box;
import static org.helmgrid.pipeline.Scenes.error;
import static org.helmgrid.pipeline.Scenes.farError;
import static org.helmgrid.pipeline.Scenes.nearError;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Regions within and beside each other. */
class RegionsTest {
    private static final Boundary HARD = Boundary.hard();
    private static final Boundary AIR = Boundary.fluid(1, 1);
    private static final Boundary GAS = Boundary.fluid(0.7, 2);

    /** The same to round-off, but not merged with it. */
    private static final Boundary TWIN = Boundary.fluid(0.7, 2 + 1e-13);

    private static final List<Point> POINTS = points(0.3, 0.71, -0.2, 0.8, 2, 1, 0.7, 0.2);

    private static Solution solved(Problem.Builder scene) {
        return solve(scene.wavenumber(4)
                .incident(Incident.planeWave(300))
                .points(POINTS)
                .farField(36)
                .accuracy(1e-6));
    }

    static Stream<Arguments> equalScenes() {
        Supplier<Problem.Builder> open = Problem::builder;
        Supplier<Problem.Builder> grass = () -> Problem.builder().ground(Boundary.admittance(0.2, -0.1));
        Supplier<Problem.Builder> water = () -> Problem.builder().ground(Ground.SOFT);
        Outline fin = Shapes.polyline(0, 0.3, 1.5, 0.5);
        return Stream.of(
                Arguments.of(
                        open.get().scatterer(SQUARE, HARD).scatterer(box(0.5, -0.5, 1.25, 0.5), AIR),
                        open.get().scatterer(SQUARE, HARD)),
                Arguments.of(
                        open.get().scatterer(SQUARE, Boundary.soft()).scatterer(box(0, 0, 1, 1), AIR),
                        open.get().scatterer(SQUARE, Boundary.soft())),
                Arguments.of(
                        open.get().scatterer(fin, boundary("absorbing")).scatterer(CIRCLE, AIR),
                        open.get().scatterer(fin, boundary("absorbing"))),
                Arguments.of(
                        open.get().scatterer(box(0, 0, 0.5, 1), GAS).scatterer(box(0.5, 0, 1, 1), TWIN),
                        open.get().scatterer(box(0, 0, 1, 1), GAS)),
                Arguments.of(
                        open.get()
                                .scatterer(CIRCLE, GAS)
                                .scatterer(Shapes.circle(0, 0, 0.8), TWIN)
                                .scatterer(SQUARE, GAS),
                        open.get().scatterer(CIRCLE, GAS)),
                Arguments.of(
                        grass.get().scatterer(box(0, 0, 0.5, 1), GAS).scatterer(box(0.5, 0, 1, 1), TWIN),
                        grass.get().scatterer(box(0, 0, 1, 1), GAS)),
                Arguments.of(
                        water.get().scatterer(box(0, 0, 0.5, 0.5), HARD).scatterer(box(0.5, 0, 1, 1), AIR),
                        water.get().scatterer(box(0, 0, 0.5, 0.5), HARD)),
                Arguments.of(
                        water.get().groundStrip(new GroundStrip(-1, 0.5, HARD)).scatterer(box(0, 0, 1, 1), AIR),
                        water.get().groundStrip(new GroundStrip(-1, 0.5, HARD))));
    }

    @ParameterizedTest
    @MethodSource("equalScenes")
    void aSurfaceBetweenEqualMediaChangesNothing(Problem.Builder divided, Problem.Builder plain) {
        Solution solution = solved(divided);
        Solution expected = solved(plain);
        assertThat(farError(solution, expected::farField)).isLessThan(2e-6);
        assertThat(nearError(solution, at -> expected.field(0, List.of(at)).scattered(0)))
                .isLessThan(2e-6);
    }

    /** The values are those of the Bessel series for layers, with Miki's model. */
    @Test
    void aPorousCoatOnAHardCoreHasItsSeries() {
        List<Point> points = points(1.5, 0, -1, 0.5, -0.45, 0);
        List<Complex> exact = List.of(
                new Complex(-0.8166362922648681, -0.7959423330570683),
                new Complex(-0.1156711813860976, 0.08424074866085146),
                new Complex(-0.3839933840174683, -0.6996531967006725));
        Solution solution = solve(Problem.builder()
                .scatterer(Shapes.circle(0, 0, 0.5), Boundary.porous(10_000))
                .scatterer(Shapes.circle(0, 0, 0.4), HARD)
                .frequency(500)
                .points(points)
                .accuracy(1e-9));
        assertThat(nearError(solution, at -> exact.get(points.indexOf(at)))).isLessThan(1e-9);
    }

    private static Problem.Builder junctions() {
        return Problem.builder()
                .scatterer(box(0, 0, 1, 1), Boundary.fluid(0.8, 10))
                .scatterer(box(1, 0, 2, 0.5), Boundary.fluid(1.3, 0.3))
                .scatterer(box(0.5, -0.5, 1.5, 0), HARD)
                .wavenumber(3)
                .accuracy(1e-6);
    }

    @Test
    void losslessMediaThatMeetInPointsAbsorbNothing() {
        CrossSections sections = solve(junctions().incident(Incident.planeWave(200)))
                .crossSections(0)
                .orElseThrow();
        assertThat(sections.scattering()).isCloseTo(sections.extinction(), withinPercentage(2e-4));
    }

    /** The field of a source of unit strength, times the density at the source, is symmetric. */
    @Test
    void aSourceInAFluidIsReciprocal() {
        Solution solution = solve(junctions()
                .incident(Incident.pointSource(0.4, 0.6))
                .incident(Incident.pointSource(-1, 1))
                .incident(Incident.planeWave(200))
                .points(points(0.4, 0.6, -1, 1)));
        Complex outside = solution.field(0, points(-1, 1)).total(0);
        assertThat(error(
                        List.of(outside.times(10)),
                        List.of(solution.field(1, points(0.4, 0.6)).total(0))))
                .isLessThan(1e-5);
        Complex far = solution.farField(20)
                .plus(Series.greenFar(3, new Point(0.4, 0.6), 20))
                .over(Series.greenFar(3, new Point(0, 0), 20));
        assertThat(error(
                        List.of(far.times(10)),
                        List.of(solution.field(2, points(0.4, 0.6)).total(0))))
                .isLessThan(1e-5);
    }

    @Test
    void aScreenAlongAFluidsSurfaceIsRefused() {
        assertThatThrownBy(() -> solved(
                        Problem.builder().scatterer(box(0, 0, 1, 1), GAS).scatterer(Shapes.polyline(0, 1, 1, 1), HARD)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("give it some thickness");
    }
}
