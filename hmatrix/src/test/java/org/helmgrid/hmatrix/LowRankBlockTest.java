package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowRankBlockTest {
    private static final int SIZE = 1800;

    /** Waves between points on a circle, too few to the wavelength for any skeleton to shrink. */
    private record FewPerWavelength(boolean symmetric) implements MatrixEntries {
        @Override
        public int size() {
            return SIZE;
        }

        @Override
        public Disc support(int index) {
            return new Disc(Math.cos(2 * Math.PI * index / SIZE), Math.sin(2 * Math.PI * index / SIZE), 0);
        }

        @Override
        public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
            return Matrices.of(rows.length, columns.length, (i, j) -> entry(rows[i], columns[j]));
        }

        private Complex entry(int i, int j) {
            double distance = Math.abs(Math.sin(Math.PI * (i - j) / SIZE)) * SIZE;
            double strength = symmetric ? 0.05 : 0.05 + 0.02 * i / SIZE;
            return i == j ? new Complex(1, 1) : Complex.polar(strength / Math.sqrt(distance), distance);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRootOfManyWavelengthsIsSmallerThanDenseAndActsTheSame(boolean symmetric) {
        FewPerWavelength waves = new FewPerWavelength(symmetric);
        int[] all = Indices.range(0, SIZE);
        ComplexMatrix dense = waves.block(all, all, 0);
        StoredOperator operator = Fixtures.assemble(waves, 1e-5);
        assertThat(operator.bytes()).isLessThan((symmetric ? 8L : 16L) * SIZE * SIZE * 2 / 3);

        ComplexMatrix x = Matrices.random(SIZE, 3, 1);
        ComplexMatrix y = operator.apply(x);
        assertThat(Matrices.error(y, Matrices.product(dense, x))).isLessThan(1e-5);
        assertThat(Matrices.error(operator.factor().apply(y), x)).isLessThan(1e-11);

        ComplexMatrix unit = Matrices.of(SIZE, 1, (i, j) -> Complex.of(i == SIZE / 3 ? 1 : 0));
        ComplexMatrix column = Matrices.of(SIZE, 1, (i, j) -> operator.entry(i, SIZE / 3));
        assertThat(Matrices.error(column, operator.apply(unit))).isLessThan(1e-13);

        SparseMatrix.Builder pairs = new SparseMatrix.Builder(SIZE);
        for (int i = 0; i < SIZE; i++) {
            pairs.add(i, i / 2, 1);
        }
        SparseMatrix up = pairs.build(SIZE, SIZE / 2);
        ComplexMatrix z = Matrices.random(SIZE / 2, 1, 2);
        assertThat(Matrices.error(operator.coarsen(up).apply(z), up.transpose().times(operator.apply(up.times(z)))))
                .isLessThan(1e-13);
    }

    @Test
    void aBlockOfFullRankStaysDense() {
        Resources resources = new Resources(Fixtures.backend(), Workers.of(1));
        ComplexMatrix full = Matrices.random(70, 90, 1);
        ComplexMatrix low = Matrices.product(Matrices.random(70, 5, 2), Matrices.random(5, 90, 3));
        NodeBlock kept = LowRankBlock.orDense(NodeBlock.Kind.PLAIN, 0, 0, full, 1e-12, resources);
        NodeBlock factored = LowRankBlock.orDense(NodeBlock.Kind.PLAIN, 0, 0, low, 1e-12, resources);
        assertThat(Matrices.error(kept.matrix(), full)).isZero();
        assertThat(Matrices.error(factored.matrix(), low)).isLessThan(1e-12);
        assertThat(factored.bytes()).isLessThan(kept.bytes() / 4);
    }
}
