package org.helmgrid.hmatrix;

import org.helmgrid.api.algebra.ComplexMatrix;

/** A dense real matrix by columns, and its products with complex ones. Mutable, and not synchronised. */
final class RealMatrix {
    final int rows;
    final int columns;
    final double[] values;

    RealMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        values = new double[Math.multiplyExact(rows, columns)];
    }

    /** A copy of those columns. */
    RealMatrix select(int[] chosen) {
        RealMatrix part = new RealMatrix(rows, chosen.length);
        for (int j = 0; j < chosen.length; j++) {
            System.arraycopy(values, chosen[j] * rows, part.values, j * rows, rows);
        }
        return part;
    }

    /** Adds a multiple of another matrix's column to one of this. */
    void addColumn(int column, double factor, RealMatrix other, int otherColumn) {
        for (int i = 0; i < rows; i++) {
            values[i + column * rows] += factor * other.values[i + otherColumn * rows];
        }
    }

    RealMatrix transpose() {
        RealMatrix transpose = new RealMatrix(columns, rows);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                transpose.values[j + i * columns] = values[i + j * rows];
            }
        }
        return transpose;
    }

    /** this · B. */
    RealMatrix times(RealMatrix b, LoopChoice loops) {
        RealMatrix product = new RealMatrix(rows, b.columns);
        multiply(loops, rows, b.columns, columns, values, b.values, product.values);
        return product;
    }

    /** C ← C + this · B. Returns C. */
    ComplexMatrix addTimes(ComplexMatrix b, ComplexMatrix c, LoopChoice loops) {
        multiply(loops, rows, b.columns(), columns, values, b.re(), c.re());
        multiply(loops, rows, b.columns(), columns, values, b.im(), c.im());
        return c;
    }

    /** C ← C + A · this. Returns C. */
    ComplexMatrix addAfter(ComplexMatrix a, ComplexMatrix c, LoopChoice loops) {
        multiply(loops, a.rows(), columns, rows, a.re(), values, c.re());
        multiply(loops, a.rows(), columns, rows, a.im(), values, c.im());
        return c;
    }

    private static void multiply(
            LoopChoice loops, int rows, int columns, int inner, double[] a, double[] b, double[] c) {
        loops.forMultiplications((long) rows * columns * inner / 2).multiply(rows, columns, inner, a, b, 1, inner, c);
    }
}
