package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraTest {
    /** Sums of so many neighbours; with overlap, each also takes half of the next. */
    private static SparseMatrix prolongation(int size, int group, boolean overlap) {
        int coarse = (size + group - 1) / group;
        SparseMatrix.Builder builder = new SparseMatrix.Builder(2 * size);
        for (int i = 0; i < size; i++) {
            builder.add(i, i / group, 1);
            if (overlap && i % group == 0) {
                builder.add(i, (i / group + coarse - 1) % coarse, 0.5);
            }
        }
        return builder.build(size, coarse);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, false", "0, 3, true", "1, 2, true", "1, 70, false"})
    void coarsensAndFactorsToRoundOffAtEveryLevel(double dipole, int group, boolean overlap) {
        StoredOperator fine = Fixtures.assemble(new Charges(Charges.square(2500), 1, dipole, true), 1e-5);
        while (fine.size() > 3) {
            ComplexMatrix x = Matrices.random(fine.size(), 3, 1);
            assertThat(Matrices.error(fine.factor().apply(fine.apply(x)), x)).isLessThan(1e-10);

            SparseMatrix up = prolongation(fine.size(), group, overlap);
            StoredOperator coarse = fine.coarsen(up);
            ComplexMatrix z = Matrices.random(coarse.size(), 2, 2);
            assertThat(Matrices.error(coarse.apply(z), up.transpose().times(fine.apply(up.times(z)))))
                    .isLessThan(1e-13);
            checkEntries(coarse);
            fine = coarse;
        }
    }

    private static void checkEntries(StoredOperator operator) {
        int size = operator.size();
        for (int column : new int[] {0, size / 3}) {
            ComplexMatrix unit = Matrices.of(size, 1, (i, j) -> Complex.of(i == column ? 1 : 0));
            assertThat(Matrices.error(Matrices.of(size, 1, (i, j) -> operator.entry(i, column)), operator.apply(unit)))
                    .isLessThan(1e-13);
        }
    }

    @Test
    void coarseMatricesTogetherAreSmallerThanTheFinest() {
        StoredOperator finest = Fixtures.assemble(Charges.singleLayer(Charges.square(16384)), 1e-6);
        long bytes = 0;
        for (StoredOperator level = finest; level.size() > 64; bytes += level.bytes()) {
            level = level.coarsen(prolongation(level.size(), 2, false));
        }
        assertThat(bytes).isLessThan(finest.bytes());
    }

    @Test
    void factorsWhereTheDiagonalBlocksAreSingular() {
        // Each unknown is tied to one a hundred places away, and to nothing in its own leaf but a constant.
        MatrixEntries entries = Fixtures.onLine(
                400,
                (i, j) -> Complex.of(
                        (i % 5 == 0 ? (i + 100) % 400 == j : i / 5 == j / 5 && (i + j) % 5 == 0) ? 1 : 0.01));
        StoredOperator operator = Fixtures.assemble(entries, 1e-12);
        ComplexMatrix x = Matrices.random(400, 2, 1);
        assertThat(Matrices.error(operator.factor().apply(operator.apply(x)), x))
                .isLessThan(1e-11);
    }

    @Test
    void reportsASingularMatrix() {
        StoredOperator zero = Fixtures.assemble(Fixtures.onLine(200, (i, j) -> Complex.ZERO), 1e-6);
        assertThatThrownBy(zero::factor).isInstanceOf(ArithmeticException.class);

        SparseMatrix.Builder first = new SparseMatrix.Builder(1);
        first.add(0, 0, 1);
        StoredOperator partly = Fixtures.assemble(Charges.singleLayer(Charges.square(200)), 1e-6)
                .coarsen(first.build(200, 2));
        ComplexMatrix y = Matrices.random(2, 1, 1);
        partly.apply(Matrices.random(2, 1, 2), y);
        assertThat(y.get(1, 0)).isEqualTo(Complex.ZERO);
        assertThatThrownBy(partly::factor).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void solvesADiagonalMatrixWhoseRanksAreAllZero() {
        StoredOperator operator =
                Fixtures.assemble(Fixtures.onLine(300, (i, j) -> Complex.of(i.equals(j) ? 1 + i : 0)), 1e-6);
        ComplexMatrix x = Matrices.random(300, 1, 1);
        assertThat(Matrices.error(
                        operator.factor().apply(x),
                        Matrices.of(300, 1, (i, j) -> x.get(i, 0).times(1.0 / (1 + i)))))
                .isLessThan(1e-15);
        assertThat(operator.entry(3, 250).isZero()).isTrue();
    }
}
