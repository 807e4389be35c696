package org.helmgrid.api.algebra;

import java.util.Objects;
import org.helmgrid.api.Complex;
import org.helmgrid.api.LimitException;

/**
 * A dense complex matrix, by columns, with real and imaginary parts apart: entry (i, j) lies at i + j·rows. A vector is a
 * matrix of one column. Mutable, and not synchronised.
 */
public final class ComplexMatrix {
    private final int rows;
    private final int columns;
    private final double[] re;
    private final double[] im;

    /** A matrix of zeros. */
    public ComplexMatrix(int rows, int columns) {
        if ((long) rows * columns > Integer.MAX_VALUE - 8) {
            throw new LimitException("a dense matrix of " + rows + " by " + columns
                    + " does not fit in memory that Java can address; use operator: hmatrix");
        }
        this.rows = rows;
        this.columns = columns;
        re = new double[rows * columns];
        im = new double[rows * columns];
    }

    /** The identity of that size. */
    public static ComplexMatrix identity(int size) {
        ComplexMatrix identity = new ComplexMatrix(size, size);
        for (int i = 0; i < size; i++) {
            identity.re[i + i * size] = 1;
        }
        return identity;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The real parts: the live array, not a copy. */
    public double[] re() {
        return re;
    }

    /** The imaginary parts: the live array, not a copy. */
    public double[] im() {
        return im;
    }

    /** One entry. */
    public Complex get(int row, int column) {
        return new Complex(re[row + column * rows], im[row + column * rows]);
    }

    /** Overwrites one entry. */
    public void set(int row, int column, Complex value) {
        re[row + column * rows] = value.re();
        im[row + column * rows] = value.im();
    }

    /** An independent copy. */
    public ComplexMatrix copy() {
        return block(0, rows, 0, columns);
    }

    /** A copy of one column. */
    public ComplexMatrix column(int column) {
        return block(0, rows, column, 1);
    }

    /** A copy of the height × width entries from (row, column) on. */
    public ComplexMatrix block(int row, int height, int column, int width) {
        Objects.checkFromIndexSize(row, height, rows);
        ComplexMatrix block = new ComplexMatrix(height, width);
        for (int j = 0; j < width; j++) {
            System.arraycopy(re, row + (column + j) * rows, block.re, j * height, height);
            System.arraycopy(im, row + (column + j) * rows, block.im, j * height, height);
        }
        return block;
    }

    /** Overwrites the entries from (row, column) on with the block. */
    public void setBlock(int row, int column, ComplexMatrix block) {
        Objects.checkFromIndexSize(row, block.rows, rows);
        for (int j = 0; j < block.columns; j++) {
            System.arraycopy(block.re, j * block.rows, re, row + (column + j) * rows, block.rows);
            System.arraycopy(block.im, j * block.rows, im, row + (column + j) * rows, block.rows);
        }
    }

    /** The transpose, not conjugated, as a new matrix. */
    public ComplexMatrix transpose() {
        ComplexMatrix transpose = new ComplexMatrix(columns, rows);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                transpose.re[j + i * columns] = re[i + j * rows];
                transpose.im[j + i * columns] = im[i + j * rows];
            }
        }
        return transpose;
    }

    /** this ← this + factor · other, for a matrix of the same shape. Returns this. */
    public ComplexMatrix add(double factor, ComplexMatrix other) {
        if (other.rows != rows || other.columns != columns) {
            throw new IllegalArgumentException("the shapes differ");
        }
        for (int i = 0; i < re.length; i++) {
            re[i] += factor * other.re[i];
        }
        for (int i = 0; i < im.length; i++) {
            im[i] += factor * other.im[i];
        }
        return this;
    }

    /** this ← factor · this. Returns this. */
    public ComplexMatrix scale(double factor) {
        for (int i = 0; i < re.length; i++) {
            re[i] *= factor;
            im[i] *= factor;
        }
        return this;
    }

    /** The Euclidean norm of one column. */
    public double norm(int column) {
        double sum = 0;
        for (int i = column * rows; i < (column + 1) * rows; i++) {
            sum += re[i] * re[i] + im[i] * im[i];
        }
        return Math.sqrt(sum);
    }
}
