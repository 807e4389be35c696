package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.box;
import static org.helmgrid.pipeline.Scenes.error;
import static org.helmgrid.pipeline.Scenes.points;
import static org.helmgrid.pipeline.Scenes.solve;
import static org.helmgrid.pipeline.Scenes.totalError;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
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
import org.junit.jupiter.params.provider.ValueSource;

/** The medium inside an enclosure. */
class RoomTest {
    private static final double RHO_C = 1.204 * 343;
    private static final Boundary HARD = Boundary.hard();
    private static final Outline DUCT = box(0, 0, 2, 0.5);
    private static final List<Point> SEATS = points(0.02, 0.25, 0.6, 0.05, 1.3, 0.5, 1.96, 0.485);

    private static Complex wave(double phase) {
        return Complex.polar(1, phase);
    }

    @Test
    void aDuctThatEndsInItsOwnImpedanceCarriesOneWave() {
        for (Boundary drive : List.of(Boundary.velocity(0.01), Boundary.pressure(Complex.of(0.01 * RHO_C)))) {
            Solution solution = solve(Problem.builder()
                    .enclosure(box(DUCT, HARD, Boundary.admittance(1, 0), HARD, drive))
                    .wavenumber(7)
                    .points(SEATS)
                    .accuracy(1e-8));
            assertThat(totalError(solution, at -> wave(7 * at.x()).times(0.01 * RHO_C)))
                    .isLessThan(1e-8);
            assertThat(solution.radiation(0).orElseThrow().efficiency()).isCloseTo(1, within(1e-8));
            assertThat(solution.field(0, SEATS).level(0))
                    .isCloseTo(20 * Math.log10(0.01 * RHO_C / Math.sqrt(2) / 20e-6), within(1e-6));
        }
    }

    /** A layer of another medium fills the duct from x = 1 to its hard end. The walls then face two regions. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLayerAcrossADuctReflectsAsInOneDimension(boolean porous) {
        double k = 2 * Math.PI * 300 / 343;
        double ratio = 300.0 / 5000;
        Complex index = porous
                ? new Complex(0.109, 0.160).times(Math.pow(ratio, -0.618)).plus(Complex.ONE)
                : Complex.of(1 / 0.7);
        Complex impedance = porous
                ? new Complex(0.070, 0.107).times(Math.pow(ratio, -0.632)).plus(Complex.ONE)
                : Complex.of(0.7 * 3);
        Solution solution = solve(Problem.builder()
                .enclosure(box(DUCT, HARD, HARD, HARD, Boundary.pressure(Complex.ONE)))
                .scatterer(box(1, 0, 2, 0.5), porous ? Boundary.porous(5000) : Boundary.fluid(0.7, 3))
                .frequency(300)
                .points(SEATS)
                .accuracy(1e-7));
        BiFunction<Double, Integer, Complex> standing = (x, sign) -> index.times(new Complex(0, k * (x - 2)))
                .exp()
                .plus(index.times(new Complex(0, k * (2 - x))).exp().times(sign));
        DoubleFunction<Complex> exact = x -> x >= 1
                ? standing.apply(x, 1)
                : standing.apply(1.0, 1)
                        .times(Math.cos(k * (x - 1)))
                        .plus(standing.apply(1.0, -1).over(impedance).times(new Complex(0, Math.sin(k * (x - 1)))));
        assertThat(totalError(solution, at -> exact.apply(at.x()).over(exact.apply(0))))
                .isLessThan(1e-7);
    }

    /** The modes across the room, each with the exact Green's function along it. */
    private static Complex hardRoom(double k, Point source, Point at) {
        double sum = 0;
        for (int n = 0; n < 400; n++) {
            double across = n * Math.PI / 0.5;
            Complex along = Complex.of(k * k - across * across).sqrt();
            DoubleFunction<Complex> path =
                    length -> along.times(new Complex(0, length)).exp();
            double gap = Math.abs(at.x() - source.x());
            Complex echoes = path.apply(gap)
                    .plus(path.apply(4 - gap))
                    .plus(path.apply(at.x() + source.x()))
                    .plus(path.apply(4 - at.x() - source.x()));
            sum += (n == 0 ? 2 : 4)
                    * Math.cos(across * at.y())
                    * Math.cos(across * source.y())
                    * echoes.over(Complex.ONE.minus(path.apply(4)))
                            .times(new Complex(0, 0.5))
                            .over(along)
                            .re();
        }
        return Complex.of(sum);
    }

    private static Problem.Builder hardRoom(double k) {
        return Problem.builder()
                .enclosure(DUCT, HARD)
                .incident(Incident.pointSource(0.9, 0.1))
                .wavenumber(k)
                .points(SEATS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 7.5, Math.PI * 1.5 * (1 + 1e-6)})
    void aHardRoomHasItsModalSumEvenNearAMode(double k) {
        assertThat(totalError(solve(hardRoom(k).accuracy(1e-5)), at -> hardRoom(k, new Point(0.9, 0.1), at)))
                .isLessThan(1e-5);
    }

    @Test
    void onAModeItSaysSo() {
        assertThat(Helmgrid.solve(hardRoom(1.5 * Math.PI).build()).report().shortfall())
                .hasValueSatisfying(why -> assertThat(why).contains("the room resonates"));
    }

    @Test
    void thePowerThatGoesInIsAbsorbed() {
        Boundary absorber = Boundary.admittance(0.3, 0.2);
        Solution solution = solve(Problem.builder()
                .enclosure(box(box(0, 0, 2, 1.5), HARD, absorber, HARD, HARD))
                .scatterer(box(box(0.3, 0, 0.6, 0.4), HARD, Boundary.velocity(0.1), HARD, HARD))
                .scatterer(Shapes.polyline(1, 1.5, 1.2, 0.8), HARD)
                .scatterer(box(0, 1, 0.5, 1.5), Boundary.fluid(0.8, 2))
                .wavenumber(5)
                .accuracy(1e-6));
        // The substitution flattens the integrand at the corners, for the midpoint rule.
        double absorbed = 0;
        List<Point> wall = IntStream.range(0, 200)
                .mapToObj(i -> new Point(2, 0.75 * (1 - Math.cos(Math.PI * (i + 0.5) / 200))))
                .toList();
        FieldValues values = solution.field(0, wall);
        for (int i = 0; i < wall.size(); i++) {
            double weight = 1;
            for (int j = 1; j < 100; j++) {
                weight -= 2 * Math.cos(2 * j * Math.PI * (i + 0.5) / 200) / (4.0 * j * j - 1);
            }
            absorbed += 0.3 / (2 * RHO_C) * Math.pow(values.total(i).abs(), 2) * weight * 1.5 / 200;
        }
        assertThat(solution.radiation(0).orElseThrow().power()).isCloseTo(absorbed, withinPercentage(1e-3));
    }

    @Test
    void aLosslessRoomTakesNoPower() {
        Radiation radiation = solve(Problem.builder()
                        .enclosure(box(DUCT, HARD, HARD, HARD, Boundary.velocity(1)))
                        .wavenumber(1))
                .radiation(0)
                .orElseThrow();
        assertThat(radiation.power()).isZero();
        assertThat(error(List.of(radiation.parts().get(0).impedance()), List.of(new Complex(0, RHO_C / Math.tan(2)))))
                .isLessThan(1e-4);
    }

    @Test
    void aCoaxialCableHasItsCapacitance() {
        Solution solution = solve(Problem.builder()
                .laplace()
                .enclosure(Shapes.circle(0, 0, 3), Boundary.potential(1))
                .scatterer(CIRCLE, Boundary.potential(5))
                .points(points(2, 0))
                .accuracy(1e-9));
        assertThat(solution.electrostatics().orElseThrow().capacitance(0, 0))
                .isCloseTo(2 * Math.PI / Math.log(3), within(1e-8));
        assertThat(solution.field(2, 0).re()).isCloseTo(5 - 4 * Math.log(2) / Math.log(3), within(1e-8));
        assertThat(solution.field(4, 0).re()).isNaN();
    }

    @Test
    void aReceiverOutsideHasNoValueAndAWarning() {
        Solution solution = solve(hardRoom(1).points(points(1.5, 0.2, 3, 3)));
        assertThat(solution.field(3, 3).re()).isNaN();
        assertThat(solution.report().warnings())
                .singleElement()
                .asString()
                .contains("(3.0, 3.0)", "outside the enclosure");
        assertThatThrownBy(() -> solution.farField(0)).hasMessageContaining("no far field");
    }

    static Stream<Arguments> badInput() {
        return Stream.of(
                Arguments.of(hardRoom(1).farField(36), "no far field"),
                Arguments.of(hardRoom(1).incident(Incident.pointSource(3, 3)), "(3.0, 3.0) lies outside the enclosure"),
                Arguments.of(hardRoom(1).incident(Incident.planeWave(0)), "no plane wave"),
                Arguments.of(hardRoom(1).scatterer(Shapes.circle(5, 5, 1), HARD), "outside"),
                Arguments.of(Problem.builder().enclosure(DUCT, HARD).wavenumber(1), "nothing makes a sound"));
    }

    @ParameterizedTest
    @MethodSource("badInput")
    void badInputIsRefusedWithItsRemedy(Problem.Builder scene, String words) {
        assertThatThrownBy(() -> Helmgrid.solve(scene.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** The value is from the tutorial of MPSpack, by Barnett and Betcke. */
    @Test
    void aTriangleOfGivenPressureHasItsPublishedValue() {
        Solution solution = solve(Problem.builder()
                .enclosure(Shapes.polygon(1, 0, 0, 1, -0.5, -Math.sqrt(3) / 2), Boundary.pressure(Complex.ONE))
                .wavenumber(10)
                .points(points(0, 0))
                .accuracy(1e-8));
        assertThat(solution.field(0, 0).minus(Complex.of(-3.9871841923)).abs()).isLessThan(4e-8);
    }
}
