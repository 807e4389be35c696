package org.helmgrid.linalg;

import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;

/** Substitution with the triangles of an LU factorisation, by halves, so that nearly all the work is in products. */
enum Triangular {
    /** Below the diagonal, with ones on it. */
    LOWER,
    /** On and above the diagonal, which holds the reciprocals of the pivots. */
    UPPER;

    /** A larger triangle is halved, which leaves most of its work to products. */
    private static final int SMALL = 32;
    /** Right-hand sides that are transposed together, so that the loops run along them. */
    private static final int BATCH = 64;

    private static final ThreadLocal<ComplexMatrix> TRANSPOSED =
            ThreadLocal.withInitial(() -> new ComplexMatrix(BATCH, SMALL + 1));

    /** X ← T⁻¹X. */
    void solve(Submatrix t, Submatrix x, MatrixProduct product, Workers workers) {
        int n = t.rows;
        if (n > SMALL) {
            int half = MatrixProduct.cut(n, 1, 2, 16);
            int first = this == LOWER ? 0 : half;
            int second = half - first;
            int firstSize = this == LOWER ? half : n - half;
            int secondSize = n - firstSize;
            Submatrix known = x.rows(first, firstSize);
            Submatrix rest = x.rows(second, secondSize);
            solve(t.part(first, firstSize, first, firstSize), known, product, workers);
            product.add(-1, t.part(second, secondSize, first, firstSize), known, rest, workers);
            solve(t.part(second, secondSize, second, secondSize), rest, product, workers);
        } else if (x.columns < 8) {
            for (int j = 0; j < x.columns; j++) {
                solveColumn(t, x, x.at(0, j));
            }
        } else {
            for (int j = 0; j < x.columns; j += BATCH) {
                solveTransposed(t, x.columns(j, Math.min(BATCH, x.columns - j)), product);
            }
        }
    }

    /** The same for the one column that starts at that place in X's arrays. */
    void solveColumn(Submatrix t, Submatrix x, int start) {
        int n = t.rows;
        for (int step = 0; step < n; step++) {
            int p = this == LOWER ? step : n - 1 - step;
            int column = t.at(0, p);
            if (this == UPPER) {
                scale(x, start + p, 1, t.re[column + p], t.im[column + p]);
            }
            double re = x.re[start + p];
            double im = x.im[start + p];
            for (int i = this == LOWER ? p + 1 : 0, end = this == LOWER ? n : p; i < end; i++) {
                double u = t.re[column + i];
                double v = t.im[column + i];
                x.re[start + i] -= u * re - v * im;
                x.im[start + i] -= u * im + v * re;
            }
        }
    }

    /** Transposed, a row of X is a column long enough for vector instructions. */
    private void solveTransposed(Submatrix t, Submatrix x, MatrixProduct product) {
        int n = t.rows;
        Submatrix space = Submatrix.of(TRANSPOSED.get());
        Submatrix rows = space.rows(0, x.columns);
        for (int j = 0; j < x.columns; j++) {
            for (int i = 0, from = x.at(0, j); i < n; i++) {
                space.re[j + i * BATCH] = x.re[from + i];
                space.im[j + i * BATCH] = x.im[from + i];
            }
        }
        for (int known = 0; known < n; known++) {
            int i = this == LOWER ? known : n - 1 - known;
            int first = this == LOWER ? 0 : i + 1;
            for (int p = 0; p < known; p++) {
                space.re[SMALL * BATCH + p] = t.re[t.at(i, first + p)];
                space.im[SMALL * BATCH + p] = t.im[t.at(i, first + p)];
            }
            product.add(-1, rows.columns(first, known), space.part(0, known, SMALL, 1), rows.columns(i, 1));
            if (this == UPPER) {
                scale(space, i * BATCH, x.columns, t.re[t.at(i, i)], t.im[t.at(i, i)]);
            }
        }
        for (int j = 0; j < x.columns; j++) {
            for (int i = 0, to = x.at(0, j); i < n; i++) {
                x.re[to + i] = space.re[j + i * BATCH];
                x.im[to + i] = space.im[j + i * BATCH];
            }
        }
    }

    /** Multiplies that many consecutive entries of the block's arrays by re + i·im. */
    static void scale(Submatrix x, int start, int count, double re, double im) {
        for (int k = start; k < start + count; k++) {
            double u = x.re[k];
            double v = x.im[k];
            x.re[k] = u * re - v * im;
            x.im[k] = u * im + v * re;
        }
    }
}
