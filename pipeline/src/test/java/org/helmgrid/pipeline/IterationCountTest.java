package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** GMRES with the default cycle, to a residual of 10⁻⁸ at κ = 10. Every mesh here has at least two levels. */
class IterationCountTest {
    private static final Outline SQUARE = Shapes.polygon(0, 0, 1, 0, 1, 1, 0, 1);
    private static final Outline KITE = Shapes.curve("cos(t) + 0.65*cos(2*t) - 0.65", "1.5*sin(t)", 0, 2 * Math.PI);
    private static final SolverOptions GMRES = SolverOptions.automatic()
            .with(Service.METHOD, "gmres")
            .withTolerance(1e-8)
            .withCompression(1e-6);
    private static final SolverOptions SINGLE_LAYER = GMRES.with(Service.FORMULATION, "single-layer");

    private static Problem.Builder scene(Outline outline, Boundary boundary) {
        return Problem.builder().scatterer(outline, boundary).wavenumber(10).incident(Incident.planeWave(30));
    }

    private static int count(Problem.Builder scene, SolverOptions solver, MeshOptions mesh) {
        Report report = Helmgrid.solve(scene.solver(solver).mesh(mesh).build()).report();
        assertThat(report.shortfall()).isEmpty();
        assertThat(report.iterations()).isGreaterThan(1);
        return report.iterations();
    }

    private static List<Integer> refining(Problem.Builder scene, SolverOptions solver, int elements, int times) {
        return IntStream.rangeClosed(0, times)
                .mapToObj(step -> count(scene, solver, MeshOptions.ofElements(elements << step)))
                .toList();
    }

    static List<Boundary> conditions() {
        return List.of(Boundary.soft(), Boundary.hard(), Boundary.admittance(0.5, -0.3), Boundary.fluid(0.8, 2));
    }

    @Test
    void isFlatFrom256To16384Unknowns() {
        List<Integer> counts = refining(scene(SQUARE, Boundary.soft()), SINGLE_LAYER, 256, 6);
        assertThat(counts).allMatch(count -> count <= 6 && count <= counts.get(0) + 1);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void growsByAtMostThreeOverFiveRefinements(Boundary boundary) {
        for (List<Integer> counts : List.of(
                refining(scene(SQUARE, boundary), GMRES, 128, 5), refining(scene(KITE, boundary), GMRES, 256, 5))) {
            assertThat(counts).allMatch(count -> count <= 9 && count <= counts.get(0) + 3);
        }
    }

    @Test
    void isFlatForAMixtureOfBodiesAndScreens() {
        Problem.Builder scene = scene(SQUARE, Boundary.soft())
                .scatterer(Shapes.circle(2, 0, 0.4), Boundary.fluid(0.8, 2))
                .scatterer(Shapes.polyline(0, 1.5, 1, 1.5, 1, 2), Boundary.hard())
                .scatterer(Shapes.polyline(2, 1, 2, 2), Boundary.soft());
        List<Integer> counts = refining(scene, GMRES, 320, 2);
        assertThat(counts).allMatch(count -> count <= 10 && count <= counts.get(0) + 2);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void isNearlyFlatInDegreeAndGrading(Boundary boundary) {
        for (int degree : new int[] {0, 2, 4, 8}) {
            for (boolean graded : new boolean[] {false, true}) {
                MeshOptions mesh = MeshOptions.ofElements(degree == 0 ? 256 : 32)
                        .withDegree(degree)
                        .withGrading(graded);
                assertThat(count(scene(SQUARE, boundary), GMRES, mesh))
                        .as("degree %d, graded %b", degree, graded)
                        .isLessThanOrEqualTo(14);
            }
        }
    }

    @Test
    void growsWithTheMeshInThePlainInnerProduct() {
        SolverOptions paper = SINGLE_LAYER.with(Service.SMOOTHER, "richardson");
        assertThat(refining(scene(SQUARE, Boundary.soft()), paper, 128, 2)).allMatch(count -> count <= 6);
        List<Integer> plain = refining(scene(SQUARE, Boundary.soft()), paper.with(Service.INNER_PRODUCT, "l2"), 128, 2);
        assertThat(plain).isSorted();
        assertThat(plain.get(2)).isGreaterThan(plain.get(0) + 5);
    }

    static Stream<Named<Problem.Builder>> scenesBeyondScattering() {
        Boundary hard = Boundary.hard();
        Boundary grass = Boundary.admittance(0.2, -0.15);
        return Stream.of(
                Named.of(
                        "a barrier on grass",
                        Problem.builder()
                                .ground(grass)
                                .scatterer(Scenes.box(0, 0, 0.2, 1), hard)
                                .groundStrip(new GroundStrip(-1, 0, hard))
                                .incident(Incident.pointSource(-0.5, 0.3))),
                Named.of(
                        "a radiator",
                        Problem.builder().scatterer(Scenes.box(SQUARE, hard, Boundary.velocity(1), hard, hard))),
                Named.of(
                        "a room",
                        Problem.builder()
                                .enclosure(Scenes.box(SQUARE, hard, grass, hard, hard))
                                .incident(Incident.pointSource(0.3, 0.4))),
                Named.of(
                        "a coated body",
                        Problem.builder()
                                .scatterer(Scenes.box(-0.2, -0.2, 1.2, 1.2), Boundary.porous(10_000))
                                .scatterer(SQUARE, hard)),
                Named.of(
                        "a row of squares",
                        Problem.builder()
                                .period(1.3)
                                .scatterer(SQUARE, Boundary.soft())
                                .incident(Incident.planeWave(-50))),
                Named.of(
                        "an endless surface",
                        Problem.builder()
                                .period(1)
                                .scatterer(Shapes.polyline(0, 0, 0, -0.3, 0.6, -0.3, 0.6, 0, 1, 0), hard)
                                .incident(Incident.planeWave(-50))),
                Named.of(
                        "three media at a point",
                        Problem.builder()
                                .scatterer(SQUARE, Boundary.fluid(0.8, 2))
                                .scatterer(Scenes.box(1, 0, 2, 1), Boundary.fluid(1.2, 0.5))
                                .scatterer(Scenes.box(0, -0.5, 2, 0), hard)));
    }

    @ParameterizedTest
    @MethodSource("scenesBeyondScattering")
    void doesNotGrowOutdoorsInRoomsInRowsOrInLayers(Problem.Builder scene) {
        List<Integer> counts = Stream.of(400, 3200)
                .map(elements -> count(scene.wavenumber(10), GMRES, MeshOptions.ofElements(elements)))
                .toList();
        assertThat(counts).allMatch(count -> count <= 12 && count <= counts.get(0) + 1);
    }
}
