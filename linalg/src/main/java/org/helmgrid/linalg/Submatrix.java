package org.helmgrid.linalg;

import org.helmgrid.api.algebra.ComplexMatrix;

/** A rectangle within column-major arrays, which it shares: entry (i, j) lies at offset + i + j·stride. */
final class Submatrix {
    final double[] re;
    final double[] im;
    final int offset;
    final int stride;
    final int rows;
    final int columns;

    Submatrix(double[] re, double[] im, int offset, int stride, int rows, int columns) {
        this.re = re;
        this.im = im;
        this.offset = offset;
        this.stride = stride;
        this.rows = rows;
        this.columns = columns;
    }

    static Submatrix of(ComplexMatrix a) {
        return new Submatrix(a.re(), a.im(), 0, a.rows(), a.rows(), a.columns());
    }

    int at(int row, int column) {
        return offset + row + column * stride;
    }

    Submatrix part(int row, int height, int column, int width) {
        return new Submatrix(re, im, at(row, column), stride, height, width);
    }

    Submatrix rows(int row, int height) {
        return part(row, height, 0, columns);
    }

    Submatrix columns(int column, int width) {
        return part(0, rows, column, width);
    }

    void requireFinite() {
        for (int j = 0; j < columns; j++) {
            for (int k = at(0, j), end = k + rows; k < end; k++) {
                if (!Double.isFinite(re[k]) || !Double.isFinite(im[k])) {
                    throw new ArithmeticException("the matrix has an entry that is not finite");
                }
            }
        }
    }
}
