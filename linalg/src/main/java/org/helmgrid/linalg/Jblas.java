package org.helmgrid.linalg;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Eigenpair;
import org.jblas.NativeBlas;
import org.jblas.exceptions.LapackException;
import org.jblas.util.Logger;

/**
 * Every call into jblas. Two threads in it at once get wrong results without an error, so all take one lock, and it can
 * hang on NaN, so none is passed. The native library loads when this class is first used.
 */
final class Jblas {
    private static final Object LOCK = new Object();
    /** Why the native library did not load, if so. */
    static final Optional<String> FAILURE = load();

    private Jblas() {}

    private static Optional<String> load() {
        try {
            Logger.getLogger().setLevel(Logger.ERROR + 1);
            multiply(1, 1, 1, new double[2], new double[2]);
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of("its native library did not load (" + e
                    + "); it needs libgfortran5 and a supported processor. Use backend: java");
        }
    }

    /** The {@link MatrixProduct}. jblas copies whole arrays on each call, so blocks are copied out of theirs first. */
    static void addProduct(double factor, Submatrix a, Submatrix b, Submatrix c) {
        if (c.rows == 0 || c.columns == 0 || a.columns == 0) {
            return;
        }
        double[] product = multiply(c.rows, c.columns, a.columns, interleave(a), interleave(b));
        for (int j = 0, k = 0; j < c.columns; j++) {
            for (int i = 0; i < c.rows; i++) {
                c.re[c.at(i, j)] += factor * product[k++];
                c.im[c.at(i, j)] += factor * product[k++];
            }
        }
    }

    static List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b) {
        int n = a.rows();
        if (n == 0) {
            return List.of();
        }
        double[] vectors = a.re().clone();
        double[] values = new double[n];
        int info;
        synchronized (LOCK) {
            try {
                info = NativeBlas.dsygvd(1, 'V', 'L', n, vectors, 0, n, b.re().clone(), 0, n, values, 0);
            } catch (LapackException e) {
                throw new IllegalStateException("jblas refused the eigenproblem", e);
            }
        }
        if (info != 0) {
            throw new ArithmeticException(
                    info > n ? "the matrix B is not positive definite" : "the eigenvalues did not converge");
        }
        ComplexMatrix all = new ComplexMatrix(n, n);
        System.arraycopy(vectors, 0, all.re(), 0, n * n);
        return IntStream.range(0, n)
                .mapToObj(j -> new Eigenpair(values[j], all.column(j)))
                .toList();
    }

    private static double[] multiply(int rows, int columns, int depth, double[] a, double[] b) {
        double[] c = new double[Math.multiplyExact(2, rows * columns)];
        var one = new org.jblas.ComplexDouble(1);
        synchronized (LOCK) {
            NativeBlas.zgemm('N', 'N', rows, columns, depth, one, a, 0, rows, b, 0, depth, one, c, 0, rows);
        }
        return c;
    }

    private static double[] interleave(Submatrix a) {
        a.requireFinite();
        double[] pairs = new double[Math.multiplyExact(2, a.rows * a.columns)];
        for (int j = 0, k = 0; j < a.columns; j++) {
            for (int i = 0; i < a.rows; i++) {
                pairs[k++] = a.re[a.at(i, j)];
                pairs[k++] = a.im[a.at(i, j)];
            }
        }
        return pairs;
    }
}
