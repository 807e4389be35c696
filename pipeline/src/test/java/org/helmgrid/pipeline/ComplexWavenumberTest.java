package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Lossy media, imaginary wavenumbers and those below the real axis, against the Bessel series. */
class ComplexWavenumberTest {
    private static final List<Point> RECEIVERS = Scenes.points(1.5, 0.3, -1.2, 0.4, 0.1, -1.1);

    private static Problem.Builder disc(Boundary boundary, Complex wavenumber) {
        return Problem.builder()
                .scatterer(Scenes.CIRCLE, boundary)
                .wavenumber(wavenumber)
                .farField(36)
                .points(RECEIVERS);
    }

    private static void assertRight(Solution solution, Boundary boundary, Complex wavenumber, double accuracy) {
        LossySeries exact = new LossySeries(boundary, wavenumber);
        double error =
                Math.max(Scenes.farError(solution, exact::farField), Scenes.nearError(solution, exact::scattered));
        assertThat(error)
                .isLessThan(solution.report().estimatedError().orElse(accuracy))
                .isLessThan(accuracy);
    }

    static Stream<Arguments> media() {
        return Stream.of(new Complex(12, 0.7), new Complex(0, 4), new Complex(9, -0.6))
                .flatMap(wavenumber -> Stream.of("soft", "hard", "absorbing", "lossy")
                        .flatMap(boundary -> Stream.of("dense", "hmatrix")
                                .map(operator -> Arguments.of(wavenumber, boundary, operator))));
    }

    @ParameterizedTest
    @MethodSource("media")
    void reachesTheAccuracyWithAnHonestEstimate(Complex wavenumber, String condition, String operator) {
        Boundary boundary = Scenes.boundary(condition);
        Solution solution = Scenes.solve(disc(boundary, wavenumber)
                .accuracy(1e-8)
                .solver(SolverOptions.automatic().with(Service.OPERATOR, operator)));
        assertRight(solution, boundary, wavenumber, 1e-8);
        assertThat(solution.crossSections(0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"12, 0.7, soft", "0, 4, hard", "9, -0.6, hard"})
    void aMatrixThatIsTrulyCompressedGivesTheSame(double re, double im, String condition) {
        Boundary boundary = Scenes.boundary(condition);
        Solution solution = Scenes.solve(disc(boundary, new Complex(re, im))
                .mesh(MeshOptions.ofElements(300).withDegree(4))
                .solver(SolverOptions.automatic().with(Service.OPERATOR, "hmatrix")));
        assertThat(solution.report().operatorBytes()).isLessThan(16L * 1500 * 1500 / 4);
        assertRight(solution, boundary, new Complex(re, im), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"6, 1, soft", "0, 6, soft", "6, -0.4, soft", "6, 1, hard", "0, 6, hard"})
    void multigridDoesNotSlowUnderRefinement(double re, double im, String condition) {
        int[] iterations = IntStream.of(256, 4096)
                .map(elements -> Scenes.solve(Problem.builder()
                                .scatterer(Scenes.SQUARE, Scenes.boundary(condition))
                                .wavenumber(new Complex(re, im))
                                .mesh(MeshOptions.ofElements(elements)))
                        .report()
                        .iterations())
                .toArray();
        assertThat(iterations[1]).isBetween(2, iterations[0] + 2);
    }

    @Test
    void aFieldThatHasDecayedBelowRoundOffIsNotCalledAccurate() {
        // On its way round the disc, the wave decays by exp(−90).
        Solution solution = Helmgrid.solve(disc(Boundary.hard(), new Complex(0, 30))
                .incident(Incident.pointSource(-1.05, 0))
                .points(Scenes.points(1.05, 0))
                .farField(0)
                .build());
        assertThat(solution.report().converged()).isFalse();
    }

    @Test
    void incomingWavesAreRefused() {
        assertThatThrownBy(() -> Problem.builder().wavenumber(new Complex(-1, 1)))
                .hasMessageContaining("positive real part");
        assertThatThrownBy(() -> Problem.builder().wavenumber(new Complex(0, -1)))
                .hasMessageContaining("positive imaginary axis");
    }
}
