package org.helmgrid.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Eigenpair;

/**
 * Solves Ay = λBy: Cholesky's B = LLᵀ turns it into the eigenproblem of L⁻¹AL⁻ᵀ, reflections make that tridiagonal, and
 * shifted QR steps make it diagonal. Matrices are arrays of rows, so that every inner loop runs along one array.
 */
final class SymmetricPencil {
    private static final int MAX_STEPS_PER_VALUE = 60;

    private SymmetricPencil() {}

    static List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b) {
        int n = a.rows();
        double[][] lower = cholesky(rows(b));
        double[][] reduced = substitute(lower, transpose(substitute(lower, rows(a))));
        // Its rows start as those of L⁻¹, undergo every transformation from the left, and end as the eigenvectors.
        double[][] vectors = substitute(lower, rows(ComplexMatrix.identity(n)));
        double[] off = tridiagonalise(reduced, vectors);
        double[] values = new double[n];
        Arrays.setAll(values, i -> reduced[i][i]);
        diagonalise(values, off, vectors);
        List<Eigenpair> pairs = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            ComplexMatrix vector = new ComplexMatrix(n, 1);
            System.arraycopy(vectors[i], 0, vector.re(), 0, n);
            pairs.add(new Eigenpair(values[i], vector));
        }
        pairs.sort(Comparator.comparingDouble(Eigenpair::value));
        return List.copyOf(pairs);
    }

    private static double[][] rows(ComplexMatrix symmetric) {
        int n = symmetric.rows();
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(symmetric.re(), i * n, (i + 1) * n));
        return rows;
    }

    private static double[][] transpose(double[][] a) {
        double[][] transpose = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                transpose[j][i] = a[i][j];
            }
        }
        return transpose;
    }

    private static double[][] cholesky(double[][] b) {
        for (int i = 0; i < b.length; i++) {
            for (int j = 0; j < i; j++) {
                b[i][j] = (b[i][j] - dot(b[i], b[j], 0, j)) / b[j][j];
            }
            double square = b[i][i] - dot(b[i], b[i], 0, i);
            if (!(square > 0)) {
                throw new ArithmeticException("the matrix B is not positive definite");
            }
            b[i][i] = Math.sqrt(square);
        }
        return b;
    }

    /** X ← L⁻¹X. */
    private static double[][] substitute(double[][] lower, double[][] x) {
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                add(x[i], -lower[i][j], x[j], 0);
            }
            for (int j = 0; j < x.length; j++) {
                x[i][j] /= lower[i][i];
            }
        }
        return x;
    }

    /** Leaves the diagonal in place and returns the entries beside it. */
    private static double[] tridiagonalise(double[][] a, double[][] vectors) {
        int n = a.length;
        double[] off = new double[n];
        for (int k = 0; k + 1 < n; k++) {
            int from = k + 1;
            double[] v = a[k];
            double norm = Math.sqrt(dot(v, v, from, n));
            if (norm == 0) {
                continue;
            }
            off[k] = -Math.copySign(norm, v[from]);
            v[from] -= off[k];
            // The reflection is I − βvvᵀ, and takes A to A − vwᵀ − wvᵀ.
            double beta = 1 / (norm * Math.abs(v[from]));
            double[] w = new double[n];
            double[] projection = new double[n];
            for (int i = from; i < n; i++) {
                add(w, beta * v[i], a[i], from);
                add(projection, beta * v[i], vectors[i], 0);
            }
            add(w, -beta / 2 * dot(w, v, from, n), v, from);
            for (int i = from; i < n; i++) {
                add(a[i], -v[i], w, from);
                add(a[i], -w[i], v, from);
                add(vectors[i], -v[i], projection, 0);
            }
        }
        return off;
    }

    private static void diagonalise(double[] diagonal, double[] off, double[][] vectors) {
        for (int last = diagonal.length - 1; last > 0; last--) {
            for (int steps = 0; coupled(diagonal, off, last - 1); steps++) {
                if (steps == MAX_STEPS_PER_VALUE) {
                    throw new ArithmeticException("the eigenvalues did not converge");
                }
                int first = last - 1;
                while (first > 0 && coupled(diagonal, off, first - 1)) {
                    first--;
                }
                shiftedStep(diagonal, off, vectors, first, last);
            }
        }
    }

    private static boolean coupled(double[] diagonal, double[] off, int i) {
        return !(Math.abs(off[i]) <= Math.ulp(Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1])));
    }

    /** One implicit QR step with Wilkinson's shift, which chases a bulge from the first row to the last. */
    private static void shiftedStep(double[] d, double[] off, double[][] vectors, int first, int last) {
        double gap = (d[last - 1] - d[last]) / (2 * off[last - 1]);
        double shift = d[last] - off[last - 1] / (gap + Math.copySign(Math.hypot(gap, 1), gap));
        double x = d[first] - shift;
        double bulge = off[first];
        for (int k = first; k < last; k++) {
            double r = Math.hypot(x, bulge);
            double c = r == 0 ? 1 : x / r;
            double s = r == 0 ? 0 : bulge / r;
            if (k > first) {
                off[k - 1] = r;
            }
            double t = s * (d[k + 1] - d[k]) + 2 * c * off[k];
            d[k] += s * t;
            d[k + 1] -= s * t;
            off[k] = c * t - off[k];
            x = off[k];
            bulge = s * off[k + 1];
            off[k + 1] *= c;
            rotate(vectors[k], vectors[k + 1], c, s);
        }
    }

    private static void rotate(double[] x, double[] y, double c, double s) {
        for (int i = 0; i < x.length; i++) {
            double u = x[i];
            double v = y[i];
            x[i] = c * u + s * v;
            y[i] = c * v - s * u;
        }
    }

    private static void add(double[] y, double factor, double[] x, int from) {
        for (int i = from; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    private static double dot(double[] x, double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
