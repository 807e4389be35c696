package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.SQUARE;
import static org.helmgrid.pipeline.Scenes.problem;

import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;

/** Bad problems are refused with a remedy, doubtful ones get a warning, and failure never looks like success. */
class RefusalTest {
    private static void refuses(Problem.Builder problem, Class<? extends RuntimeException> kind, String... words) {
        assertThatThrownBy(() -> Helmgrid.solve(problem.build()))
                .isInstanceOf(kind)
                .hasMessageContainingAll(words);
    }

    private static void warns(Problem.Builder problem, String words) {
        assertThat(Helmgrid.builder().build().check(problem.build()).warnings())
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void choicesThatCannotWorkAreRefused() {
        SolverOptions options = SolverOptions.automatic();
        refuses(
                problem(CIRCLE, Boundary.soft(), 1).solver(options.with(Service.SMOOTHER, "gauss")),
                InputException.class,
                "gauss",
                "dipole-jacobi");
        refuses(
                problem(CIRCLE, Boundary.hard(), 1).solver(Scenes.formulation("single-layer")),
                InputException.class,
                "body 1",
                "burton-miller");
        refuses(
                problem(CIRCLE, Boundary.soft(), 1).solver(options.with(Service.METHOD, "cg")),
                InputException.class,
                "gmres");
        refuses(
                problem(CIRCLE, Boundary.soft(), 1).solver(options.with(Service.KERNEL, "laplace")),
                InputException.class,
                "plane wave");
    }

    @Test
    void physicsThatMakesNoSenseIsRefused() {
        refuses(problem(Scenes.STRIP, Boundary.fluid(2, 2), 1), InputException.class, "fluid");
        refuses(problem(CIRCLE, Boundary.potential(1), 1), InputException.class, "laplace");
        refuses(
                problem(SQUARE, Boundary.hard(), 1).incident(Incident.pointSource(0.5, 0.1)),
                InputException.class,
                "on a surface");
        refuses(
                problem(Shapes.circle(0, 2, 1), Boundary.hard(), 1)
                        .ground(Ground.HARD)
                        .incident(Incident.pointSource(0, -1)),
                InputException.class,
                "below the ground");
    }

    @Test
    void workThatCannotFitIsRefusedBeforeItStarts() {
        refuses(problem(SQUARE, Boundary.soft(), 1e9), LimitException.class, "wavelengths", "unit", "would fit");
        refuses(
                problem(SQUARE, Boundary.soft(), 1).mesh(MeshOptions.ofSize(1e-12)),
                LimitException.class,
                "fewer elements");
    }

    @Test
    void aWavenumberThatIsAbsurdForAFixedMeshIsRefused() {
        refuses(
                problem(CIRCLE, Boundary.soft(), 1e6).mesh(MeshOptions.ofElements(64)),
                LimitException.class,
                "15,625 wavelengths",
                "unit");
    }

    @Test
    void aSurfaceWaveThatCannotFitIsRefusedBeforeItIsMeshed() {
        refuses(problem(SQUARE, Boundary.admittance(0, -1e8), 10).accuracy(1e-10), LimitException.class, "would fit");
    }

    @Test
    void asManyUnknownsFitAsARefusalSays() {
        Helmgrid helmgrid = Helmgrid.builder().build();
        SolverOptions dense = SolverOptions.automatic().with(Service.OPERATOR, "dense");
        IntFunction<Problem> fixed = elements -> problem(CIRCLE, Boundary.soft(), 1)
                .solver(dense)
                .mesh(MeshOptions.ofElements(elements))
                .build();
        int fitting = fitting(fixed.apply(10_000_000));
        assertThat(helmgrid.check(fixed.apply(fitting)).unknowns()).isEqualTo(fitting);
        assertThat(fitting(fixed.apply(fitting + 1))).isEqualTo(fitting);

        DoubleFunction<Problem> circle =
                wavenumber -> problem(CIRCLE, Boundary.soft(), wavenumber).build();
        double unknownsPerWavenumber = helmgrid.check(circle.apply(1000)).unknowns() / 1000.0;
        double limit = fitting(circle.apply(1e6)) / unknownsPerWavenumber;
        assertThat(helmgrid.check(circle.apply(0.95 * limit)).unknowns()).isPositive();
        assertThatThrownBy(() -> helmgrid.check(circle.apply(1.05 * limit))).isInstanceOf(LimitException.class);
    }

    private static int fitting(Problem problem) {
        String refusal = catchThrowableOfType(
                        LimitException.class, () -> Helmgrid.builder().build().check(problem))
                .getMessage();
        return Integer.parseInt(String.valueOf(refusal)
                .replaceAll(".*About ([0-9,]+) unknowns would fit.*", "$1")
                .replace(",", ""));
    }

    @Test
    void doubtfulInputGetsAWarning() {
        warns(problem(CIRCLE, Boundary.soft(), 50).mesh(MeshOptions.ofElements(32)), "per wavelength");
        warns(problem(CIRCLE, Boundary.admittance(-0.1, 0), 1), "exp(-iwt)");
        warns(problem(CIRCLE, Boundary.soft(), 1).incident(Incident.pointSource(0, 0)), "inside");
        warns(problem(CIRCLE, Boundary.porousLayer(20_000, 0.1), 0.1), "Miki");
        warns(
                problem(CIRCLE, Boundary.soft(), 1)
                        .mesh(MeshOptions.ofElements(32))
                        .solver(SolverOptions.automatic().withCompression(1e-3).withTolerance(1e-12)),
                "pointless");
    }

    @Test
    void anIterationThatRunsOutSaysSo() {
        SolverOptions brief =
                SolverOptions.automatic().with(Service.PRECONDITIONER, "none").withMaxIterations(2);
        Problem.Builder problem = problem(SQUARE, Boundary.soft(), 10).solver(brief);

        assertThat(Helmgrid.solve(problem.build()).report().shortfall().orElseThrow())
                .contains("did not converge", "max_iterations");
        assertThat(Helmgrid.solve(problem.mesh(MeshOptions.ofElements(64)).build())
                        .report()
                        .converged())
                .isFalse();
    }
}
