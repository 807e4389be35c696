package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmgrid.pipeline.Scenes.SQUARE;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requested accuracy holds. A source inside a body is cancelled exactly by the scattered field. */
class AccuracyTest {
    private static double error(Solution solution, Point source) {
        double wavenumber = solution.problem().wavenumber();
        return Math.max(
                Scenes.farError(
                        solution,
                        angle -> Series.greenFar(wavenumber, source, angle).times(-1)),
                Scenes.nearError(
                        solution, at -> Series.green(wavenumber, source, at).times(-1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "hard"})
    void theFieldIsRightOnTheBoundaryAndBesideACorner(String condition) {
        Point source = new Point(0.1, 0.2);
        Solution solution = solve(problem(SQUARE, Scenes.boundary(condition), 5)
                .incident(Incident.pointSource(source.x(), source.y()))
                .points(points(0.5, 0.5, 0.5 + 1e-10, 0.5 + 1e-10, 0.5 + 1e-10, 0.4999, 0.5, 0.1, 0.2, -0.5 - 1e-10))
                .accuracy(1e-7));

        assertThat(error(solution, source)).isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "hard"})
    void bodiesMayBeTinyAndNearlyTouch(String condition) {
        Point source = new Point(-0.9, 0.1);
        Boundary boundary = Scenes.boundary(condition);
        Solution solution = solve(problem(Shapes.circle(-1.00005, 0, 1), boundary, 3)
                .scatterer(Shapes.circle(1.00005, 0, 1), boundary)
                .scatterer(Shapes.polygon(2.001, 0, 2.002, 0, 2.002, 0.001), boundary)
                .incident(Incident.pointSource(source.x(), source.y()))
                .points(points(0, 0, 0, 0.3, 2.0005, 0))
                .accuracy(1e-6));

        assertThat(error(solution, source)).isLessThan(1e-6);
    }

    @Test
    void aPictureGoesThroughTheFastSumAndMarksSolids() {
        Point source = new Point(0.1, 0.2);
        Solution solution = solve(problem(SQUARE, Boundary.soft(), 20)
                .incident(Incident.pointSource(source.x(), source.y()))
                .accuracy(1e-10));
        List<Point> grid = IntStream.range(0, 150 * 150)
                .mapToObj(i -> new Point((i % 150 - 74.5) / 67, Math.floorDiv(i, 150) / 67.0 - 1.1))
                .toList();
        FieldValues picture = solution.field(0, grid, 1e-6);

        for (int i = 0; i < grid.size(); i++) {
            boolean solid =
                    Math.max(Math.abs(grid.get(i).x()), Math.abs(grid.get(i).y())) < 0.5 - 1e-12;
            assertThat(picture.inside(i)).isEqualTo(solid);
            assertThat(solid ? 0 : picture.total(i).abs()).isLessThan(1e-5);
        }
    }

    @Test
    void slightCornersAreNotGraded() {
        Outline polygon = Shapes.polygon(IntStream.range(0, 2000)
                .mapToObj(i -> new Point(Math.cos(i * Math.PI / 1000), Math.sin(i * Math.PI / 1000)))
                .toList());
        Solution solution = solve(problem(polygon, Boundary.soft(), 10));

        assertThat(solution.report().unknowns()).isLessThanOrEqualTo(3 * 2000);
        assertThat(Scenes.farError(solution, new Series(Boundary.soft(), 10, 0)::farField))
                .isLessThan(1e-4);
    }

    @Test
    void aConvexBodyAtHighFrequencyNeedsNoFactorisation() {
        Solution solution = solve(problem(Scenes.CIRCLE, Boundary.soft(), 100).accuracy(1e-6));

        assertThat(solution.report().plugins()).containsEntry(Service.PRECONDITIONER, "none");
        assertThat(Scenes.farError(solution, new Series(Boundary.soft(), 100, 0)::farField))
                .isLessThan(solution.report().estimatedError().orElseThrow());
    }

    @Test
    void aCavityAtHighFrequencyFallsBackOnTheFactorisation() {
        Point source = new Point(0.9, 0);
        Outline cavity = Shapes.polygon(-1, -0.5, 1, -0.5, 1, 0.5, -1, 0.5, -1, 0.4, 0.8, 0.4, 0.8, -0.4, -1, -0.4);
        Solution solution = solve(problem(cavity, Boundary.hard(), 65)
                .incident(Incident.pointSource(source.x(), source.y()))
                .points(points(0, 0)));

        assertThat(solution.report().plugins()).containsEntry(Service.METHOD, "direct");
        assertThat(error(solution, source)).isLessThan(1e-4);
    }

    @Test
    void anAccuracyOutOfReachIsReportedWithWhatWasReached() {
        Report report = Helmgrid.solve(problem(Scenes.CIRCLE, Boundary.soft(), 2)
                        .accuracy(1e-17)
                        .build())
                .report();

        assertThat(report.converged()).isFalse();
        assertThat(report.shortfall().orElseThrow()).contains("not reached", "double precision");
        assertThat(report.estimatedError().orElseThrow()).isBetween(1e-16, 1e-11);
    }

    @Test
    void aLooseCompressionCountsInTheEstimate() {
        Report report = Helmgrid.solve(problem(SQUARE, Boundary.soft(), 2)
                        .accuracy(1e-8)
                        .solver(SolverOptions.automatic().withCompression(1e-4))
                        .build())
                .report();

        assertThat(report.shortfall().orElseThrow()).contains("solver.compression");
    }
}
