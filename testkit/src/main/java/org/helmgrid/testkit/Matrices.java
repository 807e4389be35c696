package org.helmgrid.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;

/** Seeded matrices, and algebra by its definitions, against which providers are checked. Thread-safe. */
public final class Matrices {
    private Matrices() {}

    /** Both parts of each entry uniform between −1 and 1. */
    public static ComplexMatrix random(int rows, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ComplexMatrix a = new ComplexMatrix(rows, columns);
        Arrays.setAll(a.re(), k -> random.nextDouble(-1, 1));
        Arrays.setAll(a.im(), k -> random.nextDouble(-1, 1));
        return a;
    }

    /** A real symmetric matrix with eigenvalues between 1 and about 2.4. */
    public static ComplexMatrix definite(int size, long seed) {
        ComplexMatrix a = random(size, size, seed);
        Arrays.fill(a.im(), 0);
        return product(a, a.transpose()).scale(1.0 / size).add(1, ComplexMatrix.identity(size));
    }

    /** AB, by three loops. */
    public static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
        int rows = a.rows();
        ComplexMatrix c = new ComplexMatrix(rows, b.columns());
        for (int j = 0; j < b.columns(); j++) {
            for (int p = 0; p < a.columns(); p++) {
                Complex z = b.get(p, j);
                for (int i = 0; i < rows; i++) {
                    c.re()[i + j * rows] += a.re()[i + p * rows] * z.re() - a.im()[i + p * rows] * z.im();
                    c.im()[i + j * rows] += a.re()[i + p * rows] * z.im() + a.im()[i + p * rows] * z.re();
                }
            }
        }
        return c;
    }

    /** The matrix whose entry (i, j) is the function's value. */
    public static ComplexMatrix of(int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
        ComplexMatrix a = new ComplexMatrix(rows, columns);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                a.set(i, j, entry.apply(i, j));
            }
        }
        return a;
    }

    /** A⁻¹, by elimination without pivoting, which suits definite matrices and those near them. */
    public static ComplexMatrix inverse(ComplexMatrix a) {
        int n = a.rows();
        ComplexMatrix b = a.copy();
        for (int k = 0; k < n; k++) {
            Complex reciprocal = Complex.ONE.over(b.get(k, k));
            ComplexMatrix column = b.column(k);
            b.setBlock(0, k, new ComplexMatrix(n, 1));
            b.set(k, k, Complex.ONE);
            for (int j = 0; j < n; j++) {
                Complex top = b.get(k, j).times(reciprocal);
                for (int i = 0; i < n; i++) {
                    b.set(
                            i,
                            j,
                            i == k ? top : b.get(i, j).minus(column.get(i, 0).times(top)));
                }
            }
        }
        return b;
    }

    /** The operator that multiplies by A. */
    public static LinearOperator operator(ComplexMatrix a) {
        return LinearOperator.of(a.rows(), (x, y) -> y.setBlock(0, 0, product(a, x)));
    }

    /** The operator's matrix. */
    public static ComplexMatrix dense(LinearOperator a) {
        return a.apply(ComplexMatrix.identity(a.size()));
    }

    /** The same entries, stored in full. */
    public static ComplexMatrix dense(SparseMatrix a) {
        return a.times(ComplexMatrix.identity(a.columns()));
    }

    /** The Frobenius norm. */
    public static double norm(ComplexMatrix a) {
        return IntStream.range(0, a.columns()).mapToDouble(a::norm).reduce(0, Math::hypot);
    }

    /** ‖actual − expected‖ / ‖expected‖ in the Frobenius norm, and 0 if they are equal. */
    public static double error(ComplexMatrix actual, ComplexMatrix expected) {
        double difference = norm(actual.copy().add(-1, expected));
        return difference == 0 ? 0 : difference / norm(expected);
    }
}
