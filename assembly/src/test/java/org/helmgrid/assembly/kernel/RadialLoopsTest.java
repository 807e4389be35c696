package org.helmgrid.assembly.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.bessel.ComplexExpansion;
import org.helmgrid.api.bessel.ComplexHankel;
import org.helmgrid.api.bessel.RadialLoop;
import org.helmgrid.api.bessel.RealHankel;
import org.helmgrid.api.physics.Hankel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RadialLoopsTest {
    private static final List<double[]> REAL = table("hankel-real.csv");

    /** The scalar or the vector loops. */
    enum Form {
        SCALAR,
        VECTOR;

        RadialLoop laplace() {
            return this == SCALAR ? new Logarithm() : VectorLogarithm.create();
        }

        RadialLoop at(double k) {
            return this == SCALAR ? new RealHankel(k) : VectorRealHankel.of(new RealHankel(k));
        }

        RadialLoop at(Complex k) {
            ComplexExpansion expansion = new ComplexExpansion(k);
            return this == SCALAR ? new ComplexHankel(expansion) : VectorComplexHankel.of(expansion);
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void realArgumentsMatchMpmathInBatchesOfEqualValues(Form form) {
        for (double[] row : REAL) {
            check(form, Collections.nCopies(19, row));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void realArgumentsMatchMpmathInAscendingAndShuffledBatches(Form form) {
        Random random = new Random(1);
        List<double[]> shuffled = new ArrayList<>(REAL);
        Collections.shuffle(shuffled, random);
        for (int from = 0; from < REAL.size(); from++) {
            int to = from + 1 + random.nextInt(REAL.size() - from);
            check(form, REAL.subList(from, to));
            check(form, shuffled.subList(from, to));
        }
        check(form, Stream.of(REAL, shuffled, REAL).flatMap(List::stream).toList());
    }

    private static void check(Form form, List<double[]> rows) {
        double wavenumber = 4;
        int count = rows.size();
        double[] squares = rows.stream()
                .mapToDouble(row -> Math.pow(row[0] / wavenumber, 2))
                .toArray();
        double[][] out = new double[6][count];
        RadialLoop loop = form.at(wavenumber);
        loop.evaluate(count, squares, out[0], out[1], out[2], out[3]);
        loop.evaluate(count, squares, out[4], out[5], RadialLoop.NO_SLOPES, RadialLoop.NO_SLOPES);
        for (int i = 0; i < count; i++) {
            double[] row = rows.get(i);
            double x = row[0];
            Complex value = new Complex(-row[2], row[1]).times(0.25);
            Complex slope = new Complex(row[4], -row[3]).times(0.25 * wavenumber * wavenumber / x);
            assertClose(out[0][i], out[1][i], value, 1e-14 * (1 + x), x);
            assertClose(out[2][i], out[3][i], slope, 1e-14 * (1 + x), x);
            assertClose(out[4][i], out[5][i], value, 1e-14 * (1 + x), x);
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void laplaceMatchesTheLibraryLogarithm(Form form) {
        double[] squares = new Random(2)
                .doubles(1001, -1, 1)
                .map(t -> Math.pow(10, 200 * Math.pow(t, 5)))
                .toArray();
        double[][] out = new double[4][squares.length];
        form.laplace().evaluate(squares.length, squares, out[0], out[1], out[2], out[3]);
        for (int i = 0; i < squares.length; i++) {
            Complex value = Complex.of(-StrictMath.log(squares[i]) / (4 * Math.PI));
            assertClose(out[0][i], out[1][i], value, 1e-15, squares[i]);
            assertClose(out[2][i], out[3][i], Complex.of(-0.5 / Math.PI / squares[i]), 1e-15, squares[i]);
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void complexArgumentsMatchMpmathInEqualAndMixedBatches(Form form) {
        Map<Complex, List<double[]>> byWavenumber = table("hankel-complex.csv").stream()
                .collect(Collectors.groupingBy(row -> new Complex(row[0], row[1]).times(8)));
        byWavenumber.forEach((wavenumber, rows) -> {
            RadialLoop loop = form.at(wavenumber);
            for (int i = 0; i < rows.size(); i++) {
                checkComplex(loop, wavenumber, Collections.nCopies(17, rows.get(i)));
                checkComplex(loop, wavenumber, rows.subList(i, rows.size()));
            }
            checkComplex(
                    loop,
                    wavenumber,
                    Collections.nCopies(20, rows).stream().flatMap(List::stream).toList());
        });
    }

    private static void checkComplex(RadialLoop loop, Complex k, List<double[]> rows) {
        double[] squares =
                rows.stream().mapToDouble(row -> row[2] * row[2] / 64).toArray();
        double[][] out = new double[6][squares.length];
        loop.evaluate(squares.length, squares, out[0], out[1], out[2], out[3]);
        loop.evaluate(squares.length, squares, out[4], out[5], RadialLoop.NO_SLOPES, RadialLoop.NO_SLOPES);
        for (int i = 0; i < squares.length; i++) {
            double[] row = rows.get(i);
            // Rounding κr alone moves the phase by 1e-16·|κr|.
            double tolerance = 2e-14 + 2e-16 * row[2];
            Complex value = new Complex(-row[4], row[3]).times(0.25);
            Complex slope = new Complex(row[6], -row[5]).times(k).times(2 / row[2]);
            assertClose(out[0][i], out[1][i], value, tolerance, row[2]);
            assertClose(out[2][i], out[3][i], slope, tolerance, row[2]);
            assertClose(out[4][i], out[5][i], value, tolerance, row[2]);
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aWaveThatHasDiedAwayIsZero(Form form) {
        double[] squares = IntStream.range(0, 40)
                .mapToDouble(i -> 1e6 * Math.pow(i < 20 ? 3 : 30, i))
                .toArray();
        double[][] out = new double[4][squares.length];
        form.at(new Complex(2, 1)).evaluate(squares.length, squares, out[0], out[1], out[2], out[3]);
        assertThat(Arrays.stream(out).flatMapToDouble(Arrays::stream)).allMatch(value -> value == 0);
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aNanSpoilsOnlyItsOwnEntry(Form form) {
        double[] squares = IntStream.range(0, 40)
                .mapToDouble(i -> i == 7 ? Double.NaN : 0.5 + i * i)
                .toArray();
        double[][] out = new double[4][squares.length];
        form.at(1).evaluate(squares.length, squares, out[0], out[1], out[2], out[3]);
        for (int i = 0; i < squares.length; i++) {
            // The Wronskian J₁Y₀ − J₀Y₁ = 2/πx.
            double wronskian = 8 * Math.PI * squares[i] * (out[0][i] * out[3][i] - out[1][i] * out[2][i]);
            assertThat(Math.abs(wronskian - 1) < 1e-12).as("entry %d", i).isEqualTo(i != 7);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-1,0", "-1,-0.1", "NaN,0", "Infinity,0"})
    void wavenumbersWithoutAnOutgoingWaveAreRefused(double re, double im) {
        assertThatThrownBy(() -> new HelmholtzKernel().at(new Complex(re, im)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("wavenumber");
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aWaveThatHasOutgrownTheDoublesIsNotFinite(Form form) {
        double[] squares =
                IntStream.range(0, 40).mapToDouble(i -> 6e5 * Math.pow(3, i)).toArray();
        double[][] out = new double[4][squares.length];
        form.at(new Complex(2, -1)).evaluate(squares.length, squares, out[0], out[1], out[2], out[3]);
        assertThat(Arrays.stream(out).flatMapToDouble(Arrays::stream)).noneMatch(Double::isFinite);
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void anImaginaryWavenumberGivesARealFunctionAtEveryScale(Form form) {
        for (double q : new double[] {1e-140, 1e-9, 1, 1e9}) {
            double[] x = IntStream.range(0, 300)
                    .mapToDouble(i -> 600 * Math.pow(0.7, i))
                    .toArray();
            double[] squares = Arrays.stream(x).map(t -> t * t / q / q).toArray();
            double[][] out = new double[4][x.length];
            form.at(new Complex(0, q)).evaluate(x.length, squares, out[0], out[1], out[2], out[3]);
            for (int i = 0; i < x.length; i++) {
                Complex value = Hankel.h0(new Complex(0, x[i])).times(new Complex(0, 0.25));
                assertClose(out[0][i], out[1][i], value, 2e-14 + 4e-16 * x[i], x[i]);
                assertThat(out[2][i]).isFinite().isNotPositive();
                assertThat(Math.abs(out[1][i]) + Math.abs(out[3][i])).isZero();
            }
        }
    }

    @Test
    void vectorAndScalarFormsAndSingleValuesAgreeInEveryDirection() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            Complex k = Complex.polar(Math.exp(random.nextDouble(-20, 20)), random.nextDouble(-0.5, 0.5) * Math.PI);
            double from = random.nextDouble(-5, 5);
            double[] x = random.doubles(random.nextInt(1, 500), from, random.nextDouble(from, 6))
                    .map(Math::exp)
                    .toArray();
            double[] squares =
                    Arrays.stream(x).map(t -> Math.pow(t / k.abs(), 2)).toArray();
            double[][] out = new double[8][x.length];
            Form.SCALAR.at(k).evaluate(x.length, squares, out[0], out[1], out[2], out[3]);
            Form.VECTOR.at(k).evaluate(x.length, squares, out[4], out[5], out[6], out[7]);
            for (int i = 0; i < x.length; i += 3) {
                double tolerance = 2e-14 + 4e-16 * x[i];
                Complex single = Hankel.h0(k.times(Math.sqrt(squares[i]))).times(new Complex(0, 0.25));
                assertClose(out[0][i], out[1][i], single, tolerance, x[i]);
                assertClose(out[4][i], out[5][i], new Complex(out[0][i], out[1][i]), tolerance, x[i]);
                assertClose(out[6][i], out[7][i], new Complex(out[2][i], out[3][i]), tolerance, x[i]);
            }
        }
    }

    private static void assertClose(double re, double im, Complex expected, double tolerance, double argument) {
        assertThat(new Complex(re, im).minus(expected).abs())
                .as("error at %s", argument)
                .isLessThanOrEqualTo(tolerance * expected.abs());
    }

    private static List<double[]> table(String name) {
        try (InputStream stream = RadialLoopsTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
