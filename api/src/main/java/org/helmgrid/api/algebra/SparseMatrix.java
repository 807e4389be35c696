package org.helmgrid.api.algebra;

import java.util.Arrays;
import java.util.Objects;

/** A real sparse matrix in compressed rows. Immutable. */
public final class SparseMatrix {
    private final int columns;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    private SparseMatrix(int columns, int[] starts, int[] indices, double[] values) {
        this.columns = columns;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /** The number of rows. */
    public int rows() {
        return starts.length - 1;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The position of the row's first stored entry. Its last is before {@code start(row + 1)}. */
    public int start(int row) {
        return starts[row];
    }

    /** The column of the stored entry at that position. */
    public int column(int position) {
        return indices[position];
    }

    /** The value of the stored entry at that position. */
    public double value(int position) {
        return values[position];
    }

    /** Sx as a new matrix. */
    public ComplexMatrix times(ComplexMatrix x) {
        ComplexMatrix y = new ComplexMatrix(rows(), x.columns());
        addTimes(x, y);
        return y;
    }

    /** y ← y + Sx. */
    public void addTimes(ComplexMatrix x, ComplexMatrix y) {
        int rows = rows();
        if (x.rows() != columns || y.rows() != rows || x.columns() != y.columns()) {
            throw new IllegalArgumentException("the shapes do not fit");
        }
        double[] xRe = x.re();
        double[] xIm = x.im();
        for (int j = 0; j < x.columns(); j++) {
            for (int i = 0; i < rows; i++) {
                double re = 0;
                double im = 0;
                for (int k = starts[i]; k < starts[i + 1]; k++) {
                    re += values[k] * xRe[indices[k] + j * columns];
                    im += values[k] * xIm[indices[k] + j * columns];
                }
                y.re()[i + j * rows] += re;
                y.im()[i + j * rows] += im;
            }
        }
    }

    /** The transpose, as a new matrix. */
    public SparseMatrix transpose() {
        Builder builder = new Builder(indices.length);
        for (int i = 0; i < rows(); i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                builder.add(indices[k], i, values[k]);
            }
        }
        return builder.build(columns, rows());
    }

    /** Collects entries in any order. Not thread-safe. */
    public static final class Builder {
        private int[] rowOf;
        private int[] columnOf;
        private double[] valueOf;
        private int count;

        /** With room for about that many entries at first. */
        public Builder(int expected) {
            rowOf = new int[expected + 1];
            columnOf = new int[expected + 1];
            valueOf = new double[expected + 1];
        }

        /** Stores an entry. Entries at one place stay apart, and act as their sum. */
        public void add(int row, int column, double value) {
            if (count == rowOf.length) {
                rowOf = Arrays.copyOf(rowOf, 2 * count);
                columnOf = Arrays.copyOf(columnOf, 2 * count);
                valueOf = Arrays.copyOf(valueOf, 2 * count);
            }
            rowOf[count] = row;
            columnOf[count] = column;
            valueOf[count++] = value;
        }

        /** The matrix of that shape. Within a row, entries keep the order in which they came. */
        public SparseMatrix build(int rows, int columns) {
            int[] starts = new int[rows + 1];
            for (int k = 0; k < count; k++) {
                starts[rowOf[k] + 1]++;
            }
            for (int i = 0; i < rows; i++) {
                starts[i + 1] += starts[i];
            }
            int[] next = starts.clone();
            int[] indices = new int[count];
            double[] values = new double[count];
            for (int k = 0; k < count; k++) {
                int position = next[rowOf[k]]++;
                indices[position] = Objects.checkIndex(columnOf[k], columns);
                values[position] = valueOf[k];
            }
            return new SparseMatrix(columns, starts, indices, values);
        }
    }
}
