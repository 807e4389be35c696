package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.boundary;
import static org.helmgrid.pipeline.Scenes.box;
import static org.helmgrid.pipeline.Scenes.error;
import static org.helmgrid.pipeline.Scenes.farError;
import static org.helmgrid.pipeline.Scenes.formulation;
import static org.helmgrid.pipeline.Scenes.nearError;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ground with an admittance, its strips, and air. */
class OutdoorsTest {
    private static final Boundary GRASS = Boundary.porousHalfSpace(200_000);
    private static final Boundary HARD = Boundary.hard();

    @ParameterizedTest
    @CsvSource({"20, 50, 1000, 4.66", "10, 70, 1000, 3.66", "10, 50, 4000, 47.07"})
    void airAbsorbsAsTheStandardTabulates(double temperature, double humidity, double frequency, double decibels) {
        assertThat(20_000 / Math.log(10) * new Air(temperature, humidity).attenuation(frequency))
                .isCloseTo(decibels, within(0.005));
    }

    /** The values of both tests are from graded boundary elements on the whole ground, bent into the complex plane. */
    @Test
    void aBarrierOnGrassHasItsReferenceField() {
        Solution solution = solve(Problem.builder()
                .ground(GRASS)
                .scatterer(box(0, 0, 0.2, 2), HARD)
                .incident(Incident.pointSource(-5, 0.5))
                .frequency(250)
                .points(points(5, 1, 10, 0))
                .accuracy(1e-6));
        assertThat(nearError(
                        solution,
                        at -> at.x() == 5
                                ? new Complex(3.923350129751460e-02, 2.303448102499238e-03)
                                : new Complex(-1.310396262945118e-02, -4.393537240855426e-02)))
                .isLessThan(1e-6);
    }

    @Test
    void aRoadInGrassHasItsReferenceField() {
        Solution solution = solve(Problem.builder()
                .ground(GRASS)
                .groundStrip(new GroundStrip(-12, -1, HARD))
                .incident(Incident.pointSource(-6, 0.5))
                .frequency(400)
                .points(points(2, 0, -6, 3))
                .accuracy(1e-6));
        assertThat(nearError(
                        solution,
                        at -> at.x() == 2
                                ? new Complex(-2.125345712584181e-02, 6.386994093811955e-03)
                                : new Complex(8.611627214316901e-03, 5.211928550918059e-03)))
                .isLessThan(1e-6);
    }

    static Stream<Problem.Builder> scenes() {
        Boundary ground = Boundary.admittance(0.05, -0.4);
        return Stream.of(
                Problem.builder().ground(ground).scatterer(box(0, 0, 0.3, 1), Boundary.soft()),
                Problem.builder().ground(ground).scatterer(box(0, 0, 0.5, 1), boundary("fluid")),
                Problem.builder()
                        .ground(ground)
                        .scatterer(Shapes.polyline(0, 0, 0.3, 1), boundary("absorbing"))
                        .groundStrip(new GroundStrip(-2, 0, HARD)),
                Problem.builder()
                        .ground(ground)
                        .groundStrip(new GroundStrip(0, 1, Boundary.soft()))
                        .groundStrip(new GroundStrip(1, 3, boundary("absorbing"))),
                Problem.builder()
                        .ground(Ground.SOFT)
                        .groundStrip(new GroundStrip(0, 3, HARD))
                        .scatterer(box(0, 0, 0.3, 1), HARD));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void sourceAndReceiverMayChangePlaces(Problem.Builder scene) {
        double low = scene.wavenumber(4).build().ground() == Ground.SOFT ? 0.1 : 0;
        List<Point> places = points(-1, 0.4, 2, low);
        places.forEach(at -> scene.incident(Incident.pointSource(at.x(), at.y())));
        Solution solution = solve(scene.points(places).farField(0).accuracy(1e-6));
        assertThat(error(
                        List.of(solution.field(0, places).scattered(1)),
                        List.of(solution.field(1, places).scattered(0))))
                .isLessThan(1e-5);
    }

    @Test
    void aFormulationOfTheScatteredFieldLeavesAStripItsIncidentWave() {
        Problem.Builder scene = problem(Shapes.circle(0, 2, 1), Boundary.soft(), 2)
                .ground(GRASS)
                .groundStrip(new GroundStrip(-1, 2, HARD))
                .incident(Incident.planeWave(300))
                .accuracy(1e-6);
        Solution usual = solve(scene);
        assertThat(farError(solve(scene.solver(formulation("direct-single-layer"))), usual::farField))
                .isLessThan(2e-6);
    }

    /** With the wavenumber k in the plane, κβ stays as it is, and a fluid keeps the wavenumber along z. */
    @Test
    void aWaveAlongTheBodiesIsAProblemInThePlane() {
        Solution wall = solve(problem(CIRCLE, Boundary.admittance(0.3, -0.4), 5)
                .inPlaneWavenumber(Complex.of(4))
                .accuracy(1e-8));
        assertThat(farError(wall, new Series(Boundary.admittance(0.3 * 1.25, -0.4 * 1.25), 4, 0)::farField))
                .isLessThan(1e-8);
        Solution fluid = solve(problem(CIRCLE, Boundary.fluid(0.5, 2), 5)
                .inPlaneWavenumber(Complex.of(4))
                .accuracy(1e-8));
        assertThat(farError(fluid, new Series(Boundary.fluid(4 / Math.sqrt(91), 2), 4, 0)::farField))
                .isLessThan(1e-8);
    }

    @Test
    void badInputIsRefusedWithItsRemedy() {
        assertThatThrownBy(() -> solve(Problem.builder()
                        .ground(Boundary.admittance(-0.1, 0))
                        .wavenumber(1)
                        .incident(Incident.pointSource(0, 1))))
                .hasMessageContaining("gives energy");
        assertThatThrownBy(() -> Problem.builder()
                        .groundStrip(new GroundStrip(0, 2, HARD))
                        .groundStrip(new GroundStrip(1, 3, HARD)))
                .hasMessageContaining("overlaps");
    }
}
