package org.example.backend;

import static org.bytedeco.openblas.global.openblas.CblasColMajor;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsygv;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrs;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas.cblas_zgemm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.LinearOperator;

/** Dense algebra on OpenBLAS, on the calling thread. Thread-safe. */
public final class OpenBlas implements DenseBackend {
    @Override
    public String name() {
        return "openblas";
    }

    @Override
    public String description() {
        return "dense algebra on OpenBLAS and LAPACKE";
    }

    @Override
    public Optional<String> unavailable() {
        try {
            Library.load();
            return Optional.empty();
        } catch (LinkageError e) {
            return Optional.of("OpenBLAS did not load (" + e + "); build the plugin with -Dplatform for this machine");
        }
    }

    @Override
    public void addProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c, Workers workers) {
        int rows = c.rows();
        int depth = a.columns();
        requireShape(a, rows, depth);
        requireShape(b, depth, c.columns());
        if (c.re().length == 0 || depth == 0) {
            return;
        }
        Library.load();
        double[] sum = interleaved(c);
        try (DoublePointer alpha = new DoublePointer(factor, 0);
                DoublePointer beta = new DoublePointer(1.0, 0.0);
                DoublePointer left = new DoublePointer(interleaved(a));
                DoublePointer right = new DoublePointer(interleaved(b));
                DoublePointer result = new DoublePointer(sum)) {
            cblas_zgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasNoTrans,
                    rows,
                    c.columns(),
                    depth,
                    alpha,
                    left,
                    rows,
                    right,
                    depth,
                    beta,
                    result,
                    rows);
            result.get(sum);
        }
        split(sum, c);
    }

    @Override
    public LinearOperator factor(ComplexMatrix a, Workers workers) {
        int n = a.rows();
        requireShape(a, n, n);
        if (n == 0) {
            return LinearOperator.identity(0);
        }
        Library.load();
        double[] factors = finite(interleaved(a));
        int[] pivots = new int[n];
        if (LAPACKE_zgetrf(LAPACK_COL_MAJOR, n, n, factors, n, pivots) != 0) {
            throw new ArithmeticException("the matrix is singular");
        }
        // An array would be copied for every call. These are freed with the operator.
        DoublePointer lu = new DoublePointer(factors);
        IntPointer order = new IntPointer(pivots);
        return LinearOperator.of(n, (b, x) -> {
            requireShape(b, n, x.columns());
            if (b.columns() == 0) {
                return;
            }
            double[] values = interleaved(b);
            try (DoublePointer columns = new DoublePointer(values)) {
                if (LAPACKE_zgetrs(LAPACK_COL_MAJOR, (byte) 'N', n, b.columns(), lu, n, order, columns, n) != 0) {
                    throw new ArithmeticException("the right-hand side is not finite");
                }
                columns.get(values);
            }
            split(values, x);
        });
    }

    @Override
    public List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b) {
        int n = a.rows();
        requireShape(a, n, n);
        requireShape(b, n, n);
        ComplexMatrix vectors = new ComplexMatrix(n, n);
        System.arraycopy(finite(a.re()), 0, vectors.re(), 0, n * n);
        double[] mass = finite(b.re().clone());
        double[] values = new double[n];
        Library.load();
        if (n > 0
                && LAPACKE_dsygv(LAPACK_COL_MAJOR, 1, (byte) 'V', (byte) 'L', n, vectors.re(), n, mass, n, values)
                        != 0) {
            throw new ArithmeticException("B is not positive definite, or the eigenvalues did not converge");
        }
        return IntStream.range(0, n)
                .mapToObj(k -> new Eigenpair(values[k], vectors.column(k)))
                .toList();
    }

    /** Loads the native code when first used. */
    private static final class Library {
        static {
            Loader.load(openblas.class);
            // Its threaded LU needs more stack than a Java thread has, and would crash the JVM.
            openblas.blas_set_num_threads(1);
        }

        static void load() {}
    }

    private static void requireShape(ComplexMatrix a, int rows, int columns) {
        if (a.rows() != rows || a.columns() != columns) {
            throw new IllegalArgumentException("the shapes do not fit");
        }
    }

    private static double[] finite(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new ArithmeticException("an entry is not finite");
        }
        return values;
    }

    /** BLAS keeps each imaginary part right after its real one. */
    private static double[] interleaved(ComplexMatrix a) {
        double[] pairs = new double[Math.multiplyExact(2, a.re().length)];
        Arrays.setAll(pairs, i -> (i % 2 == 0 ? a.re() : a.im())[i / 2]);
        return pairs;
    }

    private static void split(double[] pairs, ComplexMatrix a) {
        Arrays.setAll(a.re(), i -> pairs[2 * i]);
        Arrays.setAll(a.im(), i -> pairs[2 * i + 1]);
    }
}
