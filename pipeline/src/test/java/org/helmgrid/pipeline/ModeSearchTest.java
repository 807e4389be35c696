package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;

class ModeSearchTest {
    private static Problem.Builder box(double width, Boundary walls) {
        return Problem.builder().enclosure(Shapes.polygon(0, 0, width, 0, width, 1, 0, 1), walls);
    }

    private static Problem.Builder disc() {
        return Problem.builder()
                .scatterer(Shapes.circle(0, 2, 1), Boundary.hard())
                .modes(ModeWindow.wavenumbers(1, 2).imaginary(-1, 0));
    }

    @Test
    void aSquareHasDoubleModesWithIndependentRealFields() {
        ModeSet found = Helmgrid.modes(box(1, Boundary.hard())
                .modes(ModeWindow.wavenumbers(2, 5))
                .accuracy(1e-6)
                .build());
        assertThat(found.converged()).isTrue();
        assertThat(found.modes()).extracting(Mode::multiplicity).containsExactly(2, 2, 1);
        assertThat(found.modes()).zipSatisfy(List.of(Math.PI, Math.PI, Math.sqrt(2) * Math.PI), (mode, exact) -> {
            assertThat(Math.abs(mode.wavenumber().re() / exact - 1)).isLessThanOrEqualTo(mode.estimatedError());
            assertThat(mode.estimatedError()).isLessThan(1e-6);
            assertThat(mode.q()).isInfinite();
        });

        // Each is a·cos(πx) + b·cos(πy), and the first two points read a and b.
        List<Point> points = List.of(new Point(0, 0.5), new Point(0.5, 0), new Point(0.2, 0.9), new Point(2, 2));
        List<List<Complex>> fields = List.of(found.field(0, points), found.field(1, points));
        for (List<Complex> field : fields) {
            double exact =
                    field.get(0).re() * Math.cos(0.2 * Math.PI) + field.get(1).re() * Math.cos(0.9 * Math.PI);
            assertThat(field.get(2).minus(Complex.of(exact)).abs())
                    .isLessThan(
                            1e-4 * Math.hypot(field.get(0).re(), field.get(1).re()));
            assertThat(field.get(3).isFinite()).isFalse();
        }
        DoubleStream directions = fields.stream()
                .mapToDouble(field -> Math.atan2(field.get(1).re(), field.get(0).re()));
        assertThat(Math.abs(Math.sin(directions.reduce((a, b) -> a - b).orElseThrow())))
                .isGreaterThan(0.5);
    }

    @Test
    void aWindowThatIsEmptyOrMeetsTheBranchCutIsRefused() {
        assertThatThrownBy(() -> ModeWindow.wavenumbers(3, 3)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> ModeWindow.wavenumbers(1, 3).imaginary(0, -1)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> ModeWindow.frequencies(0, 100)).hasMessageContaining("holds zero");
        assertThatThrownBy(() -> ModeWindow.wavenumbers(-3, -1)).hasMessageContaining("branch cut");
        assertThatThrownBy(() -> ModeWindow.wavenumbers(1, Double.NaN)).isInstanceOf(InputException.class);
    }

    @Test
    void whatIsUnknownAtComplexFrequenciesIsRefused() {
        Map.of(
                        "needs im",
                        disc().modes(ModeWindow.wavenumbers(1, 2)),
                        "hard or soft",
                        disc().ground(Boundary.porousHalfSpace(2e5)),
                        "air",
                        disc().air(new Air(20, 50, Air.SEA_LEVEL)),
                        "leave period out",
                        disc().period(5),
                        "remove mesh",
                        disc().mesh(MeshOptions.ofElements(40)),
                        "porous layer",
                        box(1, Boundary.porousLayer(5000, 0.2))
                                .modes(ModeWindow.wavenumbers(5, 8).imaginary(-9, 0)))
                .forEach((words, problem) -> assertThatThrownBy(() -> Helmgrid.modes(problem.build()))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(words));
        assertThatThrownBy(() -> Helmgrid.solve(disc().build())).hasMessageContaining("give a wavenumber");
    }

    @Test
    void weylsEstimateSizesAWindowUpAndRefusesACrowdedOne() {
        long exact = IntStream.range(0, 1600)
                .filter(i -> Math.PI * Math.hypot((1 + i % 40) / 2.0, 1 + Math.floorDiv(i, 40)) < 40)
                .count();
        Problem.Builder room = box(2, Boundary.soft());
        assertThat(Helmgrid.builder()
                        .build()
                        .search(room.modes(ModeWindow.wavenumbers(1, 40)).build())
                        .expectedModes())
                .isCloseTo((double) exact, within(5.0));
        assertThatThrownBy(() -> Helmgrid.modes(
                        room.modes(ModeWindow.wavenumbers(1, 400)).build()))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("Weyl");
        assertThatThrownBy(() ->
                        Helmgrid.modes(disc().modes(ModeWindow.wavenumbers(1, 2).imaginary(-50, 0))
                                .build()))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("keep im within 12");
    }
}
