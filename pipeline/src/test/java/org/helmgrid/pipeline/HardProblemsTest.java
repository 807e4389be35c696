package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which two solutions can agree and both be wrong, or on which a plain solve gives up. */
class HardProblemsTest {
    private static final Boundary GALLERY = Boundary.fluid(0.43, 0.6262);
    /** On a whispering gallery mode of that disc, whose Q is 4e8. */
    private static final double ON_THE_MODE = 10.225274917873717;

    private static final double PLATE_HALF_THICKNESS = 6.709e-4;
    private static final Point BESIDE_PLATE = new Point(-0.434, 6.8e-4);

    private static double estimate(Solution solution) {
        return solution.report().estimatedError().orElseThrow();
    }

    /** Against a solve of the same problem for a far tighter accuracy. */
    private static void assertEstimateCoversError(Problem.Builder problem, double accuracy, double tighter) {
        Solution solution = solve(problem.accuracy(accuracy));
        Solution finer = solve(problem.accuracy(tighter));
        assertThat(Scenes.farError(solution, finer::farField)).isLessThan(estimate(solution));
        if (!solution.problem().points().isEmpty()) {
            assertThat(Scenes.nearError(
                            solution, at -> finer.field(0, List.of(at)).scattered(0)))
                    .isLessThan(estimate(solution));
        }
    }

    @Test
    void aSurfaceWaveCarriesSoundIntoTheShadow() {
        Solution solution = solve(problem(CIRCLE, Boundary.admittance(0.05, -15), 3)
                .incident(Incident.pointSource(-0.1, 1.1))
                .points(points(0, -1.05))
                .accuracy(1e-3));
        Complex byMultipoleSeries = new Complex(-4.694829213105204e-2, -6.225898921215858e-2);
        assertThat(Scenes.nearError(solution, at -> byMultipoleSeries)).isLessThan(estimate(solution));
    }

    @Test
    void cornersLaunchASurfaceWave() {
        Outline box = Shapes.polygon(-1, -0.3, 1, -0.3, 1, 0.3, -1, 0.3);
        assertEstimateCoversError(problem(box, Boundary.admittance(0, -13.71), 5.193), 1e-3, 1e-7);
    }

    @Test
    void aSurfaceWaveThatNothingLaunchesCostsNothing() {
        Boundary nearlySoft = Boundary.admittance(0, -1e4);
        Solution solution = solve(problem(CIRCLE, nearlySoft, 3)
                .incident(Incident.planeWave(0))
                .incident(Incident.pointSource(0.8, 0.8))
                .points(points(-1.000001, 0))
                .accuracy(1e-7));
        assertThat(solution.report().unknowns()).isLessThan(400);
        assertThat(Scenes.farError(solution, new Series(nearlySoft, 3, 0)::farField))
                .isLessThan(1e-7);
    }

    @Test
    void aDampedSurfaceWaveIsResolvedOnlyNearItsCorners() {
        Problem.Builder problem = problem(Scenes.SQUARE, Boundary.admittance(300, -1000), 5);
        assertThat(solve(problem).report().unknowns()).isLessThan(600);
        assertEstimateCoversError(problem, 1e-4, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3e-9, 1e-7, 1e-4})
    void aSharpModeIsFoundThoughTheFirstMeshMovesIt(double detuning) {
        double wavenumber = ON_THE_MODE * (1 + detuning);
        Solution solution = solve(problem(CIRCLE, GALLERY, wavenumber).accuracy(1e-2));
        assertThat(Scenes.farError(solution, new Series(GALLERY, wavenumber, 0)::farField))
                .isLessThan(estimate(solution));
    }

    @Test
    void aModeIsFoundByAnIterativeMethodToo() {
        Solution solution = Helmgrid.solve(problem(CIRCLE, GALLERY, ON_THE_MODE)
                .solver(SolverOptions.automatic().with(Service.METHOD, "gmres"))
                .accuracy(1e-2)
                .build());
        assertThat(Scenes.farError(solution, new Series(GALLERY, ON_THE_MODE, 0)::farField))
                .isLessThan(estimate(solution));
    }

    @Test
    void aModeThatAmplifiesRoundOffBeyondTheAccuracyIsReported() {
        Solution solution = Helmgrid.solve(
                problem(CIRCLE, GALLERY, ON_THE_MODE).accuracy(1e-9).build());
        assertThat(solution.report().shortfall().orElseThrow()).contains("double precision");
        assertThat(Scenes.farError(solution, new Series(GALLERY, ON_THE_MODE, 0)::farField))
                .isLessThan(estimate(solution));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.8})
    void softMeetsHardToNineDigits(double halfBase) {
        Problem.Builder problem = Problem.builder()
                .scatterer(Body.of(
                        "wedge",
                        Shapes.polygon(-1, 0, 1, -halfBase, 1, halfBase),
                        List.of(Boundary.soft(), Boundary.hard(), Boundary.hard())))
                .wavenumber(1.3)
                .incident(Incident.planeWave(90))
                .incident(Incident.planeWave(200))
                .farField(36);
        Solution coarse = solve(problem.accuracy(1e-5));
        Solution fine = solve(problem.accuracy(1e-9));
        assertThat(Scenes.farError(coarse, fine::farField)).isLessThan(estimate(coarse));
        assertThat(Scenes.error(fine.farField(0, List.of(20.0)), fine.farField(1, List.of(270.0))))
                .as("reciprocity")
                .isLessThan(1e-8);
        CrossSections sections = fine.crossSections(0).orElseThrow();
        assertThat(Math.abs(sections.absorption())).isLessThan(1e-8 * sections.scattering());
    }

    @Test
    void aReceiverAtTheTipOfAWedgeIsCovered() {
        assertEstimateCoversError(
                problem(Shapes.polygon(-1, 0, 1, -0.06872, 1, 0.06872), Boundary.hard(), 1.255e-4)
                        .incident(Incident.pointSource(0.99983583, -0.06910256))
                        .points(points(-0.9999973, -2.62e-6, 1.0661, 0.02526)),
                1e-4,
                1e-7);
    }

    @Test
    void aReceiverWhoseTermsCancelByChanceIsCovered() {
        Boundary fluid = new Boundary.Fluid(new Complex(1.282211, -0.08353), 0.7464);
        assertEstimateCoversError(
                problem(CIRCLE, fluid, 0.142601)
                        .incident(Incident.pointSource(0.955998, 1.351443))
                        .points(points(0.990677, 0.13626, -2.40265, 2.867381)),
                1.6e-4,
                1e-9);
    }

    private static Problem.Builder plate() {
        double half = PLATE_HALF_THICKNESS;
        return problem(Shapes.polygon(-1, -half, 1, -half, 1, half, -1, half), Boundary.fluid(1.001, 1), 12.52)
                .incident(Incident.pointSource(BESIDE_PLATE.x(), BESIDE_PLATE.y()))
                .farField(0)
                .points(points(1.467, -0.421))
                .accuracy(1e-6);
    }

    @Test
    void aFactorisationThatLosesItsDigitsOnAThinPlateIsMended() {
        // So faint a plate scatters once: Born's integral, by the midpoint rule along its middle.
        int steps = 2000;
        double strength = 12.52 * 12.52 * (1 / (1.001 * 1.001) - 1) * 2 * PLATE_HALF_THICKNESS * 2 / steps;
        assertThat(Scenes.nearError(
                        solve(plate()),
                        at -> IntStream.range(0, steps)
                                .mapToObj(i -> new Point(-1 + (2 * i + 1.0) / steps, 0))
                                .map(y -> Series.green(12.52, BESIDE_PLATE, y).times(Series.green(12.52, y, at)))
                                .reduce(Complex.ZERO, Complex::plus)
                                .times(strength)))
                .isLessThan(1e-2);
    }

    @Test
    void aNamedDirectMethodIsKeptAndStillSucceedsOnThePlate() {
        Solution solution = solve(plate().solver(SolverOptions.automatic().with(Service.METHOD, "direct")));
        assertThat(solution.report().plugins()).containsEntry(Service.METHOD, "direct");
    }

    @Test
    void aVeryThinEllipseCostsLittleMoreThanTheStripThatItResembles() {
        Solution ellipse = solve(problem(Shapes.ellipse(0, 0, 1, 1.263e-5), Boundary.soft(), 2));
        Solution strip = solve(problem(Scenes.STRIP, Boundary.soft(), 2).accuracy(1e-6));
        assertThat(ellipse.report().unknowns()).isLessThan(600);
        assertThat(Scenes.farError(ellipse, strip::farField)).isLessThan(2e-4);
    }
}
