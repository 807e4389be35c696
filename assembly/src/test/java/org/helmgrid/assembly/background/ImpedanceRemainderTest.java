package org.helmgrid.assembly.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.assembly.kernel.HelmholtzKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImpedanceRemainderTest {
    private static ComplexMatrix values(Remainder remainder, double[] x, double[] y) {
        ComplexMatrix out = new ComplexMatrix(x.length, Remainder.COLUMNS);
        remainder.evaluate(x.length, x, y, out);
        return out;
    }

    private static Complex value(Complex k, Complex b, double x, double y) {
        return values(new ImpedanceRemainder(new HelmholtzKernel().at(k), b, 0), new double[] {x}, new double[] {y})
                .get(0, Remainder.VALUE);
    }

    /** Values of Chandler-Wilde and Hothersall's integral (J. Sound Vib. 180, 1995) at ξ = 10 and η = 1. */
    @ParameterizedTest
    @CsvSource({"0.1, -0.1, 0.052350377002, 0.016978279113", "0.02, -0.3, 0.167907498806, -0.000239484777"})
    void hasTheKnownValues(double re, double im, double valueRe, double valueIm) {
        assertThat(value(Complex.ONE, new Complex(re, im), 10, 1)
                        .minus(new Complex(valueRe, valueIm))
                        .abs())
                .isLessThan(2e-12);
    }

    /** The defining integral over horizontal wavenumbers, on a path that passes below the branch point and the pole. */
    private static Complex fourier(Complex k, Complex b, double x, double y) {
        double dip = Math.min(Math.min(1, k.abs()) / 2, 1 / Math.abs(x));
        double width = Math.min(1, k.abs()) / 2;
        double step = Math.min(dip, width) / 12;
        Complex sum = Complex.ZERO;
        int last = (int) ((k.abs() + b.abs() + 40 / y) / step);
        for (int i = -last; i <= last; i++) {
            double bend = Math.tanh(i * step / width);
            Complex s = new Complex(i * step, -dip * bend);
            Complex gamma = Complex.I.times(s.times(s).minus(k.times(k)).sqrt());
            gamma = i == 0 ? k : gamma;
            Complex wave = Complex.I.times(s.times(x).plus(gamma.times(y))).exp();
            sum = sum.plus(
                    wave.over(gamma.times(gamma.plus(b))).times(new Complex(1, -dip * (1 - bend * bend) / width)));
        }
        return sum.times(b).times(new Complex(0, -step / (2 * Math.PI)));
    }

    private static Complex wavenumber(Random random) {
        double size = Math.pow(10, random.nextDouble(-0.5, 0.7));
        return switch (random.nextInt(3)) {
            case 0 -> Complex.of(size);
            case 1 -> Complex.polar(size, random.nextDouble(Math.PI / 2));
            default -> new Complex(0, size);
        };
    }

    private static Complex admittance(Random random, Complex k) {
        double size = Math.pow(10, random.nextDouble(-2, 1.3));
        return switch (random.nextInt(8)) {
            case 0 -> new Complex(0, -size);
            case 1 -> new Complex(0, size);
            case 2 -> Complex.of(size);
            case 3 -> k;
            default -> Complex.polar(size, random.nextDouble(-1.57, 1.57));
        };
    }

    @Test
    void equalsItsFourierIntegralInEveryMediumAndOverEveryGround() {
        Random random = new Random(3);
        for (int draw = 0; draw < 150; draw++) {
            Complex k = wavenumber(random);
            Complex b = admittance(random, k);
            double x = random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-1, 1.3));
            double y = Math.pow(10, random.nextDouble(-1.2, 0.5));
            // Near the threshold of a surface wave that nothing damps, the path of the reference is pinched.
            if (k.times(k).minus(b.times(b)).abs() > 0.2 || b.re() > 0.1) {
                assertThat(value(k, b, x, y).minus(fourier(k, b, x, y)).abs())
                        .as("k = %s, b = %s at (%s, %s)", k, b, x, y)
                        .isLessThan(1e-11);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-9, 1e-12})
    void theTableMeetsItsTolerance(double tolerance) {
        Random random = new Random(4);
        for (int draw = 0; draw < 25; draw++) {
            Complex k = wavenumber(random).times(20);
            Complex b = admittance(random, k.times(0.05)).times(5);
            GreenFunction free = new HelmholtzKernel().at(k);
            Remainder remainder = new ImpedanceRemainder(free, b, tolerance);
            double[] x = random.doubles(40, -9, 0.3)
                    .map(power -> Math.pow(10, power) * random.nextDouble(-1, 1))
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(across -> random.nextInt(4) == 0
                            ? 0
                            : Math.min(1, Math.abs(across) * Math.pow(10, random.nextDouble(-3, 1))))
                    .toArray();
            ComplexMatrix table = values(remainder, x, y);
            for (int i = 0; i < x.length; i++) {
                ComplexMatrix exact =
                        values(new ImpedanceRemainder(free, b, 0), new double[] {x[i]}, new double[] {y[i]});
                Point at = new Point(x[i], y[i]);
                double size =
                        new Green(free, Echo.NONE).between(at, new Point(0, 0)).abs()
                                + exact.get(0, Remainder.VALUE).abs();
                double rate = remainder.rate() + 1 / at.norm();
                double[] scales = {size, size * rate, size * rate, size * rate * rate, size * rate * rate};
                for (int column = 0; column < Remainder.COLUMNS; column++) {
                    assertThat(table.get(i, column).minus(exact.get(0, column)).abs() / scales[column])
                            .as("column %d for k = %s, b = %s at %s", column, k, b, at)
                            .isLessThan(3 * tolerance);
                }
            }
        }
    }

    @Test
    void theSeriesAtTheOriginEqualsSommerfeldsIntegral() {
        Random random = new Random(5);
        for (int draw = 0; draw < 400; draw++) {
            Complex k = wavenumber(random).times(Math.pow(10, random.nextDouble(-3, 1)));
            Complex b = admittance(random, k);
            GreenFunction free = new HelmholtzKernel().at(k);
            Remainder remainder = new ImpedanceRemainder(free, b, 0);
            double distance = 1.5 * Math.pow(random.nextDouble(), 4) / remainder.rate();
            double angle = random.nextDouble(Math.PI / 2);
            Point at = new Point(distance * Math.sin(angle), distance * Math.cos(angle));
            double[] ratios = new double[PolarTable.PARTS];
            new SteepestDescent(k, b, 0).around(distance).at(Math.tan(angle / 2), ratios);
            Complex exact = new Green(free, Echo.NONE)
                    .between(at, new Point(0, 0))
                    .times(new Complex(ratios[0] - 2, ratios[1]));
            assertThat(value(k, b, at.x(), at.y()).minus(exact).abs())
                    .as("k = %s, b = %s at %s", k, b, at)
                    .isLessThan(1e-12 * (1 + exact.abs()));
        }
    }
}
