package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Kernel} must do. Extend it in a test and supply the provider. The checks need no reference values:
 * they hold the Green's function to the equation, the singularity and the far field that it declares.
 */
public abstract class KernelContract {
    private static final double UNTOUCHED = -7;

    /** For subclasses. */
    protected KernelContract() {}

    /** The provider under test. */
    protected abstract Kernel kernel();

    /** The wavenumbers to try. A kernel that refuses complex ones overrides this. */
    protected List<Complex> wavenumbers() {
        return List.of(Complex.of(0.01), Complex.of(3), Complex.of(500), new Complex(8, 1.5));
    }

    /** The relative accuracy of g and g′ that the kernel promises. */
    protected double accuracy() {
        return 1e-12;
    }

    @Test
    void namesAndDescribesItself() {
        assertThat(kernel().name()).isNotBlank().doesNotContainAnyWhitespaces();
        assertThat(kernel().description()).isNotBlank();
    }

    @Test
    void mirrorsInAHardOrSoftGroundOrNotAtAll() {
        for (Complex wavenumber : wavenumbers()) {
            assertThat(Math.abs(kernel().at(wavenumber).mirror())).isIn(0.0, 1.0);
        }
    }

    @Test
    void isTheFieldOfAUnitSource() {
        for (Complex wavenumber : wavenumbers()) {
            GreenFunction green = kernel().at(wavenumber);
            for (double r : new double[] {1e-14, 1e-30}) {
                Complex[] near = at(green, r);
                assertClose("the flux −2πr·g′", near[1].times(-2 * Math.PI * r * r), Complex.ONE, 10 * accuracy());
                assertClose(
                        "g(r/e) − g(r)",
                        at(green, r / Math.E)[0].minus(near[0]),
                        Complex.of(0.5 / Math.PI),
                        100 * accuracy());
            }
        }
    }

    /** Integrates g′ and (r·g′)′ = −k²r·g over short intervals by three Gauss points. */
    @Test
    void valuesAndSlopesSolveTheDeclaredEquation() {
        double[] nodes = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
        double[] weights = {5.0 / 18, 8.0 / 18, 5.0 / 18};
        for (Complex wavenumber : wavenumbers()) {
            GreenFunction green = kernel().at(wavenumber);
            for (double x = 1e-3; x < 60; x *= 1.02) {
                double from = x / wavenumber.abs();
                double step = 0.01 * Math.min(x, 1) / wavenumber.abs();
                double to = from + step;
                Complex[] start = at(green, from);
                Complex value = start[0];
                Complex flux = start[1].times(from * from);
                for (int i = 0; i < nodes.length; i++) {
                    double r = from + step * nodes[i];
                    Complex[] inside = at(green, r);
                    value = value.plus(inside[1].times(r * step * weights[i]));
                    flux = flux.minus(green.squaredWavenumber().times(inside[0]).times(r * step * weights[i]));
                }
                Complex[] end = at(green, to);
                double size = end[0].abs() * (1 + x) + end[1].abs() * to * to;
                assertClose("g at " + to, end[0], value, 10 * accuracy() * size);
                assertClose("r·g′ at " + to, end[1].times(to * to), flux, 10 * accuracy() * size);
            }
        }
    }

    @Test
    void approachesTheDeclaredFarField() {
        for (Complex wavenumber : wavenumbers()) {
            GreenFunction green = kernel().at(wavenumber);
            if (!green.farFieldFactor().isZero()) {
                Complex k = Complex.polar(
                        Math.sqrt(green.squaredWavenumber().abs()),
                        green.squaredWavenumber().arg() / 2);
                double r = 300 / k.abs();
                Complex expected = green.farFieldFactor()
                        .times(k.times(new Complex(0, r)).exp())
                        .times(1 / Math.sqrt(r));
                assertClose("g far away", at(green, r)[0], expected, 1e-3 * expected.abs());
            }
        }
    }

    @Test
    void batchesOfEveryLengthAgreeWithSingleValuesOnAnyThread() {
        for (Complex wavenumber : wavenumbers()) {
            GreenFunction green = kernel().at(wavenumber);
            Workers.of(3).forEach(48, task -> checkBatch(green, wavenumber.abs(), task < 40 ? task : 61 * (task - 38)));
        }
    }

    private void checkBatch(GreenFunction green, double modulus, int count) {
        double[] squares = new Random(count)
                .doubles(count + 3, -4, 1.7)
                .map(t -> Math.pow(10, 2 * t) / (modulus * modulus))
                .toArray();
        double[] original = squares.clone();
        double[][] out = new double[6][squares.length];
        for (double[] array : out) {
            Arrays.fill(array, UNTOUCHED);
        }
        green.valuesAndSlopes(count, squares, out[0], out[1], out[2], out[3]);
        green.values(count, squares, out[4], out[5]);
        assertThat(squares).as("the distances").isEqualTo(original);
        for (double[] array : out) {
            assertThat(Arrays.copyOfRange(array, count, array.length))
                    .as("entries beyond the count")
                    .containsOnly(UNTOUCHED);
        }
        for (int i = 0; i < count; i++) {
            Complex[] single = at(green, Math.sqrt(squares[i]));
            double allowed = 10 * accuracy() * (single[0].abs() + single[1].abs() * squares[i]);
            assertClose("g in a batch", new Complex(out[0][i], out[1][i]), single[0], allowed);
            assertClose("g′/r in a batch", new Complex(out[2][i], out[3][i]), single[1], allowed / squares[i]);
            assertClose("g without slopes", new Complex(out[4][i], out[5][i]), single[0], allowed);
        }
    }

    /** g(r) and g′(r)/r. */
    private static Complex[] at(GreenFunction green, double r) {
        double[][] out = new double[4][1];
        green.valuesAndSlopes(1, new double[] {r * r}, out[0], out[1], out[2], out[3]);
        return new Complex[] {new Complex(out[0][0], out[1][0]), new Complex(out[2][0], out[3][0])};
    }

    private static void assertClose(String what, Complex actual, Complex expected, double allowed) {
        assertThat(actual.minus(expected).abs())
                .as("%s is %s and should be %s", what, actual, expected)
                .isLessThanOrEqualTo(allowed);
    }
}
