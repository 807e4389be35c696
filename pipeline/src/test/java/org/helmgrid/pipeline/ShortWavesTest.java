package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The multipole operator against the dense one, which computes every entry, and the program's choice of it. */
class ShortWavesTest {
    private static final SolverOptions MULTIPOLE = SolverOptions.automatic().with(Service.OPERATOR, "multipole");

    static Stream<Arguments> scenes() {
        Outline disc = Shapes.circle(0, 2, 0.5);
        Outline box = Shapes.polygon(2, 0, 3, 0, 3, 0.3, 2, 0.3);
        return Stream.of(
                Arguments.of(
                        "soft and absorbing",
                        Problem.builder()
                                .scatterer(disc, Boundary.soft())
                                .scatterer(box, Boundary.admittance(0.5, 0.2))),
                Arguments.of(
                        "a screen and a box on hard ground",
                        Problem.builder()
                                .ground(Ground.HARD)
                                .scatterer(Shapes.polyline(0, 0, 0, 1, 0.5, 1.5), Boundary.hard())
                                .scatterer(box, Boundary.hard())),
                Arguments.of(
                        "a soft screen over soft ground",
                        Problem.builder()
                                .ground(Ground.SOFT)
                                .scatterer(Shapes.polyline(0, 0.1, 4, 1), Boundary.soft())),
                Arguments.of(
                        "a lossy fluid",
                        Problem.builder()
                                .scatterer(
                                        Shapes.ellipse(0, 0, 1, 0.3),
                                        new Boundary.Fluid(new Complex(0.9, -0.01), 1.5))),
                Arguments.of(
                        "a porous body",
                        Problem.builder().scatterer(Shapes.ellipse(0, 0, 1, 0.2), Boundary.porous(20_000))),
                Arguments.of(
                        "a radiator",
                        Problem.builder().scatterer(Shapes.ellipse(0, 0, 1.5, 0.5), Boundary.velocity(1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenes")
    void agreesWithTheDenseOperator(String name, Problem.Builder scene) {
        scene.wavenumber(60).incident(Incident.planeWave(-40)).accuracy(1e-6);
        Solution dense = Helmgrid.solve(scene.solver(SolverOptions.automatic().with(Service.OPERATOR, "dense"))
                .build());
        Solution summed = Helmgrid.solve(scene.solver(MULTIPOLE).build());
        assertThat(summed.report().converged()).isTrue();
        assertThat(summed.report().plugins()).containsEntry(Service.PRECONDITIONER, "schwarz");
        assertThat(distance(summed, dense)).isLessThan(1e-7);
    }

    private static double distance(Solution solution, Solution reference) {
        List<Double> angles = reference.problem().farFieldAngles();
        List<Complex> own = solution.farField(0, angles);
        List<Complex> other = reference.farField(0, angles);
        return IntStream.range(0, own.size())
                        .mapToDouble(i -> own.get(i).minus(other.get(i)).abs())
                        .max()
                        .orElseThrow()
                / other.stream().mapToDouble(Complex::abs).max().orElseThrow();
    }

    @Test
    void servesAsMultigridsCoarsestLevel() {
        Problem.Builder strip = Problem.builder()
                .scatterer(Shapes.polyline(0, 0, 1, 0), Boundary.soft())
                .wavenumber(130)
                .incident(Incident.planeWave(-40));
        List<Integer> counts = Stream.of(300, 600, 1200)
                .map(elements -> Helmgrid.solve(strip.mesh(MeshOptions.ofElements(elements))
                                .solver(MULTIPOLE
                                        .with(Service.METHOD, "gmres")
                                        .with(Service.PRECONDITIONER, "multigrid"))
                                .build())
                        .report())
                .filter(Report::converged)
                .map(Report::iterations)
                .toList();
        assertThat(counts).hasSize(3).allMatch(count -> count <= counts.get(0) + 2 && count < 20);
    }

    @Test
    void isChosenForALongConvexBodyWhichKeepsTheOpticalTheorem() {
        Solution solution = Helmgrid.solve(Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), Boundary.hard())
                .wavenumber(650)
                .build());
        assertThat(solution.report().plugins()).containsEntry(Service.OPERATOR, "multipole");
        assertThat(solution.report().converged()).isTrue();
        CrossSections sections = solution.crossSections(0).orElseThrow();
        assertThat(sections.scattering())
                .isCloseTo(sections.extinction(), within(1e-5))
                .isCloseTo(4, within(0.05));
    }

    /** At this wavenumber the circle's harmonics fill its directions, and the disc around a half of it needs more. */
    @Test
    void manyDirectionsAtOnceAgreeWithEachSummedAlone() {
        Solution solution = Helmgrid.solve(Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), Boundary.soft())
                .wavenumber(555)
                .build());
        List<Double> angles = IntStream.range(0, 720).mapToObj(i -> i / 2.0).toList();
        List<Complex> together = solution.farField(0, angles);
        for (int i = 0; i < angles.size(); i += 17) {
            Complex alone = solution.farField(0, List.of(angles.get(i))).get(0);
            assertThat(together.get(i).minus(alone).abs()).isLessThan(1e-6);
        }
    }

    @Test
    void yieldsToTheFactorisationInACavity() {
        Solution solution = Helmgrid.solve(Problem.builder()
                .scatterer(Shapes.polyline(0, 0.6, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0.4), Boundary.soft())
                .wavenumber(1000)
                .incident(Incident.planeWave(-30))
                .accuracy(1e-2)
                .build());
        assertThat(solution.report().plugins()).containsEntry(Service.OPERATOR, "hmatrix");
        assertThat(solution.report().converged()).isTrue();
    }

    @Test
    void isRefusedWhereWavesAreNotPlane() {
        Problem grass = Problem.builder()
                .ground(Boundary.admittance(0.2, 0))
                .scatterer(Shapes.circle(0, 2, 1), Boundary.hard())
                .wavenumber(1)
                .incident(Incident.planeWave(-40))
                .solver(MULTIPOLE)
                .build();
        assertThatThrownBy(() -> Helmgrid.solve(grass))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hard or soft ground");
    }
}
