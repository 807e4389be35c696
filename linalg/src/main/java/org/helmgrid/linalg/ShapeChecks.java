package org.helmgrid.linalg;

import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;

/** The checks of arguments that both backends make. */
final class ShapeChecks {
    private ShapeChecks() {}

    static void requireProduct(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        if (a.columns() != b.rows() || c.rows() != a.rows() || c.columns() != b.columns()) {
            throw new IllegalArgumentException(
                    "the product of " + shape(a) + " and " + shape(b) + " cannot be added to " + shape(c));
        }
    }

    static void requirePencil(ComplexMatrix a, ComplexMatrix b) {
        if (a.rows() != a.columns() || b.rows() != a.rows() || b.columns() != a.rows()) {
            throw new IllegalArgumentException(
                    "eigenpairs need square matrices of one size, not " + shape(a) + " and " + shape(b));
        }
        for (ComplexMatrix matrix : List.of(a, b)) {
            if (!Arrays.stream(matrix.re()).allMatch(Double::isFinite)) {
                throw new ArithmeticException("the matrix has an entry that is not finite");
            }
        }
    }

    private static String shape(ComplexMatrix a) {
        return a.rows() + " by " + a.columns();
    }
}
