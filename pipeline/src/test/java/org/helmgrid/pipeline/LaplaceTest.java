package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaplaceTest {
    private static Problem.Builder conductor(Outline outline, double potential) {
        return Problem.builder()
                .laplace()
                .scatterer(outline, Boundary.potential(potential))
                .accuracy(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.5901702995", "3, 0.4217539346", "6, 0.9203713733"})
    void regularPolygonsOfSideOneHaveTheirKnownCapacities(int sides, double capacity) {
        double radius = 0.5 / Math.sin(Math.PI / sides);
        Outline polygon = Shapes.polygon(IntStream.range(0, sides)
                .mapToObj(i ->
                        new Point(Math.cos(2 * Math.PI * i / sides), Math.sin(2 * Math.PI * i / sides)).times(radius))
                .toList());
        Solution solution = solve(conductor(polygon, 1));

        assertThat(solution.electrostatics().orElseThrow().logarithmicCapacity())
                .isCloseTo(capacity, within(1e-8));
        assertThat(solution.report().plugins())
                .containsEntry(Service.METHOD, "cg")
                .containsEntry(Service.PRECONDITIONER, "multigrid");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void anySizeWorksEvenACapacityOfOne(double capacity) {
        for (Outline outline :
                List.of(Shapes.circle(0, 0, capacity), Shapes.polyline(-2 * capacity, 0, 2 * capacity, 0))) {
            assertThat(solve(conductor(outline, 1))
                                    .electrostatics()
                                    .orElseThrow()
                                    .logarithmicCapacity()
                            / capacity)
                    .isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void twoWiresHaveTheFieldOfTwoLineCharges() {
        List<Point> points = Scenes.points(0, 3, 0.5, 0, -4, 1);
        Solution solution = solve(conductor(Shapes.circle(-1.5, 0, 1), 3)
                .scatterer(Shapes.circle(1.5, 0, 1), Boundary.potential(1))
                .points(points));
        Electrostatics wires = solution.electrostatics().orElseThrow();
        double focus = Math.sqrt(1.25);
        double capacitance = Math.PI / Math.log(1.5 + focus);
        Function<Point, Complex> exact = at -> Complex.of(2
                + capacitance
                        / Math.PI
                        * Math.log(at.distance(new Point(focus, 0)) / at.distance(new Point(-focus, 0))));

        assertThat(wires.capacitance(0, 0)).isCloseTo(capacitance, within(1e-8));
        assertThat(wires.capacitance(0, 1)).isCloseTo(-capacitance, within(1e-8));
        assertThat(wires.charge(1)).isCloseTo(-2 * capacitance, within(1e-7));
        assertThat(wires.potentialAtInfinity()).isCloseTo(2, within(1e-8));
        assertThat(Scenes.nearError(solution, exact)).isLessThan(1e-8);
    }

    @Test
    void aWireAboveAnEarthedPlaneHasTwiceThatCapacitance() {
        Electrostatics wire = solve(conductor(Shapes.circle(0, 1.5, 1), 1).ground(Ground.SOFT))
                .electrostatics()
                .orElseThrow();

        assertThat(wire.charge(0)).isCloseTo(2 * Math.PI / Math.log(1.5 + Math.sqrt(1.25)), within(1e-7));
    }
}
