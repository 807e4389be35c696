package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Endless rows, against closed forms, Rayleigh's expansion, the balance of power, and other descriptions of the same row. */
class RowTest {
    private static final double ACCURACY = 1e-7;
    private static final Boundary HARD = Boundary.hard();
    private static final Boundary SOFT = Boundary.soft();
    private static final Boundary WATERY = Boundary.fluid(0.7, 1.8);
    private static final Boundary LINED = Boundary.admittance(0.4, -0.3);
    private static final List<Point> POINTS = List.of(new Point(0.13, 0.62), new Point(-7.4, 0.9), new Point(31.3, 12));

    /** With the direction −60°, order −1 grazes here. */
    private static final double ANOMALY = 2 * Math.PI / 1.5;

    private static Problem.Builder row(double wavenumber) {
        return row(wavenumber, -60);
    }

    private static Problem.Builder row(double wavenumber, double direction) {
        return Problem.builder()
                .period(1)
                .wavenumber(wavenumber)
                .incident(Incident.planeWave(direction))
                .accuracy(ACCURACY)
                .points(POINTS);
    }

    private static Solution solve(Problem.Builder problem) {
        Solution solution = Helmgrid.solve(problem.build());
        assertThat(solution.report().shortfall()).isEmpty();
        return solution;
    }

    private static Diffraction orders(Solution solution) {
        return solution.diffraction(0).orElseThrow();
    }

    private static Complex specular(Solution solution, int side) {
        return orders(solution).orders().stream()
                .filter(wave -> wave.order() == 0 && wave.side() == side)
                .findFirst()
                .orElseThrow()
                .amplitude();
    }

    private static void assertClose(Complex actual, Complex expected) {
        assertClose(actual, expected, 2 * ACCURACY);
    }

    private static void assertClose(Complex actual, Complex expected, double allowed) {
        assertThat(actual.minus(expected).abs())
                .as("%s against %s", actual, expected)
                .isLessThan(allowed);
    }

    private static void assertSameField(Problem.Builder first, Problem.Builder second) {
        Solution one = solve(first);
        Solution other = solve(second);
        double allowed = 2 * one.problem().accuracy();
        for (Point at : one.problem().points()) {
            assertClose(one.field(at.x(), at.y()), other.field(at.x(), at.y()), allowed);
        }
        assertClose(specular(one, 1), specular(other, 1), allowed);
        assertThat(orders(one).reflection()).isCloseTo(orders(other).reflection(), within(allowed));
    }

    static Stream<Named<UnaryOperator<Problem.Builder>>> losslessRows() {
        return Stream.of(
                Named.of("soft discs", row -> row.scatterer(Shapes.circle(0, 0, 0.3), SOFT)),
                Named.of(
                        "hard discs, three deep",
                        row -> row.scatterer(Shapes.circle(0, 0, 0.3), HARD)
                                .scatterer(Shapes.circle(0.5, -1, 0.3), HARD)
                                .scatterer(Shapes.circle(0, -2, 0.45), HARD)),
                Named.of(
                        "fluid discs with cores",
                        row -> row.scatterer(Shapes.circle(0.5, 0, 0.4), WATERY)
                                .scatterer(Shapes.circle(3.6, 0, 0.2), HARD)),
                Named.of("louvres wider than a cell", row -> row.scatterer(Shapes.polyline(0, -0.5, 1.6, 0.3), HARD)),
                Named.of(
                        "reactive discs over a hard ground",
                        row -> row.ground(Ground.HARD)
                                .scatterer(Shapes.circle(0, 0.3, 0.2), Boundary.admittance(0, 0.7))),
                Named.of(
                        "a hard wavy surface", row -> row.scatterer(Shapes.curve("t", "0.2*sin(2*pi*t)", 0, 1), HARD)));
    }

    @ParameterizedTest
    @MethodSource("losslessRows")
    void losesNoPowerAndChangesContinuouslyAcrossAWoodAnomaly(UnaryOperator<Problem.Builder> bodies) {
        Solution exactly = solve(bodies.apply(row(ANOMALY)));
        assertThat(orders(exactly).absorption()).isCloseTo(0, within(ACCURACY));
        Complex at = specular(exactly, 1);
        for (double offset : new double[] {-0.02, -1e-12, 1e-12, 1e-5}) {
            Solution solution = solve(bodies.apply(row(ANOMALY * (1 + offset))));
            assertThat(orders(solution).absorption())
                    .as("at the offset %s", offset)
                    .isCloseTo(0, within(ACCURACY));
            assertThat(specular(solution, 1).minus(at).abs()).isLessThanOrEqualTo(300 * Math.sqrt(Math.abs(offset)));
            assertThat(orders(solution).orders().stream().anyMatch(wave -> wave.order() == -1))
                    .isEqualTo(offset > 0);
        }
    }

    /** On a shallow sinusoid the orders converge down to the surface. Normal incidence at κ = 2π makes two of them graze. */
    @ParameterizedTest
    @CsvSource({"9, -50", "6.283185307179586, -90", "6.2831, -90", "0.01, -20"})
    void aShallowSoftSurfaceFollowsRayleighsExpansion(double wavenumber, double direction) {
        int most = 14;
        int size = 2 * most + 1;
        BiFunction<Integer, Point, Complex> order = (m, at) -> {
            double alpha = wavenumber * Math.cos(Math.toRadians(direction)) + 2 * Math.PI * m;
            double square = wavenumber * wavenumber - alpha * alpha;
            return Complex.of(Math.abs(square) < 1e-13 ? 0 : square)
                    .sqrt()
                    .times(at.y())
                    .plus(Complex.of(alpha * at.x()))
                    .times(Complex.I)
                    .exp();
        };
        ComplexMatrix matrix = new ComplexMatrix(size, size);
        ComplexMatrix load = new ComplexMatrix(size, 1);
        for (int i = 0; i < size; i++) {
            Point at = new Point((double) i / size, 0.03 * Math.cos(2 * Math.PI * i / size));
            load.set(i, 0, order.apply(0, new Point(at.x(), -at.y())).times(-1));
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, order.apply(j - most, at));
            }
        }
        ComplexMatrix amplitudes = Helmgrid.builder().build().providers(DenseBackend.class).stream()
                .filter(backend -> backend.name().equals("java"))
                .findFirst()
                .orElseThrow()
                .factor(matrix, Workers.of(1))
                .apply(load);

        Solution solution =
                solve(row(wavenumber, direction).scatterer(Shapes.curve("t", "0.03*cos(2*pi*t)", 0, 1), SOFT));
        for (Diffraction.Order wave : orders(solution).orders()) {
            assertClose(wave.amplitude(), amplitudes.get(most + wave.order(), 0));
        }
        for (Point at : List.of(POINTS.get(0), POINTS.get(2), new Point(-2.5, 0.04))) {
            assertClose(
                    solution.field(0, List.of(at)).scattered(0),
                    IntStream.range(0, size)
                            .mapToObj(j -> amplitudes.get(j, 0).times(order.apply(j - most, at)))
                            .reduce(Complex.ZERO, Complex::plus));
        }
        assertClose(solution.field(-3, 0.03), Complex.ZERO, 1e-4);
        assertThat(solution.field(0, List.of(new Point(40.2, -50))).inside(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, ANOMALY})
    void aFluidLayerFollowsItsTransferMatrix(double wavenumber) {
        double outside = wavenumber * Math.sqrt(3) / 2;
        double inside = Math.sqrt(Math.pow(wavenumber / 0.7, 2) - Math.pow(wavenumber / 2, 2));
        double ratio = inside / (1.8 * outside);
        Complex denominator = new Complex(Math.cos(0.4 * inside), -(ratio + 1 / ratio) / 2 * Math.sin(0.4 * inside));
        Complex transmitted = Complex.polar(1, -0.4 * outside).over(denominator);

        Solution solution = solve(row(wavenumber).scatterer(Scenes.box(0, -0.4, 1, 0), WATERY));
        assertClose(specular(solution, -1), transmitted);
        assertClose(
                specular(solution, 1),
                new Complex(0, (ratio - 1 / ratio) / 2 * Math.sin(0.4 * inside)).over(denominator));
        Complex within = new Complex(Math.cos(0.3 * inside), -Math.sin(0.3 * inside) / ratio)
                .times(Complex.polar(1, 0.4 * outside + 5.5 * wavenumber / 2));
        assertClose(solution.field(5.5, -0.1), transmitted.times(within));
    }

    @Test
    void aFlatSurfaceReflectsAsAGroundDoes() {
        Complex beta = new Complex(0.4, -0.3);
        Complex sine = Complex.of(Math.sqrt(3) / 2);
        for (Problem.Builder flat :
                List.of(row(ANOMALY).scatterer(Shapes.polyline(3, 0, 4, 0), LINED), row(5).ground(LINED))) {
            assertClose(specular(solve(flat), 1), sine.minus(beta).over(sine.plus(beta)));
        }
        assertClose(
                specular(solve(row(2 * Math.PI, -90).scatterer(Shapes.polyline(0, 0, 1, 0), HARD)), 1), Complex.ONE);
        assertThat(orders(solve(row(3, -90).scatterer(Shapes.polyline(0, 0, 1, 0), Boundary.admittance(1, 0))))
                        .absorption())
                .isCloseTo(1, within(ACCURACY));
    }

    @Test
    void aGroundIsTheSameAsAFlatEndlessSurfaceAndCountsAsIncident() {
        UnaryOperator<Problem.Builder> wall = row -> row.scatterer(Shapes.polyline(0.3, 0, 0.4, 0.3), HARD);
        assertSameField(
                wall.apply(row(5).ground(LINED)), wall.apply(row(5).scatterer(Shapes.polyline(0, 0, 1, 0), LINED)));
        Complex withoutPeriod = Helmgrid.solve(Problem.builder()
                        .wavenumber(5)
                        .ground(LINED)
                        .incident(Incident.planeWave(-60))
                        .build())
                .field(0.2, 0.7);
        assertClose(
                solve(wall.apply(row(5).ground(LINED)))
                        .field(0, List.of(new Point(0.2, 0.7)))
                        .incident(0),
                withoutPeriod);
    }

    @Test
    void stripsAreTheSameAsSidesOfASurface() {
        Body surface = Body.of("surface", Shapes.polyline(0, 0, 0.4, 0, 1, 0), List.of(LINED, SOFT));
        assertSameField(
                row(ANOMALY).ground(Ground.SOFT).groundStrip(new GroundStrip(-3, -2.6, LINED)),
                row(ANOMALY).scatterer(surface));
        assertSameField(row(3).ground(LINED).groundStrip(new GroundStrip(0.4, 1, SOFT)), row(3).scatterer(surface));
    }

    @Test
    void doesNotDependOnWhereTheCellIsCut() {
        // The first is cut at a corner and the second within a side, and the third is a solid whose copies touch.
        Problem.Builder atCorner =
                row(ANOMALY).scatterer(Shapes.polyline(0, 0, 0, -0.3, 0.6, -0.3, 0.6, 0, 1, 0), HARD);
        assertSameField(
                atCorner,
                row(ANOMALY).scatterer(Shapes.polyline(1.3, -0.3, 1, -0.3, 1, 0, 0.6, 0, 0.6, -0.3, 0.3, -0.3), HARD));
        assertSameField(
                row(3).scatterer(Shapes.polyline(0, 0, 0, -0.3, 0.6, -0.3, 0.6, 0, 1, 0), HARD),
                row(3).scatterer(Shapes.polygon(0, -0.5, 1, -0.5, 1, 0, 0.6, 0, 0.6, -0.3, 0, -0.3), HARD));
    }

    @Test
    void twoCellsAreOneOfTwiceThePeriod() {
        BiConsumer<Problem.Builder, Double> cell = (row, x) -> row.scatterer(Shapes.polyline(x, 0, x + 0.7, 0.2), LINED)
                .scatterer(Shapes.polyline(x + 0.7, 0.2, x + 1, 0), HARD)
                .scatterer(Shapes.circle(x + 0.9, -0.4, 0.2), WATERY);
        List<Point> points = List.of(POINTS.get(1), new Point(5.95, -0.45), new Point(0.3, -3));
        Problem.Builder once = row(3).points(points);
        Problem.Builder twice = row(3).points(points).period(2);
        cell.accept(once, 0.0);
        cell.accept(twice, 0.0);
        cell.accept(twice, 1.0);
        assertSameField(once, twice);
    }

    @Test
    void aWellFilledWithTheMediumItselfIsAnEmptyWell() {
        UnaryOperator<Problem.Builder> wells =
                row -> row.scatterer(Shapes.polyline(0, 0, 0, -0.3, 0.6, -0.3, 0.6, 0, 1, 0), HARD)
                        .accuracy(1e-4)
                        .points(List.of(POINTS.get(0), new Point(-2.7, -0.1)));
        assertSameField(
                wells.apply(row(3)), wells.apply(row(3)).scatterer(Scenes.box(0, -0.3, 0.6, 0), Boundary.fluid(1, 1)));
    }

    @Test
    void aLossyRowIsTheLimitOfALongOne() {
        Complex wavenumber = new Complex(4, 1.5);
        Problem.Builder finite = Problem.builder()
                .wavenumber(wavenumber)
                .incident(Incident.planeWave(-80))
                .accuracy(ACCURACY)
                .farField(0)
                .points(POINTS.subList(0, 1));
        IntStream.rangeClosed(-12, 12).forEach(x -> finite.scatterer(Shapes.circle(x, 0, 0.3), SOFT));
        Diffraction inAir =
                orders(solve(row(30).air(new Air(20, 50)).accuracy(1e-4).scatterer(Shapes.circle(0, 500, 0.3), SOFT)));
        assertThat(inAir.absorption()).isBetween(1e-4, 1e-2);
        assertClose(
                solve(row(1, -80).wavenumber(wavenumber).scatterer(Shapes.circle(0, 0, 0.3), SOFT))
                        .field(0.13, 0.62),
                solve(finite).field(0.13, 0.62));
    }

    @Test
    void compressionSeesTheCopiesAcrossTheEdge() {
        Function<String, Problem.Builder> stored = operator -> row(ANOMALY)
                .scatterer(Shapes.polyline(0, 0, 0.5, 0.3, 1, 0), HARD)
                .scatterer(Shapes.circle(0.1, 1.5, 0.49), SOFT)
                .points(POINTS.subList(2, 3))
                .mesh(MeshOptions.ofElements(500))
                .solver(SolverOptions.automatic()
                        .with(Service.OPERATOR, operator)
                        .withCompression(1e-9));
        assertSameField(stored.apply("hmatrix"), stored.apply("dense"));
    }

    @Test
    void eachDirectionHasItsOwnAnswerAndTransmissionIsReciprocal() {
        Solution solution = solve(row(3).incident(Incident.planeWave(120))
                .scatterer(Shapes.ellipse(0, 0, 0.3, 0.1), LINED)
                .scatterer(Shapes.circle(0.3, -0.4, 0.2), HARD));
        Diffraction rising = solution.diffraction(1).orElseThrow();
        assertClose(rising.orders().get(0).amplitude(), specular(solution, -1));
        assertThat(rising.transmission()).isEqualTo(rising.orders().get(0).efficiency());
        assertThat(rising.orders().get(0).angle()).isCloseTo(120, within(1e-10));
        assertThat(rising.absorption())
                .isGreaterThan(0.01)
                .isNotCloseTo(orders(solution).absorption(), within(0.01));
    }

    private static void assertRefused(Problem.Builder problem, String... words) {
        assertThatThrownBy(() -> Helmgrid.solve(problem.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void refusesWhatHasNoMeaningInARow() {
        Outline disc = Shapes.circle(0, 0.5, 0.3);
        assertRefused(row(3).scatterer(Shapes.circle(0, 0, 0.6), HARD), "overlaps its own copy", "raise the period");
        assertRefused(row(3).scatterer(Shapes.polyline(0, 0, 2, 0), HARD), "overlaps its own copy");
        assertRefused(
                row(3).scatterer(Shapes.polyline(0, 0, 0.6, 0, 0.1, -0.5, 1.3, -0.5, 1.35, -0.2, 1, 0), HARD),
                "overlaps its own copy");
        assertRefused(row(3).scatterer(disc, HARD).incident(Incident.pointSource(0, 2)), "must be a plane wave");
        assertRefused(row(3, 180).scatterer(disc, HARD), "grazes");
        assertRefused(row(3, 60).scatterer(Shapes.polyline(0, 0, 1, 0), HARD), "from under");
        assertRefused(row(3).scatterer(Shapes.polyline(0, 0, 1, 0), WATERY), "draw a layer");
        assertRefused(row(3).scatterer(Shapes.polyline(0, -1, 1, -1), HARD).ground(Ground.HARD), "below the ground");
        assertRefused(row(3).scatterer(disc, Boundary.velocity(1)), "velocity");
        assertRefused(row(3).scatterer(disc, HARD).farField(36), "no far field");
        assertRefused(
                row(3).ground(Ground.HARD)
                        .groundStrip(new GroundStrip(0, 0.5, SOFT))
                        .groundStrip(new GroundStrip(1.4, 1.6, LINED)),
                "overlaps a copy");
    }
}
