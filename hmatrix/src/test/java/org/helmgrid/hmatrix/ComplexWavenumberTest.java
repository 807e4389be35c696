package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conjugate of these fields solves another equation, so a real basis has to fit both of their parts. */
class ComplexWavenumberTest {
    private static final int SIZE = 700;
    private static final double TOLERANCE = 1e-9;

    @ParameterizedTest
    @CsvSource({
        "30, 10, 0, true",
        "30, 10, 12, true",
        "30, 10, 12, false",
        "0, 25, 0, true",
        "0, 900, 12, true",
        "30, -3, 0, true",
        "30, -8, 12, true",
        "30, 0, 20, true"
    })
    void productCoarseLevelAndInverseMatchTheDenseMatrix(double re, double im, double bloch, boolean proxies) {
        Waves waves = new Waves(SIZE, new Complex(re, im), bloch, proxies);
        int[] all = Indices.range(0, SIZE);
        ComplexMatrix dense = waves.block(all, all, 0);
        StoredOperator operator = Fixtures.assemble(waves, TOLERANCE);
        assertThat(operator.bytes()).isLessThan((waves.symmetric() ? 8L : 16L) * SIZE * SIZE * 2 / 3);

        // More columns than pass through the tree together.
        ComplexMatrix x = Matrices.random(SIZE, 18, 1);
        ComplexMatrix b = Matrices.product(dense, x);
        assertThat(Matrices.error(operator.apply(x), b)).isLessThan(TOLERANCE);
        assertThat(Matrices.error(Matrices.product(dense, operator.factor().apply(b)), b))
                .isLessThan(TOLERANCE);

        SparseMatrix up = hats();
        StoredOperator coarse = operator.coarsen(up);
        ComplexMatrix z = Matrices.random(SIZE / 2, 2, 2);
        ComplexMatrix image = up.transpose().times(Matrices.product(dense, up.times(z)));
        assertThat(Matrices.error(coarse.apply(z), image)).isLessThan(TOLERANCE);
        assertThat(Matrices.error(coarse.factor().apply(coarse.apply(z)), z)).isLessThan(TOLERANCE);
    }

    private static SparseMatrix hats() {
        SparseMatrix.Builder hats = new SparseMatrix.Builder(2 * SIZE);
        for (int j = 0; j < SIZE / 2; j++) {
            hats.add(2 * j, j, 0.5);
            hats.add(2 * j + 1, j, 1);
            hats.add((2 * j + 2) % SIZE, j, 0.5);
        }
        return hats.build(SIZE, SIZE / 2);
    }

    @Test
    void lossCostsLittleMemory() {
        long lossless = Fixtures.assemble(new Waves(3000, Complex.of(60), 0, true), TOLERANCE)
                .bytes();
        long lossy = Fixtures.assemble(new Waves(3000, new Complex(60, 10), 0, true), TOLERANCE)
                .bytes();
        assertThat(lossy).isLessThan(6 * lossless / 5);
    }

    @Test
    void anImaginaryPartThatHasNothingToDoWithTheRealOneIsFittedToo() {
        ComplexMatrix a = Matrices.of(
                SIZE, SIZE, (i, j) -> new Complex(1.0 / (1 + Math.abs(i - j)), Math.cos(0.9 * i) * Math.sin(1.7 * j)));
        ComplexMatrix x = Matrices.random(SIZE, 2, 1);
        assertThat(Matrices.error(
                        Fixtures.assemble(Fixtures.onLine(SIZE, a::get), TOLERANCE)
                                .apply(x),
                        Matrices.product(a, x)))
                .isLessThan(TOLERANCE);
    }
}
