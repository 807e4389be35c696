package org.helmgrid.linalg;

/**
 * The product in plain Java. The JIT vectorises a loop by itself only if every array in it has the same index, so large
 * products copy each column of A into an array of its own.
 */
final class ScalarProduct implements MatrixProduct {
    /** A product that is shorter, or narrower, does not repay the copies. */
    private static final int LEAST_ROWS = 48;

    private static final int LEAST_COLUMNS = 4;

    /** With {@link #DEPTH}, a panel of A of 128 KiB, which stays in the second-level cache. */
    private static final int HEIGHT = 256;

    private static final int DEPTH = 32;
    private static final ThreadLocal<double[][]> COLUMNS =
            ThreadLocal.withInitial(() -> new double[2 * DEPTH + 2][HEIGHT]);

    @Override
    public void add(double factor, Submatrix a, Submatrix b, Submatrix c) {
        if (c.columns < LEAST_COLUMNS || c.rows < LEAST_ROWS || a.columns < LEAST_COLUMNS) {
            for (int j = 0; j < c.columns; j++) {
                addColumn(factor, a, b, c, j, 0);
            }
            return;
        }
        int strips = (c.rows + HEIGHT - 1) / HEIGHT;
        for (int strip = 0; strip < strips; strip++) {
            int row = MatrixProduct.cut(c.rows, strip, strips, ROW_GRAIN);
            int height = MatrixProduct.cut(c.rows, strip + 1, strips, ROW_GRAIN) - row;
            for (int p = 0; p < a.columns; p += DEPTH) {
                int depth = Math.min(DEPTH, a.columns - p);
                addPanel(factor, a.part(row, height, p, depth), b.rows(p, depth), c.rows(row, height));
            }
        }
    }

    /** The product for column j of C, from that row down. */
    static void addColumn(double factor, Submatrix a, Submatrix b, Submatrix c, int j, int firstRow) {
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] cRe = c.re;
        double[] cIm = c.im;
        int y = c.at(0, j);
        for (int p = 0; p < a.columns; p += 2) {
            // An odd last column is paired with itself, at weight zero.
            int q = Math.min(p + 1, a.columns - 1);
            double weight = q > p ? factor : 0;
            double re0 = factor * b.re[b.at(p, j)];
            double im0 = factor * b.im[b.at(p, j)];
            double re1 = weight * b.re[b.at(q, j)];
            double im1 = weight * b.im[b.at(q, j)];
            int a0 = a.at(0, p);
            int a1 = a.at(0, q);
            for (int i = firstRow; i < c.rows; i++) {
                double u0 = aRe[a0 + i];
                double v0 = aIm[a0 + i];
                double u1 = aRe[a1 + i];
                double v1 = aIm[a1 + i];
                cRe[y + i] += (u0 * re0 - v0 * im0) + (u1 * re1 - v1 * im1);
                cIm[y + i] += (u0 * im0 + v0 * re0) + (u1 * im1 + v1 * re1);
            }
        }
    }

    private static void addPanel(double factor, Submatrix a, Submatrix b, Submatrix c) {
        double[][] columns = COLUMNS.get();
        int height = a.rows;
        for (int p = 0; p < a.columns; p++) {
            System.arraycopy(a.re, a.at(0, p), columns[2 * p], 0, height);
            System.arraycopy(a.im, a.at(0, p), columns[2 * p + 1], 0, height);
        }
        double[] sumRe = columns[2 * DEPTH];
        double[] sumIm = columns[2 * DEPTH + 1];
        for (int j = 0; j < c.columns; j++) {
            System.arraycopy(c.re, c.at(0, j), sumRe, 0, height);
            System.arraycopy(c.im, c.at(0, j), sumIm, 0, height);
            for (int p = 0; p < a.columns; p += 2) {
                int q = Math.min(p + 1, a.columns - 1);
                double weight = q > p ? factor : 0;
                double re0 = factor * b.re[b.at(p, j)];
                double im0 = factor * b.im[b.at(p, j)];
                double re1 = weight * b.re[b.at(q, j)];
                double im1 = weight * b.im[b.at(q, j)];
                combine(sumRe, height, columns, 2 * p, 2 * q, re0, -im0, re1, -im1);
                combine(sumIm, height, columns, 2 * p, 2 * q, im0, re0, im1, re1);
            }
            System.arraycopy(sumRe, 0, c.re, c.at(0, j), height);
            System.arraycopy(sumIm, 0, c.im, c.at(0, j), height);
        }
    }

    private static void combine(
            double[] sum, int height, double[][] columns, int p, int q, double w0, double w1, double w2, double w3) {
        double[] x0 = columns[p];
        double[] x1 = columns[p + 1];
        double[] x2 = columns[q];
        double[] x3 = columns[q + 1];
        for (int i = 0; i < height; i++) {
            sum[i] += (w0 * x0[i] + w1 * x1[i]) + (w2 * x2[i] + w3 * x3[i]);
        }
    }
}
