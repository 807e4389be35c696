package org.helmgrid.hmatrix;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** A block with all its entries, packed in strips. Immutable. */
final class DenseBlock extends NodeBlock {
    private static final int STRIP = StripLoops.STRIP;
    /** So many strips are still in the cache when their transpose is applied. */
    private static final int PANEL = 48 / STRIP;

    final int rows;
    final int columns;
    /** From one strip to the next. The transposed product takes four columns at a time, so it needs padding. */
    private final int stride;

    private final double[] strips;

    /** The matrix, with its first entry at that row and column of the node. */
    DenseBlock(Kind kind, int row, int column, ComplexMatrix matrix) {
        super(kind, row, column);
        rows = matrix.rows();
        columns = matrix.columns();
        stride = 2 * STRIP * (kind == Kind.MIRRORED ? (columns + 3) / 4 * 4 : columns);
        strips = new double[start(StripLoops.strips(rows))];
        double[] re = matrix.re();
        double[] im = matrix.im();
        for (int s = 0; s < StripLoops.strips(rows); s++) {
            int height = Math.min(STRIP, rows - s * STRIP);
            int at = start(s);
            for (int j = 0; j < length(s); j++) {
                for (int i = 0; i < height; i++) {
                    strips[at + 2 * STRIP * j + i] = re[s * STRIP + i + j * rows];
                    strips[at + 2 * STRIP * j + STRIP + i] = im[s * STRIP + i + j * rows];
                }
            }
        }
    }

    private int start(int strip) {
        return kind == Kind.SYMMETRIC ? STRIP * STRIP * strip * (strip + 1) : stride * strip;
    }

    private int length(int strip) {
        return kind == Kind.SYMMETRIC ? Math.min(columns, STRIP * (strip + 1)) : columns;
    }

    private int place(int i, int j) {
        return kind == Kind.SYMMETRIC && j > i ? place(j, i) : start(i / STRIP) + 2 * STRIP * j + i % STRIP;
    }

    @Override
    long bytes() {
        return 48 + 8L * strips.length;
    }

    Complex get(int i, int j) {
        int at = place(i, j);
        return new Complex(strips[at], strips[at + STRIP]);
    }

    @Override
    Complex form(double[] u, double[] w) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < columns; j++) {
            if (w[j] != 0) {
                sum = sum.plus(columnTimes(j, u).times(w[j]));
            }
        }
        return sum;
    }

    /** The product of a column with a real vector. */
    Complex columnTimes(int j, double[] u) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < rows; i++) {
            int at = place(i, j);
            re += u[i] * strips[at];
            im += u[i] * strips[at + STRIP];
        }
        return new Complex(re, im);
    }

    /** Copies a column to the start of the arrays. */
    void column(int j, double[] re, double[] im) {
        for (int i = 0; i < rows; i++) {
            int at = place(i, j);
            re[i] = strips[at];
            im[i] = strips[at + STRIP];
        }
    }

    @Override
    ComplexMatrix matrix() {
        ComplexMatrix matrix = new ComplexMatrix(rows, columns);
        double[] re = matrix.re();
        double[] im = matrix.im();
        for (int i = 0; i < rows; i++) {
            int at = start(i / STRIP) + i % STRIP;
            int count = kind == Kind.SYMMETRIC ? i + 1 : columns;
            for (int j = 0; j < count; j++) {
                re[i + j * rows] = strips[at + 2 * STRIP * j];
                im[i + j * rows] = strips[at + 2 * STRIP * j + STRIP];
            }
            for (int j = 0; kind == Kind.SYMMETRIC && j < i; j++) {
                re[j + i * rows] = re[i + j * rows];
                im[j + i * rows] = im[i + j * rows];
            }
        }
        return matrix;
    }

    @Override
    int scratch() {
        return 0;
    }

    /** The number of its strips. */
    int height() {
        return StripLoops.strips(rows);
    }

    /** y ← y + Bx, for some of the strips. */
    void addDirect(StripLoops loops, int first, int end, double[] v, int x, int y, int gap) {
        for (int s = first; s < end; s++) {
            loops.complexStrip(strips, start(s), length(s), v, x, y + s * STRIP, gap);
        }
    }

    /** y ← y + Bᵀx, for some of the strips of a mirrored block. */
    void addTransposed(StripLoops loops, int first, int end, double[] v, int x, int y, int gap) {
        for (int j = 0; j < columns; j += 4) {
            loops.complexTransposed(
                    strips, first * stride, end - first, stride, 0, j, v, x + first * STRIP, y + j, gap);
        }
    }

    @Override
    void addProduct(StripLoops loops, double[] v, int x, int y, int scratch, int gap) {
        int count = height();
        int step = start(1);
        for (int first = 0; first < count; first += PANEL) {
            int end = Math.min(count, first + PANEL);
            addDirect(loops, first, end, v, x + column, y + row, gap);
            if (kind == Kind.MIRRORED) {
                addTransposed(loops, first, end, v, x + row, y + column, gap);
            }
        }
        for (int s = 1; kind == Kind.SYMMETRIC && s < count; s++) {
            for (int j = (s - 1) * STRIP; j < s * STRIP; j += 4) {
                loops.complexTransposed(
                        strips, start(s), count - s, (s + 1) * step, step, j, v, x + s * STRIP, y + j, gap);
            }
        }
    }
}
