package org.helmgrid.hmatrix;

import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;

/** What the tests of this module share. */
final class Fixtures {
    private Fixtures() {}

    static DenseBackend backend() {
        return ServiceLoader.load(DenseBackend.class).findFirst().orElseThrow();
    }

    static StoredOperator assemble(MatrixEntries entries, double tolerance) {
        return new HMatrixStorage().assemble(entries, tolerance, new Resources(backend(), Workers.of(2)));
    }

    /** The matrix with those entries between points of the unit interval. */
    static MatrixEntries onLine(int size, BiFunction<Integer, Integer, Complex> entry) {
        return at(size, i -> new Disc((double) i / size, 0, 0), entry);
    }

    static MatrixEntries at(int size, IntFunction<Disc> support, BiFunction<Integer, Integer, Complex> entry) {
        return new MatrixEntries() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean symmetric() {
                return false;
            }

            @Override
            public Disc support(int index) {
                return support.apply(index);
            }

            @Override
            public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
                return Matrices.of(rows.length, columns.length, (i, j) -> entry.apply(rows[i], columns[j]));
            }
        };
    }
}
