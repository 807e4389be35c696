package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.KITE;
import static org.helmgrid.pipeline.Scenes.SQUARE;
import static org.helmgrid.pipeline.Scenes.STRIP;
import static org.helmgrid.pipeline.Scenes.box;
import static org.helmgrid.pipeline.Scenes.error;
import static org.helmgrid.pipeline.Scenes.farError;
import static org.helmgrid.pipeline.Scenes.formulation;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Driven surfaces in the open. */
class RadiationTest {
    private static final double RHO_C = 1.204 * 343;
    private static final Boundary HARD = Boundary.hard();
    private static final Outline CABINET = box(0, 0, 0.6, 0.4);

    private static Boundary moving(double x, double y) {
        return Boundary.velocity(new Motion.Rigid(Complex.of(x), Complex.of(y)));
    }

    /** ∫|F|²dθ/2ρc, by the trapezoidal rule, over the half circle if there is a ground. */
    private static double farPower(Solution solution) {
        List<Complex> far = solution.farField(
                0, IntStream.range(0, 200).mapToObj(i -> 1.8 * i).toList());
        double share = solution.problem().ground() == Ground.NONE ? 1 : 0.5;
        return share * far.stream().mapToDouble(f -> f.abs() * f.abs()).sum() * Math.PI / 200 / RHO_C;
    }

    private static Radiation radiation(Solution solution) {
        return solution.radiation(0).orElseThrow();
    }

    /** The last two are resonances of the inside, with a soft and with a hard wall. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 2, 5.520078110286311, 3.8317059702075125})
    void aPulsatingCircleHasItsTextbookImpedance(double k) {
        Solution solution = solve(problem(CIRCLE, Boundary.velocity(0.03), k).accuracy(1e-9));
        Point rim = new Point(1, 0);
        Point centre = new Point(0, 0);
        Complex strength = new Complex(0, k * RHO_C * 0.03).over(Series.greenSlope(k, centre, rim, rim));
        Complex impedance = strength.times(Series.green(k, centre, rim)).times(1 / 0.03);
        assertThat(farError(solution, angle -> strength.times(Series.greenFar(k, centre, angle))))
                .isLessThan(1e-9);
        assertThat(error(List.of(radiation(solution).parts().get(0).impedance()), List.of(impedance)))
                .isLessThan(1e-9);
        assertThat(radiation(solution).efficiency()).isCloseTo(impedance.re() / RHO_C, withinPercentage(1e-7));
        assertThat(radiation(solution).power())
                .isCloseTo(Math.PI * 0.03 * 0.03 * impedance.re(), withinPercentage(1e-7));
    }

    @Test
    void aCircleOfGivenPressureHasItsTextbookFieldAndEfficiency() {
        Point centre = new Point(0, 0);
        Point rim = new Point(1, 0);
        Complex pressure = new Complex(2, -1);
        Solution solution = solve(
                problem(CIRCLE, Boundary.pressure(pressure), 5.520078110286311).accuracy(1e-9));
        double k = solution.problem().wavenumber();
        Complex strength = pressure.over(Series.green(k, centre, rim));
        Complex velocity =
                strength.times(Series.greenSlope(k, centre, rim, rim)).over(new Complex(0, k * RHO_C));
        assertThat(farError(solution, angle -> strength.times(Series.greenFar(k, centre, angle))))
                .isLessThan(1e-9);
        assertThat(radiation(solution).efficiency())
                .isCloseTo(pressure.over(velocity).re() / RHO_C, withinPercentage(1e-7));
        assertThat(solution.surface(0).value(3).minus(pressure).abs()).isLessThan(1e-12);
    }

    @Test
    void aTableGivesTheFieldThatItWasTakenFromToSecondOrder() {
        assertThat(errorWithTable(500) / errorWithTable(1000)).isCloseTo(4, within(0.01));
    }

    /** The velocities are those of a source inside, in rows that are out of order. */
    private static double errorWithTable(int rows) {
        Point source = new Point(0.2, -0.1);
        Segment rim = KITE.segments().get(0);
        List<Point> points = new ArrayList<>();
        List<Complex> velocities = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double t = (row * 7L % rows + 0.5) / rows;
            Point tangent = rim.derivative(t);
            points.add(rim.at(t));
            velocities.add(Series.greenSlope(
                            3, source, rim.at(t), new Point(tangent.y(), -tangent.x()).times(1 / tangent.norm()))
                    .over(new Complex(0, 3 * RHO_C)));
        }
        Solution solution = solve(
                problem(KITE, Boundary.velocity(tableOf(points, velocities)), 3).accuracy(1e-8));
        return farError(solution, angle -> Series.greenFar(3, source, angle));
    }

    static Stream<Problem.Builder> losslessRadiators() {
        Boundary piston = Boundary.velocity(0.1);
        Boundary pressure = Boundary.pressure(new Complex(1, 2));
        return Stream.of(
                Problem.builder().scatterer(box(CABINET, HARD, piston, HARD, moving(0.3, 0.1))),
                Problem.builder().scatterer(box(CABINET, Boundary.soft(), piston, Boundary.admittance(0, 0.5), HARD)),
                Problem.builder().scatterer(box(CABINET, HARD, pressure, HARD, piston)),
                Problem.builder().scatterer(CABINET, pressure).scatterer(Shapes.polyline(0.6, 0.4, 1, 1), HARD),
                Problem.builder().ground(Ground.HARD).scatterer(CABINET, pressure),
                Problem.builder().scatterer(Shapes.polyline(0, 0, 1, 0, 1, 1), moving(0.1, 0.2)),
                Problem.builder()
                        .scatterer(
                                STRIP,
                                new Boundary.Vibrating(new Motion.Rigid(Complex.ZERO, Complex.I), new Complex(0, 0.7))),
                Problem.builder().scatterer(STRIP, pressure),
                Problem.builder()
                        .scatterer(box(CABINET, HARD, pressure, HARD, HARD))
                        .scatterer(Shapes.polyline(0.6, 0.4, 1, 1), Boundary.admittance(0, 0.8)),
                Problem.builder().scatterer(CIRCLE, Boundary.fluid(0.7, 3)).scatterer(CABINET, piston),
                Problem.builder()
                        .scatterer(box(0.3, 0.1, 1, 0.8), Boundary.fluid(0.7, 3))
                        .scatterer(box(CABINET, HARD, pressure, piston, HARD)),
                Problem.builder().ground(Ground.HARD).scatterer(box(CABINET, HARD, pressure, HARD, piston)),
                Problem.builder().ground(Ground.SOFT).scatterer(box(CABINET, HARD, piston, HARD, HARD)),
                Problem.builder()
                        .ground(Ground.HARD)
                        .groundStrip(new GroundStrip(1, 2, piston))
                        .scatterer(CABINET, HARD),
                Problem.builder().ground(Ground.HARD).groundStrip(new GroundStrip(1, 2, pressure)),
                Problem.builder().ground(Ground.SOFT).groundStrip(new GroundStrip(1, 2, piston)),
                Problem.builder()
                        .ground(Ground.HARD)
                        .groundStrip(new GroundStrip(
                                1, 2, new Boundary.Vibrating(new Motion.Normal(Complex.ONE), new Complex(0, 0.4)))));
    }

    @ParameterizedTest
    @MethodSource("losslessRadiators")
    void thePowerFromTheSurfacePassesThroughAFarCircle(Problem.Builder scene) {
        Solution solution = solve(scene.wavenumber(6).accuracy(1e-6));
        assertThat(radiation(solution).power()).isCloseTo(farPower(solution), withinPercentage(2e-4));
    }

    @Test
    void aPistonInABaffleHasRayleighsPattern() {
        Solution solution = solve(Problem.builder()
                .ground(Ground.HARD)
                .groundStrip(new GroundStrip(-1, 1, Boundary.velocity(0.1)))
                .wavenumber(5)
                .accuracy(1e-9));
        assertThat(farError(solution, angle -> {
                    double along = 5 * Math.cos(Math.toRadians(angle));
                    return Series.greenFar(5, new Point(0, 0), angle)
                            .times(new Complex(0, -4 * 5 * RHO_C * 0.1 * Math.sin(along) / along));
                }))
                .isLessThan(1e-9);
    }

    /** The square's inside resonates at π√5. A huge admittance makes a side that is all but soft, for another formulation. */
    @Test
    void aJumpOfThePressureAgreesBetweenFormulationsAtAResonance() {
        Function<Boundary, Solution> with = rest -> solve(Problem.builder()
                .scatterer(box(SQUARE, Boundary.soft(), Boundary.pressure(Complex.ONE), Boundary.soft(), rest))
                .wavenumber(Math.PI * Math.sqrt(5))
                .farField(36)
                .accuracy(1e-4));
        Solution indirect = with.apply(Boundary.soft());
        Solution direct = with.apply(Boundary.admittance(1e6, 0));
        assertThat(List.of(indirect, direct))
                .extracting(own -> own.report().plugins().get(Service.FORMULATION))
                .containsExactly("brakhage-werner", "burton-miller");
        assertThat(farError(direct, indirect::farField)).isLessThan(2e-4);
        assertThat(radiation(direct).power()).isCloseTo(radiation(indirect).power(), withinPercentage(0.03));
        assertThat(radiation(direct).efficiency()).isNaN();
        assertThat(direct.report().warnings()).singleElement().asString().contains("no bound");
    }

    @Test
    void aWaveAndAMotionAdd() {
        Problem.Builder both = Problem.builder()
                .scatterer(box(CABINET, HARD, Boundary.velocity(0.01), HARD, HARD))
                .wavenumber(6)
                .accuracy(1e-7)
                .farField(36);
        Solution moved = solve(both);
        Solution lit =
                solve(problem(CABINET, HARD, 6).incident(Incident.planeWave(40)).accuracy(1e-7));
        Solution solution = solve(both.incident(Incident.planeWave(40)));
        assertThat(farError(solution, angle -> moved.farField(angle).plus(lit.farField(angle))))
                .isLessThan(3e-7);
        assertThat(moved.field(0, points(2, 1)).incident(0).isZero()).isTrue();
        assertThat(solution.crossSections(0)).isEmpty();
    }

    @Test
    void aTinyDipoleKeepsTheDigitsOfItsPower() {
        Solution solution = solve(problem(CIRCLE, moving(1, 0), 1e-4).accuracy(1e-8));
        assertThat(radiation(solution).efficiency()).isCloseTo(Math.PI / 2 * 1e-12, withinPercentage(1e-4));
    }

    @Test
    void manyKnownValuesGoThroughTheCompressedMatrix() {
        Solution solution = solve(problem(CIRCLE, Boundary.velocity(1), 4).mesh(MeshOptions.ofElements(1600)));
        assertThat(radiation(solution).power())
                .isCloseTo(
                        radiation(solve(problem(CIRCLE, Boundary.velocity(1), 4).accuracy(1e-8)))
                                .power(),
                        withinPercentage(1e-4));
    }

    @Test
    void aSurfaceAtRestIsSilent() {
        assertThat(solve(problem(CIRCLE, Boundary.velocity(0), 2)).farField(0).abs())
                .isZero();
    }

    private static Boundary table(double... xy) {
        return Boundary.velocity(tableOf(
                points(xy),
                IntStream.range(0, xy.length / 2).mapToObj(Complex::of).toList()));
    }

    static Stream<Arguments> badInput() {
        return Stream.of(
                Arguments.of(Problem.builder().scatterer(STRIP, Boundary.velocity(1)), "{x: ..., y: ...}"),
                Arguments.of(
                        Problem.builder().scatterer(box(CABINET, table(0, 0, 0.1, 0, 0.3, 0), HARD, HARD, HARD)),
                        "(0.3, 0) to (0.6, 0)"),
                Arguments.of(Problem.builder().scatterer(CABINET, table(0, 0, 0.3, 0, 0.6, 0)), "does not cover"),
                Arguments.of(Problem.builder().scatterer(CABINET, table(5, 5, 6, 6)), "does not cover"),
                Arguments.of(
                        Problem.builder()
                                .scatterer(box(CABINET, table(0, 0, 0.3, 0, 0.3, 0, 0.6, 0), HARD, HARD, HARD)),
                        "two velocities at (0.3, 0)"),
                Arguments.of(
                        Problem.builder().scatterer(CABINET, HARD).incident(Incident.none()), "nothing makes a sound"),
                Arguments.of(Problem.builder().ground(Boundary.velocity(1)), "ground_strips"),
                Arguments.of(
                        Problem.builder()
                                .scatterer(CIRCLE, Boundary.pressure(Complex.ONE))
                                .solver(formulation("direct-single-layer")),
                        "cannot be driven"));
    }

    @ParameterizedTest
    @MethodSource("badInput")
    void badInputIsRefusedWithItsRemedy(Problem.Builder scene, String words) {
        assertThatThrownBy(() -> Helmgrid.solve(scene.wavenumber(2).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static Motion tableOf(List<Point> points, List<Complex> velocities) {
        return new Motion.Table(
                "v.csv",
                IntStream.range(0, points.size())
                        .mapToObj(i -> new Motion.TableRow(
                                points.get(i).x(), points.get(i).y(), velocities.get(i)))
                        .toList());
    }

    @Test
    void aPressureBesideASoftSideReachesItsAccuracyWithAReceiverAndHasThePowerOfItsFarField() {
        Solution solution = Scenes.solve(Problem.builder()
                .scatterer(box(
                        Shapes.polygon(0.33, 0.47, -0.77, 0.31, 0.22, -0.48),
                        Boundary.pressure(new Complex(-54, 5)),
                        HARD,
                        Boundary.soft()))
                .wavenumber(3.25)
                .points(List.of(new Point(0, 1.6)))
                .accuracy(1e-6));
        double energy = solution.farField(0, solution.problem().farFieldAngles()).stream()
                .mapToDouble(value -> value.abs() * value.abs())
                .average()
                .orElseThrow();
        assertThat(solution.report().converged()).isTrue();
        assertThat(solution.radiation(0).orElseThrow().power())
                .isCloseTo(Math.PI * energy / RHO_C, withinPercentage(1e-4));
    }

    @Test
    void aPressureThatJumpsBesideAnAbsorberHasAFieldButNoPower() {
        Solution solution = Scenes.solve(Problem.builder()
                .scatterer(Scenes.box(
                        Scenes.SQUARE,
                        Boundary.pressure(Complex.ONE),
                        Boundary.pressure(Complex.I),
                        Boundary.hard(),
                        Boundary.admittance(0.1, 0)))
                .wavenumber(2)
                .accuracy(1e-3));
        assertThat(solution.radiation(0).orElseThrow().power()).isNaN();
        assertThat(solution.report().warnings()).anyMatch(warning -> warning.contains("the power too"));
    }
}
