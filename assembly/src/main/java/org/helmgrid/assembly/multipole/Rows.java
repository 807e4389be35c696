package org.helmgrid.assembly.multipole;

import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;

/** Some rows of a matrix, with the only columns in which they are not zero. Immutable. */
final class Rows {
    private final int[] rows;
    private final int[] columns;
    private final ComplexMatrix block;

    Rows(int[] rows, int[] columns, ComplexMatrix block) {
        this.rows = rows;
        this.columns = columns;
        this.block = block;
    }

    /** The operator of that size made of those rows, each of which must occur once. */
    static LinearOperator together(int size, List<Rows> all, Resources resources) {
        return LinearOperator.of(size, (x, y) -> {
            Arrays.fill(y.re(), 0);
            Arrays.fill(y.im(), 0);
            resources.workers().forEach(all.size(), i -> {
                Rows own = all.get(i);
                add(product(own.block, pick(x, own.columns), resources), y, own.rows);
            });
        });
    }

    /** AB. */
    static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b, Resources resources) {
        ComplexMatrix product = new ComplexMatrix(a.rows(), b.columns());
        resources.backend().addProduct(1, a, b, product, resources.workers());
        return product;
    }

    /** A copy of those rows. */
    static ComplexMatrix pick(ComplexMatrix x, int[] rows) {
        ComplexMatrix picked = new ComplexMatrix(rows.length, x.columns());
        for (int j = 0, at = 0; j < x.columns(); j++) {
            for (int row : rows) {
                picked.re()[at] = x.re()[row + j * x.rows()];
                picked.im()[at++] = x.im()[row + j * x.rows()];
            }
        }
        return picked;
    }

    /** Adds values to those rows of y. */
    static void add(ComplexMatrix values, ComplexMatrix y, int[] rows) {
        for (int j = 0, at = 0; j < y.columns(); j++) {
            for (int row : rows) {
                y.re()[row + j * y.rows()] += values.re()[at];
                y.im()[row + j * y.rows()] += values.im()[at++];
            }
        }
    }

    long bytes() {
        return 16L * block.re().length + 4L * columns.length;
    }
}
