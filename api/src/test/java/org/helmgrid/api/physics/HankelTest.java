package org.helmgrid.api.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class HankelTest {
    @ParameterizedTest
    @CsvFileSource(resources = "hankel.csv")
    void singleValuesAndBatchesMatchMpmath(double re, double im, double h0Re, double h0Im, double h1Re, double h1Im) {
        Complex z = new Complex(re, im);
        Complex h0 = new Complex(h0Re, h0Im);
        Complex h1 = new Complex(h1Re, h1Im);
        double tolerance = 1e-14 * (1 + z.abs());
        assertClose(Hankel.h0(z), h0, tolerance);
        assertClose(Hankel.h1(z), h1, tolerance);
        if (re >= 0 || im >= 0) {
            double[] squares = {1, 16, 1};
            double[][] out = new double[6][3];
            Hankel hankel = Hankel.along(z.times(0.25));
            hankel.h0AndH1(2, squares, out[0], out[1], out[2], out[3]);
            hankel.h0(2, squares, out[4], out[5]);
            assertClose(new Complex(out[0][1], out[1][1]), h0, tolerance);
            assertClose(new Complex(out[2][1], out[3][1]), h1, tolerance);
            assertClose(new Complex(out[4][1], out[5][1]), h0, tolerance);
            for (double[] part : out) {
                assertThat(part[2]).as("the entry beyond the count").isZero();
            }
        }
    }

    @Test
    void theSignOfZeroPicksTheSideOfTheCut() {
        assertClose(Hankel.h0(new Complex(-3, -0.0)), Hankel.h0(new Complex(-3, -1e-20)), 1e-14);
        // H₀ jumps by 4J₀, and J₀(3) is the real part of H₀(3).
        assertClose(
                Hankel.h0(new Complex(-3, -0.0)).minus(Hankel.h0(Complex.of(-3))),
                Complex.of(4 * Hankel.h0(Complex.of(3)).re()),
                1e-14);
    }

    @Test
    void valuesBeyondTheDoublesAreZeroOrNotFinite() {
        assertThat(Hankel.h1(new Complex(5, 1e4)).isZero()).isTrue();
        assertThat(Hankel.h0(new Complex(5, -1e4)).isFinite()).isFalse();
        assertThat(Hankel.h0(Complex.ZERO).isFinite()).isFalse();
        assertThat(Hankel.h0(Complex.of(Double.NaN)).isFinite()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-1,-1", "NaN,0", "1,Infinity"})
    void batchesRefuseAFactorThatTheyCannotServe(double re, double im) {
        assertThatThrownBy(() -> Hankel.along(new Complex(re, im))).isInstanceOf(InputException.class);
    }

    private static void assertClose(Complex actual, Complex expected, double tolerance) {
        assertThat(actual.minus(expected).abs() / expected.abs()).isLessThan(tolerance);
    }
}
