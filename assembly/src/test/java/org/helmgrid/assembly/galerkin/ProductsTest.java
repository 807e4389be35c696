package org.helmgrid.assembly.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.helmgrid.assembly.quadrature.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector loops against the scalar ones, at every length that leaves another tail. */
class ProductsTest {
    private static final int ROOM = 4096;

    private final Products scalar = new ScalarProducts();
    private final Products vector = new VectorProducts();

    static IntStream lengths() {
        return IntStream.of(1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 31, 40);
    }

    private static double[] noise(long seed) {
        return new Random(seed).doubles(ROOM, -1, 1).toArray();
    }

    private static void assertSame(double[] found, double[] expected, int from, int count) {
        assertThat(Arrays.copyOfRange(found, from, from + count))
                .containsExactly(Arrays.copyOfRange(expected, from, from + count), within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void multiply(int n) {
        for (int m : new int[] {1, 2, 3, 4, 5, 9}) {
            for (int inner : new int[] {1, 2, 7}) {
                double[] expected = new double[ROOM];
                double[] found = new double[ROOM];
                scalar.multiply(m, inner, n, noise(1), 3, 11, 2, noise(2), 5, 48, expected, 8);
                vector.multiply(m, inner, n, noise(1), 3, 11, 2, noise(2), 5, 48, found, 8);
                for (int i = 0; i < m; i++) {
                    assertSame(found, expected, 8 + i * Products.padded(n), n);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void legendre(int count) {
        double[] s = Arrays.stream(noise(3)).map(Math::abs).toArray();
        for (int degree : new int[] {0, 1, 2, 21}) {
            double[] expected = new double[ROOM];
            double[] found = new double[ROOM];
            scalar.legendre(count, s, degree, expected, 48);
            vector.legendre(count, s, degree, found, 48);
            for (int k = 0; k <= degree; k++) {
                assertSame(found, expected, 48 * k, count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void geometryAndKernel(int count) {
        List<double[]> expected = kernel(scalar, count);
        List<double[]> found = kernel(vector, count);
        for (int i = 0; i < expected.size(); i++) {
            assertSame(found.get(i), expected.get(i), 0, count);
        }
    }

    private static List<double[]> kernel(Products form, int count) {
        Samples sources = new Samples();
        sources.x = noise(4);
        sources.y = noise(5);
        sources.nx = noise(6);
        sources.ny = noise(7);
        Batch batch = new Batch();
        batch.reserve(count);
        form.distances(count, 0.7, 0.1, sources, batch, 0);
        double[] distances = batch.squared.clone();
        form.geometry(count, 0.3, -0.2, 0.6, 0.8, sources, batch, 0);
        double[] alongTest = batch.alongTest.clone();
        double[] alongSource = batch.alongSource.clone();
        batch.re = noise(8);
        batch.im = noise(9);
        batch.slopeRe = noise(10);
        batch.slopeIm = noise(11);
        form.combine(count, noise(12), batch);
        return List.of(
                distances,
                batch.squared,
                alongTest,
                alongSource,
                batch.normals,
                batch.re,
                batch.im,
                batch.slopeRe,
                batch.slopeIm);
    }
}
