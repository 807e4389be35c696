package org.helmgrid.api.physics;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreenFunctionTest {
    private record OnlyItsEquation(Complex squaredWavenumber) implements GreenFunction {
        @Override
        public void values(int count, double[] squaredDistance, double[] re, double[] im) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void valuesAndSlopes(
                int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
            throw new UnsupportedOperationException();
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0, 2, 0", "0, 0, 0, 0", "-4, 0, 0, 2", "-4, -0.0, 0, 2", "3, 4, 2, 1", "3, -4, 2, -1"})
    void theDefaultWavenumberIsTheRootThatGoesOutOrDecays(double re, double im, double rootRe, double rootIm) {
        assertThat(new OnlyItsEquation(new Complex(re, im)).wavenumber()).isEqualTo(new Complex(rootRe, rootIm));
    }
}
