package org.helmgrid.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplexTest {
    @ParameterizedTest
    @CsvSource({
        "3, 4, 2, 1",
        "-3, -4, 1, -2",
        "4, -0.0, 2, -0.0",
        "-4, 0, 0, 2",
        "-4, -0.0, 0, -2",
        "-4, 0x1p-600, 0x1p-602, 2",
        "-0.0, 0, 0, 0",
        "0, -2, 1, -1",
        "0x1.ep1023, 0x1p1023, 0x1p512, 0x1p510",
        "0x3p-1074, 0x4p-1074, 0x2p-537, 0x1p-537",
        "-Infinity, 1, 0, Infinity",
        "1, -Infinity, Infinity, -Infinity"
    })
    void exactRootsComeOutExactly(double re, double im, double rootRe, double rootIm) {
        assertThat(new Complex(re, im).sqrt()).isEqualTo(new Complex(rootRe, rootIm));
    }

    @Test
    void squaringUndoesTheRootAndExpTheLogarithm() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double exponent = random.nextDouble(-600, 600);
            Complex z = Complex.polar(Math.exp(exponent), random.nextDouble(-Math.PI, Math.PI));
            Complex root = z.sqrt();
            assertThat(root.re()).isNotNegative();
            assertThat(root.times(root).minus(z).abs() / z.abs()).isLessThan(1e-15);
            assertThat(z.log().exp().minus(z).abs() / z.abs()).isLessThan(4e-16 * (2 + Math.abs(exponent)));
        }
    }

    @Test
    void theLogarithmFollowsTheSignOfZeroOnItsCut() {
        assertThat(new Complex(-1, 0).log()).isEqualTo(new Complex(0, Math.PI));
        assertThat(new Complex(-1, -0.0).log()).isEqualTo(new Complex(0, -Math.PI));
        assertThat(Complex.ZERO.log()).isEqualTo(Complex.of(Double.NEGATIVE_INFINITY));
    }

    @Test
    void theLogarithmHoldsAtBothEndsOfTheRange() {
        assertThat(new Complex(Double.MAX_VALUE, Double.MAX_VALUE).log().re())
                .isCloseTo(1024.5 * Math.log(2), withinPercentage(1e-13));
        assertThat(new Complex(Double.MIN_VALUE, Double.MIN_VALUE).log().re())
                .isCloseTo(-1073.5 * Math.log(2), withinPercentage(1e-13));
    }

    @Test
    void theLogarithmKeepsItsDigitsOnTheUnitCircle() {
        for (double angle = 0.1; angle < 6; angle += 0.3) {
            Complex z = Complex.polar(1, angle);
            BigDecimal square = new BigDecimal(z.re()).pow(2).add(new BigDecimal(z.im()).pow(2));
            assertThat(z.log().re())
                    .isCloseTo(square.subtract(BigDecimal.ONE).doubleValue() / 2, withinPercentage(1e-11));
        }
    }

    @Test
    void notANumberIsPassedOn() {
        assertThat(new Complex(Double.NaN, 1).sqrt().re()).isNaN();
        assertThat(new Complex(1, Double.NaN).log().re()).isNaN();
    }
}
