package org.helmgrid.hmatrix;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** A dense complex block of a node's own matrix, packed in strips. Immutable. */
final class Block {
    private static final int STRIP = Loops.STRIP;
    /** So many strips are still in the cache when their transpose is applied. */
    private static final int PANEL = 48 / STRIP;

    /** What a block stands for. */
    enum Kind {
        /** Itself alone. */
        PLAIN,
        /** Itself, and its transpose on the other side of the diagonal. */
        MIRRORED,
        /** A symmetric block on the diagonal, of which each strip is stored as far as the diagonal. */
        SYMMETRIC
    }

    final Kind kind;
    final int row;
    final int column;
    final int rows;
    final int columns;
    /** From one strip to the next. The transposed product takes four columns at a time, so it needs padding. */
    private final int stride;

    private final double[] strips;

    /** The matrix, with its first entry at that row and column of the node. */
    Block(Kind kind, int row, int column, ComplexMatrix matrix) {
        this.kind = kind;
        this.row = row;
        this.column = column;
        rows = matrix.rows();
        columns = matrix.columns();
        stride = 2 * STRIP * (kind == Kind.MIRRORED ? (columns + 3) / 4 * 4 : columns);
        strips = new double[start(Loops.strips(rows))];
        double[] re = matrix.re();
        double[] im = matrix.im();
        for (int s = 0; s < Loops.strips(rows); s++) {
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

    /** The block that is a leaf's whole matrix. */
    static Block diagonal(ComplexMatrix matrix, boolean symmetric) {
        return new Block(symmetric ? Kind.SYMMETRIC : Kind.PLAIN, 0, 0, matrix);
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

    long bytes() {
        return 48 + 8L * strips.length;
    }

    Complex get(int i, int j) {
        int at = place(i, j);
        return new Complex(strips[at], strips[at + STRIP]);
    }

    /** uᵀBw, for real u and w. */
    Complex form(double[] u, double[] w) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < columns; j++) {
            for (int i = 0; w[j] != 0 && i < rows; i++) {
                int at = place(i, j);
                re += u[i] * w[j] * strips[at];
                im += u[i] * w[j] * strips[at + STRIP];
            }
        }
        return new Complex(re, im);
    }

    /** The entries, unpacked. */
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

    /** Adds its share of the node's product to y, for vectors laid out as in {@link Loops}. */
    void addProduct(Loops loops, double[] v, int x, int y, int gap) {
        int count = Loops.strips(rows);
        int step = start(1);
        for (int first = 0; first < count; first += PANEL) {
            int end = Math.min(count, first + PANEL);
            for (int s = first; s < end; s++) {
                loops.complexStrip(strips, start(s), length(s), v, x + column, y + row + s * STRIP, gap);
            }
            for (int j = 0; kind == Kind.MIRRORED && j < columns; j += 4) {
                loops.complexTransposed(
                        strips, first * step, end - first, step, 0, j, v, x + row + first * STRIP, y + column + j, gap);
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
