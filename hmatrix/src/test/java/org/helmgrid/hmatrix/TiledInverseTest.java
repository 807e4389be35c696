package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledInverseTest {
    private static final int SIZE = 1100;
    private final Resources resources = new Resources(Fixtures.backend(), Workers.of(2));

    /** Waves between points on a circle, two to the wavelength, so that no skeleton is smaller than its cluster. */
    private static Complex wave(int i, int j, double skew) {
        double distance = Math.abs(Math.sin(Math.PI * (i - j) / SIZE)) * SIZE;
        return i == j ? new Complex(3, 3) : Complex.polar((1 + skew * i / SIZE) / Math.sqrt(distance), distance);
    }

    private static int[][] tiles() {
        return IntStream.range(0, 10)
                .mapToObj(t -> Indices.range(t * SIZE / 10, SIZE / 10))
                .toArray(int[][]::new);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void invertsToAboutItsThreshold(double skew) {
        ComplexMatrix a = Matrices.of(SIZE, SIZE, (i, j) -> wave(i, j, skew).times(i.equals(j) ? 1 : 0.05));
        LinearOperator inverse =
                TiledInverse.attempt(a, skew == 0, tiles(), 1e-5, resources).orElseThrow();
        ComplexMatrix x = Matrices.random(SIZE, 2, 1);
        assertThat(Matrices.error(inverse.apply(Matrices.product(a, x)), x)).isLessThan(1e-4);
    }

    @Test
    void declinesTilesOfFullRankOrSingularPivots() {
        assertThat(TiledInverse.attempt(Matrices.random(SIZE, SIZE, 1), false, tiles(), 1e-5, resources))
                .isEmpty();
        assertThat(TiledInverse.attempt(new ComplexMatrix(SIZE, SIZE), false, tiles(), 1e-5, resources))
                .isEmpty();
    }

    @Test
    void refinementBringsALargeRootToRoundOff() {
        MatrixEntries entries = Fixtures.at(
                SIZE,
                i -> new Disc(Math.cos(2 * Math.PI * i / SIZE), Math.sin(2 * Math.PI * i / SIZE), 0),
                (i, j) -> wave(i, j, 0.5).times(i.equals(j) ? 1 : 0.05));
        StoredOperator operator = Fixtures.assemble(entries, 1e-5);
        ComplexMatrix x = Matrices.random(SIZE, 2, 1);
        assertThat(Matrices.error(operator.factor().apply(operator.apply(x)), x))
                .isLessThan(1e-11);
    }

    @Test
    void crossApproximationFindsPartsThatItsFirstPivotsMiss() {
        ComplexMatrix a = new ComplexMatrix(60, 50);
        a.setBlock(0, 0, Matrices.product(Matrices.random(30, 3, 1), Matrices.random(3, 20, 2)));
        a.setBlock(55, 45, Matrices.random(2, 2, 3).scale(1e-4));
        LowRank found = LowRank.of(a.copy(), 1e-10, resources);
        assertThat(found.rank()).isEqualTo(5);
        assertThat(Matrices.error(Matrices.product(found.left, found.right), a)).isLessThan(1e-12);
    }
}
