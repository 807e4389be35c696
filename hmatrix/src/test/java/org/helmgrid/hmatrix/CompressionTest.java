package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CompressionTest {
    static Stream<Arguments> outlines() {
        return Stream.of(
                Arguments.of("square", Charges.square(800)),
                Arguments.of("thin rectangle", List.of(Charges.cut(0.0025, 0, 0, 1, 0, 1, 0.002, 0, 0.002))),
                Arguments.of("comb", List.of(comb(9, 0.008))),
                Arguments.of("graded to 1e-12", List.of(graded())),
                Arguments.of("49 bodies", bodies()));
    }

    private static double[] comb(int teeth, double length) {
        DoubleStream.Builder corners =
                DoubleStream.builder().add(0).add(0).add(1).add(0);
        for (int t = teeth; t > 0; t--) {
            double right = (double) t / teeth;
            double left = right - 0.5 / teeth;
            corners.add(right).add(0.3).add(left).add(0.3).add(left).add(0.05);
            corners.add(right - 1.0 / teeth).add(0.05);
        }
        return Charges.cut(length, corners.build().toArray());
    }

    /** A triangle whose elements shrink geometrically towards the origin. */
    private static double[] graded() {
        DoubleStream.Builder points = DoubleStream.builder().add(0).add(0);
        for (int i = 300; i >= 0; i--) {
            points.add(0.1 * Math.pow(10, -i * 11.0 / 300)).add(0);
        }
        for (int i = 0; i <= 300; i++) {
            points.add(0).add(0.1 * Math.pow(10, -i * 11.0 / 300));
        }
        return points.build().toArray();
    }

    private static List<double[]> bodies() {
        List<double[]> bodies = new ArrayList<>();
        for (int i = 0; i < 49; i++) {
            double x = 0.1 * (i % 7);
            double y = 0.1 * Math.floorDiv(i, 7);
            bodies.add(Charges.cut(0.01, x, y, x + 0.07, y, x + 0.03, y + 0.04 + 0.001 * i));
        }
        return bodies;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("outlines")
    void keepsEveryWeightedEntryToTheTolerance(String name, List<double[]> outline) {
        for (double tolerance : new double[] {1e-3, 1e-8, 1e-13}) {
            checkEntries(Charges.singleLayer(outline), tolerance);
            checkEntries(new Charges(outline, 0, 1, tolerance != 1e-8), tolerance);
        }
        checkEntries(new Charges(outline, 1, 1, true), 1e-6);
    }

    private static void checkEntries(Charges entries, double tolerance) {
        StoredOperator operator = Fixtures.assemble(entries, tolerance);
        int size = entries.size();
        int[] columns = new SplittableRandom(1).ints(40, 0, size).toArray();
        ComplexMatrix units = Matrices.of(size, 40, (i, j) -> Complex.of(i == columns[j] ? 1 : 0));
        ComplexMatrix error = operator.apply(units).add(-1, entries.block(Indices.range(0, size), columns, 0));
        ComplexMatrix weighted = Matrices.of(
                size, 40, (i, j) -> error.get(i, j).times(entries.rowWeight(i) * entries.columnWeight(columns[j])));
        // Entries near the diagonal are between 3 and 30.
        assertThat(Elimination.largest(weighted)).as("at " + tolerance).isLessThan(30 * tolerance);
    }

    @Test
    void findsASmallBumpOnAStraightLineWithoutProxies() {
        double[] outline = Charges.cut(0.0002, 0, 0, 0.5, 0, 0.5, 0.001, 0.499, 0.001, 0.499, 1e-4, 0, 1e-4);
        checkEntries(new Charges(List.of(outline), 0, 1, false), 1e-8);
    }

    @Test
    void doesNotSpoilTheDensityOfAFirstKindEquation() {
        Charges entries = Charges.singleLayer(Charges.square(8192));
        ComplexMatrix density = Matrices.of(
                8192, 1, (i, j) -> Complex.polar(1, 2 * Math.PI * i / 8192).plus(Complex.ONE));
        ComplexMatrix data = Fixtures.assemble(entries, 1e-12).apply(density);
        ComplexMatrix found = Fixtures.assemble(entries, 1e-5).factor().apply(data);
        assertThat(Elimination.largest(found.add(-1, density))).isLessThan(1e-3);
    }

    @Test
    void needsMemoryInProportionToTheUnknowns() {
        long small = Fixtures.assemble(Charges.singleLayer(Charges.square(2048)), 1e-6)
                .bytes();
        long large = Fixtures.assemble(Charges.singleLayer(Charges.square(16384)), 1e-6)
                .bytes();
        assertThat(large).isLessThan(10 * small).isLessThan(1280 * 16384);
    }

    @Test
    void isRelativeWhereAMatrixHasNoWeights() {
        BiFunction<Integer, Integer, Complex> entry = (i, j) -> Complex.of(1e-15 / (1 + Math.abs(i - j)));
        ComplexMatrix x = Matrices.random(500, 2, 1);
        assertThat(Matrices.error(
                        Fixtures.assemble(Fixtures.onLine(500, entry), 1e-8).apply(x),
                        Matrices.product(Matrices.of(500, 500, entry), x)))
                .isLessThan(1e-8);
    }

    @Test
    void keepsWhatCannotBeCompressed() {
        ComplexMatrix a = Matrices.random(400, 400, 1);
        ComplexMatrix x = Matrices.random(400, 20, 2);
        for (MatrixEntries entries :
                List.of(Fixtures.onLine(400, a::get), Fixtures.at(400, i -> new Disc(1, 2, 0), a::get))) {
            StoredOperator operator = Fixtures.assemble(entries, 1e-10);
            assertThat(Matrices.error(operator.apply(x), Matrices.product(a, x)))
                    .isLessThan(1e-13);
            assertThat(Matrices.error(operator.factor().apply(operator.apply(x)), x))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void givesTheSameMatrixOnAnyNumberOfThreads() {
        Charges entries = Charges.singleLayer(Charges.square(3000));
        ComplexMatrix x = Matrices.random(3000, 1, 1);
        StoredOperator alone =
                new HMatrixStorage().assemble(entries, 1e-4, new Resources(Fixtures.backend(), Workers.of(1)));
        assertThat(Matrices.error(Fixtures.assemble(entries, 1e-4).apply(x), alone.apply(x)))
                .isLessThan(1e-5);
    }
}
