package org.helmgrid.assembly.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompassTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 10, 12, 16, 20, 24, 32, 96, 160, 512})
    void theTransformIsTheDefiningSum(int length) {
        ComplexMatrix x = Matrices.random(length, 1, length);
        ComplexMatrix expected = Matrices.product(
                Matrices.of(length, length, (k, j) -> Complex.polar(1, -2 * Math.PI * (j * k % length) / length)), x);
        Fourier fourier = new Fourier(length);
        assertThat(Matrices.error(fourier.forward(x.copy()), expected)).isLessThan(1e-14);
        assertThat(Matrices.error(fourier.backward(expected).scale(1.0 / length), x))
                .isLessThan(1e-14);
    }

    @Test
    void aPlaneWaveIsFixedByTheStepsOfItsOrder() {
        for (double phase : new double[] {0.01, 0.7, 5, 60, 900}) {
            for (double tolerance : new double[] {1e-3, 1e-7, 1e-11}) {
                int order = Compass.order(phase, -Math.log(tolerance));
                Compass coarse = new Compass(order);
                Compass fine = new Compass(3 * order);
                Point offset = new Point(0.6, -0.8);
                assertThat(Matrices.error(
                                fine.resample(coarse.shift(Complex.of(phase), offset), coarse),
                                fine.shift(Complex.of(phase), offset)))
                        .isLessThan(tolerance);
            }
        }
    }
}
