package org.helmgrid.assembly.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.linalg.JavaBackend;
import org.helmgrid.testkit.OperatorStorageContract;
import org.junit.jupiter.api.Test;

class DenseStorageTest extends OperatorStorageContract {
    @Override
    protected OperatorStorage storage() {
        return new DenseStorage();
    }

    @Override
    protected DenseBackend backend() {
        return new JavaBackend();
    }

    @Test
    void asksForHalfASymmetricMatrixAndNeverPartsAnElement() {
        int elements = 200;
        AtomicLong asked = new AtomicLong();
        MatrixEntries entries = new MatrixEntries() {
            @Override
            public int size() {
                return 7 * elements;
            }

            @Override
            public boolean symmetric() {
                return true;
            }

            @Override
            public Disc support(int index) {
                return new Disc(index % elements, 0, 0.5);
            }

            @Override
            public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
                assertThat(Arrays.stream(rows).map(i -> i % elements).distinct().count() * 7)
                        .isEqualTo(rows.length);
                asked.addAndGet((long) rows.length * columns.length);
                return new ComplexMatrix(rows.length, columns.length);
            }
        };
        StoredOperator zero = storage().assemble(entries, 1e-6, new Resources(backend(), Workers.of(2)));
        assertThat(asked.get() / (1400.0 * 1400)).isBetween(0.5, 0.56);
        assertThatThrownBy(zero::factor).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void refusesWhatCannotFit() {
        assertThatThrownBy(() -> new Panels(1_000_000))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("hmatrix");
    }
}
