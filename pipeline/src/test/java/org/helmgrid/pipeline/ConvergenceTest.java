package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.pipeline.Scenes.SQUARE;
import static org.helmgrid.pipeline.Scenes.farError;
import static org.helmgrid.pipeline.Scenes.formulation;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders of convergence of piecewise constants, and their independence of units and place. */
class ConvergenceTest {
    private static final Solution SQUARE_REFERENCE =
            solve(problem(SQUARE, Boundary.soft(), 10.2).accuracy(1e-10));
    private static final Point SOURCE = new Point(0.1, -0.15);

    private static double order(IntToDoubleFunction error, int elements) {
        return Math.log(error.applyAsDouble(elements) / error.applyAsDouble(2 * elements)) / Math.log(2);
    }

    private static Solution singleLayer(Outline outline, double wavenumber, MeshOptions mesh) {
        return solve(problem(outline, Boundary.soft(), wavenumber)
                .mesh(mesh)
                .solver(formulation("single-layer").withTolerance(1e-11)));
    }

    @ParameterizedTest
    @CsvSource({"false, 1.333", "true, 3"})
    void cornersLimitTheOrderUnlessTheMeshIsGraded(boolean graded, double expected) {
        IntToDoubleFunction error = elements -> farError(
                singleLayer(SQUARE, 10.2, MeshOptions.ofElements(elements).withGrading(graded)),
                SQUARE_REFERENCE::farField);

        assertThat(order(error, 512)).isCloseTo(expected, within(0.1));
    }

    @Test
    void exactArcsGiveOrderThreeAndChordsOnlyTwo() {
        Series exact = new Series(Boundary.soft(), 3, 0);
        IntFunction<Outline> chords = count -> Shapes.polygon(IntStream.range(0, count)
                .mapToObj(i -> new Point(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count)))
                .toList());

        assertThat(order(
                        count ->
                                farError(singleLayer(Scenes.CIRCLE, 3, MeshOptions.ofElements(count)), exact::farField),
                        256))
                .isCloseTo(3, within(0.1));
        assertThat(order(
                        count -> farError(
                                singleLayer(chords.apply(count), 3, MeshOptions.ofElements(count)), exact::farField),
                        256))
                .isCloseTo(2, within(0.1));
    }

    private static Solution direct(int elements) {
        return solve(problem(SQUARE, Boundary.soft(), 3)
                .incident(Incident.dirichletData(at -> Series.green(3, SOURCE, at)))
                .points(Scenes.points(1, 0.3, -2, 2))
                .mesh(MeshOptions.ofElements(elements))
                .solver(formulation("direct-single-layer").withTolerance(1e-12)));
    }

    @Test
    void theDirectFormulationConvergesToTheSourcesFieldAndNormalDerivative() {
        IntToDoubleFunction field = elements -> Scenes.nearError(direct(elements), at -> Series.green(3, SOURCE, at));
        IntToDoubleFunction density = elements -> {
            SurfaceValues surface = direct(elements).surface(0);
            double sum = 0;
            for (int i = 0; i < surface.size(); i++) {
                Point at = surface.point(i);
                Point normal = Math.abs(at.x()) > Math.abs(at.y())
                        ? new Point(Math.signum(at.x()), 0)
                        : new Point(0, Math.signum(at.y()));
                // A quarter of an element away from the middle, where a constant shows its true first order.
                Point beside = at.plus(new Point(-normal.y(), normal.x()).times(1.0 / elements));
                sum += Math.pow(
                                surface.density(i)
                                        .plus(Series.greenSlope(3, SOURCE, beside, normal))
                                        .abs(),
                                2)
                        / elements;
            }
            return Math.sqrt(sum);
        };

        assertThat(order(density, 128)).isCloseTo(1, within(0.1));
        // The density is smooth, and the dual problem's corners leave 1.5 + 2/3 of the order 3.
        assertThat(order(field, 128)).isBetween(2.1, 3.1);
        assertThat(field.applyAsDouble(256)).isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1e-6, 0", "1, 4e6"})
    void theUnitAndTheOriginDoNotMatter(double scale, double shift) {
        Outline moved = SQUARE.map(Affine.scaling(scale)).map(Affine.translation(0, shift));
        Solution plain = singleLayer(SQUARE, 10.2, MeshOptions.ofElements(256).withGrading(true));
        Solution other =
                singleLayer(moved, 10.2 / scale, MeshOptions.ofElements(256).withGrading(true));

        for (double angle : new double[] {0, 70, 180}) {
            assertThat(other.farField(angle).abs() / Math.sqrt(scale))
                    .isCloseTo(plain.farField(angle).abs(), within(1e-9));
        }
        assertThat(other.report().iterations()).isEqualTo(plain.report().iterations());
    }

    @Test
    void theKiteHasItsPublishedFarField() {
        // D. Colton and R. Kress, Inverse Acoustic and Electromagnetic Scattering Theory, table 3.1.
        Complex forward =
                solve(problem(Scenes.KITE, Boundary.soft(), 1).accuracy(1e-10)).farField(0);

        assertThat(forward.re()).isCloseTo(-1.62745750, within(5e-9));
        assertThat(forward.im()).isCloseTo(0.60222591, within(5e-9));
    }
}
