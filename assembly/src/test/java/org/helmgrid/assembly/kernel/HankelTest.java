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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HankelTest {
    private static final List<double[]> REAL = table("hankel-real.csv");

    static Stream<Loops> forms() {
        return Stream.of(new ScalarLoops(), new VectorLoops());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void realArgumentsMatchMpmathInBatchesOfEqualValues(Loops loops) {
        for (double[] row : REAL) {
            check(loops, Collections.nCopies(19, row));
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void realArgumentsMatchMpmathInAscendingAndShuffledBatches(Loops loops) {
        Random random = new Random(1);
        List<double[]> shuffled = new ArrayList<>(REAL);
        Collections.shuffle(shuffled, random);
        for (int from = 0; from < REAL.size(); from++) {
            int to = from + 1 + random.nextInt(REAL.size() - from);
            check(loops, REAL.subList(from, to));
            check(loops, shuffled.subList(from, to));
        }
        check(loops, Stream.of(REAL, shuffled, REAL).flatMap(List::stream).toList());
    }

    private static void check(Loops loops, List<double[]> rows) {
        double wavenumber = 4;
        int count = rows.size();
        double[] squares = rows.stream()
                .mapToDouble(row -> Math.pow(row[0] / wavenumber, 2))
                .toArray();
        double[][] out = new double[6][count];
        RealWavenumber k = RealWavenumber.of(wavenumber);
        loops.helmholtz(k, count, squares, out[0], out[1], out[2], out[3]);
        loops.helmholtz(k, count, squares, out[4], out[5], Loops.NO_SLOPES, Loops.NO_SLOPES);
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
    @MethodSource("forms")
    void laplaceMatchesTheLibraryLogarithm(Loops loops) {
        double[] squares = new Random(2)
                .doubles(1001, -1, 1)
                .map(t -> Math.pow(10, 200 * Math.pow(t, 5)))
                .toArray();
        double[][] out = new double[4][squares.length];
        loops.laplace(squares.length, squares, out[0], out[1], out[2], out[3]);
        for (int i = 0; i < squares.length; i++) {
            Complex value = Complex.of(-StrictMath.log(squares[i]) / (4 * Math.PI));
            assertClose(out[0][i], out[1][i], value, 1e-15, squares[i]);
            assertClose(out[2][i], out[3][i], Complex.of(-0.5 / Math.PI / squares[i]), 1e-15, squares[i]);
        }
    }

    static Stream<DampedLoop> dampedForms() {
        return Stream.of(new ScalarDampedLoop(), new VectorDampedLoop());
    }

    @ParameterizedTest
    @MethodSource("dampedForms")
    void complexArgumentsMatchMpmathInEqualAndMixedBatches(DampedLoop loop) {
        Map<Complex, List<double[]>> byWavenumber = table("hankel-complex.csv").stream()
                .collect(Collectors.groupingBy(row -> new Complex(row[0], row[1]).times(8)));
        byWavenumber.forEach((wavenumber, rows) -> {
            DampedHankel k = new DampedHankel(wavenumber);
            for (int i = 0; i < rows.size(); i++) {
                checkDamped(loop, k, Collections.nCopies(17, rows.get(i)));
                checkDamped(loop, k, rows.subList(i, rows.size()));
            }
            checkDamped(
                    loop,
                    k,
                    Collections.nCopies(20, rows).stream().flatMap(List::stream).toList());
        });
    }

    private static void checkDamped(DampedLoop loop, DampedHankel k, List<double[]> rows) {
        double[] squares =
                rows.stream().mapToDouble(row -> row[2] * row[2] / 64).toArray();
        double[][] out = new double[6][squares.length];
        loop.evaluate(k, squares.length, squares, out[0], out[1], out[2], out[3]);
        loop.evaluate(k, squares.length, squares, out[4], out[5], Loops.NO_SLOPES, Loops.NO_SLOPES);
        for (int i = 0; i < squares.length; i++) {
            double[] row = rows.get(i);
            // Rounding κr alone moves the phase by 1e-16·|κr|.
            double tolerance = 2e-14 + 2e-16 * row[2];
            Complex value = new Complex(-row[4], row[3]).times(0.25);
            Complex slope = new Complex(row[6], -row[5]).times(k.wavenumber).times(2 / row[2]);
            assertClose(out[0][i], out[1][i], value, tolerance, row[2]);
            assertClose(out[2][i], out[3][i], slope, tolerance, row[2]);
            assertClose(out[4][i], out[5][i], value, tolerance, row[2]);
        }
    }

    @ParameterizedTest
    @MethodSource("dampedForms")
    void aWaveThatHasDiedAwayIsZero(DampedLoop loop) {
        double[] squares =
                IntStream.range(0, 40).mapToDouble(i -> 1e6 * Math.pow(3, i)).toArray();
        double[][] out = new double[4][squares.length];
        loop.evaluate(new DampedHankel(new Complex(2, 1)), squares.length, squares, out[0], out[1], out[2], out[3]);
        assertThat(Arrays.stream(out).flatMapToDouble(Arrays::stream)).allMatch(value -> value == 0);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aNanSpoilsOnlyItsOwnEntry(Loops loops) {
        double[] squares = IntStream.range(0, 40)
                .mapToDouble(i -> i == 7 ? Double.NaN : 0.5 + i * i)
                .toArray();
        double[][] out = new double[4][squares.length];
        loops.helmholtz(RealWavenumber.of(1), squares.length, squares, out[0], out[1], out[2], out[3]);
        for (int i = 0; i < squares.length; i++) {
            // The Wronskian J₁Y₀ − J₀Y₁ = 2/πx.
            double wronskian = 8 * Math.PI * squares[i] * (out[0][i] * out[3][i] - out[1][i] * out[2][i]);
            assertThat(Math.abs(wronskian - 1) < 1e-12).as("entry %d", i).isEqualTo(i != 7);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-1,0", "1,-0.1", "NaN,0", "Infinity,0"})
    void wavenumbersWithoutAnOutgoingWaveAreRefused(double re, double im) {
        assertThatThrownBy(() -> new HelmholtzKernel().at(new Complex(re, im)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("wavenumber");
    }

    private static void assertClose(double re, double im, Complex expected, double tolerance, double argument) {
        assertThat(new Complex(re, im).minus(expected).abs())
                .as("error at %s", argument)
                .isLessThanOrEqualTo(tolerance * expected.abs());
    }

    private static List<double[]> table(String name) {
        try (InputStream stream = HankelTest.class.getResourceAsStream(name)) {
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
