package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.junit.jupiter.api.Test;

/** What every {@link OperatorStorage} must do, on a matrix of a user's own. Extend it in a test and supply the provider. */
public abstract class OperatorStorageContract {
    private static final double TOLERANCE = 1e-9;

    /** For subclasses. */
    protected OperatorStorageContract() {}

    /** The provider under test. */
    protected abstract OperatorStorage storage();

    /** The dense algebra that it may use. */
    protected abstract DenseBackend backend();

    private StoredOperator assemble(MatrixEntries entries) {
        return storage().assemble(entries, TOLERANCE, new Resources(backend(), Workers.of(3)));
    }

    @Test
    void multipliesAsTheMatrixDoes() {
        for (int size : new int[] {1, 2, 37, 601}) {
            for (boolean symmetric : new boolean[] {true, false}) {
                Points entries = new Points(size, symmetric, 0);
                checkEqual(assemble(entries), entries.whole());
            }
        }
    }

    @Test
    void coarsensByTheGalerkinProductTwice() {
        for (boolean symmetric : new boolean[] {true, false}) {
            Points entries = new Points(600, symmetric, 0);
            StoredOperator actual = assemble(entries);
            StoredOperator expected = new PlainOperator(entries.whole());
            for (int size = 600; size > 150; size /= 2) {
                SparseMatrix.Builder hats = new SparseMatrix.Builder(2 * size);
                for (int j = 0; j < size / 2; j++) {
                    hats.add(2 * j, j, 0.5);
                    hats.add(2 * j + 1, j, 1);
                    hats.add((2 * j + 2) % size, j, 0.25);
                }
                actual = actual.coarsen(hats.build(size, size / 2));
                expected = expected.coarsen(hats.build(size, size / 2));
            }
            checkEqual(actual, Matrices.dense(expected));
            ComplexMatrix x = Matrices.random(150, 1, 1);
            assertThat(Matrices.error(actual.factor().apply(actual.apply(x)), x))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void factorsAMatrixWhoseRowsDifferByTwentyPowersOfTen() {
        for (boolean symmetric : new boolean[] {true, false}) {
            Points entries = new Points(400, symmetric, 20);
            StoredOperator operator = assemble(entries);
            ComplexMatrix balanced = Matrices.random(400, 2, 2);
            ComplexMatrix b = Matrices.product(
                    entries.whole(),
                    Matrices.of(400, 2, (i, j) -> balanced.get(i, j).times(entries.columnWeight(i))));
            ComplexMatrix x = operator.factor().apply(b);
            assertThat(Matrices.error(
                            Matrices.of(400, 2, (i, j) -> x.get(i, j).times(1 / entries.columnWeight(i))), balanced))
                    .isLessThan(1e-6);
            assertThat(Matrices.error(operator.apply(x), b)).isLessThan(1e-6);
        }
    }

    @Test
    void stopsWhenCancelled() {
        Resources cancelled = new Resources(backend(), Workers.of(2).until(() -> true));
        assertThatThrownBy(() -> storage().assemble(new Points(600, true, 0), TOLERANCE, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void estimatesItsMemoryWithoutOverflow() {
        long bytes = assemble(new Points(600, false, 0)).bytes();
        assertThat(storage().estimateBytes(600, false, 3, TOLERANCE)).isBetween(bytes / 4, bytes * 4);
        assertThat(storage().estimateBytes(Integer.MAX_VALUE, false, 3, TOLERANCE))
                .isGreaterThan(Integer.MAX_VALUE);
    }

    private static void checkEqual(StoredOperator actual, ComplexMatrix expected) {
        int size = expected.rows();
        Operators.checkLinear(actual, size, 1e-12);
        ComplexMatrix x = Matrices.random(size, 9, 3);
        assertThat(Matrices.error(actual.apply(x), Matrices.product(expected, x)))
                .isLessThan(10 * TOLERANCE);
        for (int i = 0; i < size; i++) {
            for (int j : new int[] {i, (i + 1) % size, (i + size / 2) % size}) {
                assertThat(actual.entry(i, j).minus(expected.get(i, j)).abs())
                        .isLessThan(100 * TOLERANCE * expected.get(i, i).abs());
            }
        }
    }

    /** The identity plus a wave kernel between points on a circle, with rows and columns scaled over that many decades. */
    private record Points(int size, boolean symmetric, int decades) implements MatrixEntries {
        @Override
        public Disc support(int index) {
            double angle = 2 * Math.PI * index / size;
            return new Disc(Math.cos(angle) / 2, Math.sin(angle) / 2, 1.0 / size);
        }

        @Override
        public double rowWeight(int row) {
            return Math.pow(10, decades * Math.abs(Math.sin(row)));
        }

        @Override
        public double columnWeight(int column) {
            return symmetric ? rowWeight(column) : Math.sqrt(rowWeight(column + 1));
        }

        @Override
        public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
            return Matrices.of(rows.length, columns.length, (i, j) -> entry(rows[i], columns[j]));
        }

        ComplexMatrix whole() {
            return Matrices.of(size, size, this::entry);
        }

        private Complex entry(int i, int j) {
            Disc to = support(i);
            Disc from = support(j);
            double distance = Math.hypot(to.x() - from.x(), to.y() - from.y());
            Complex value = i == j
                    ? new Complex(2, 1)
                    : Complex.polar(Math.log(distance) * (symmetric ? 1 : 1 + to.x()) / size, 6 * distance);
            return value.times(1 / (rowWeight(i) * columnWeight(j)));
        }
    }
}
