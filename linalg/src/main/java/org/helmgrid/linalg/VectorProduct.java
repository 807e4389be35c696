package org.helmgrid.linalg;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * The product on vector instructions. A is packed to stay in the second cache and four columns of B in the first, while a
 * tile of C stays in registers. This class loads only where the vector module is present.
 */
final class VectorProduct implements MatrixProduct {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** A tile two vectors tall takes 24 registers, and processors with four lanes have only 16. */
    private static final boolean TALL = LANES != 4;

    private static final int TILE_ROWS = TALL ? 2 * LANES : LANES;
    private static final int TILE_COLUMNS = 4;
    /** With the depth and the width, the pieces of A and B that are packed at once, so that they stay in the caches. */
    private static final int HEIGHT = Math.max(96, TILE_ROWS);

    private static final int DEPTH = 192;
    private static final int WIDTH = 768;
    private static final ThreadLocal<Buffers> BUFFERS = ThreadLocal.withInitial(Buffers::new);

    private static final class Buffers {
        final double[] a = new double[2 * (HEIGHT + TILE_ROWS) * DEPTH];
        final Submatrix edge = Submatrix.of(new ComplexMatrix(TILE_ROWS, TILE_COLUMNS));
        double[] b = new double[0];
    }

    @Override
    public void add(double factor, Submatrix a, Submatrix b, Submatrix c) {
        if (c.columns < TILE_COLUMNS) {
            addColumns(factor, a, b, c);
            return;
        }
        Buffers buffers = BUFFERS.get();
        int layers = (a.columns + DEPTH - 1) / DEPTH;
        for (int column = 0; column < c.columns; column += WIDTH) {
            int width = Math.min(WIDTH, c.columns - column);
            for (int layer = 0; layer < layers; layer++) {
                int p = MatrixProduct.cut(a.columns, layer, layers, 1);
                int depth = MatrixProduct.cut(a.columns, layer + 1, layers, 1) - p;
                packB(factor, b.part(p, depth, column, width), buffers);
                for (int row = 0; row < c.rows; row += HEIGHT) {
                    int height = Math.min(HEIGHT, c.rows - row);
                    packA(a.part(row, height, p, depth), buffers.a);
                    addPacked(depth, buffers, c.part(row, height, column, width));
                }
            }
        }
    }

    private static void packA(Submatrix a, double[] packed) {
        for (int p = 0; p < a.columns; p++) {
            for (int i = 0; i < a.rows; i += TILE_ROWS) {
                int to = 2 * (i * a.columns + p * TILE_ROWS);
                int height = Math.min(TILE_ROWS, a.rows - i);
                // Rows past the edge keep stale values, whose products are never read.
                System.arraycopy(a.re, a.at(i, p), packed, to, height);
                System.arraycopy(a.im, a.at(i, p), packed, to + TILE_ROWS, height);
            }
        }
    }

    private static void packB(double factor, Submatrix b, Buffers buffers) {
        int needed = 2 * b.rows * (b.columns + TILE_COLUMNS);
        if (buffers.b.length < needed) {
            buffers.b = new double[Math.min(2 * needed, 2 * DEPTH * (WIDTH + TILE_COLUMNS))];
        }
        double[] packed = buffers.b;
        for (int j = 0; j < b.columns; j++) {
            int to = 2 * (j / TILE_COLUMNS * TILE_COLUMNS * b.rows + j % TILE_COLUMNS);
            int from = b.at(0, j);
            for (int p = 0; p < b.rows; p++) {
                packed[to + 2 * TILE_COLUMNS * p] = factor * b.re[from + p];
                packed[to + 2 * TILE_COLUMNS * p + 1] = factor * b.im[from + p];
            }
        }
    }

    private static void addPacked(int depth, Buffers buffers, Submatrix c) {
        for (int j = 0; j < c.columns; j += TILE_COLUMNS) {
            int width = Math.min(TILE_COLUMNS, c.columns - j);
            for (int i = 0; i < c.rows; i += TILE_ROWS) {
                int height = Math.min(TILE_ROWS, c.rows - i);
                if (height == TILE_ROWS && width == TILE_COLUMNS) {
                    tile(depth, buffers.a, 2 * i * depth, buffers.b, 2 * j * depth, c, c.at(i, j));
                } else {
                    Submatrix edge = buffers.edge;
                    Arrays.fill(edge.re, 0);
                    Arrays.fill(edge.im, 0);
                    tile(depth, buffers.a, 2 * i * depth, buffers.b, 2 * j * depth, edge, 0);
                    addEdge(edge, c.part(i, height, j, width));
                }
            }
        }
    }

    private static void addEdge(Submatrix edge, Submatrix c) {
        for (int j = 0; j < c.columns; j++) {
            for (int i = 0; i < c.rows; i++) {
                c.re[c.at(i, j)] += edge.re[i + j * TILE_ROWS];
                c.im[c.at(i, j)] += edge.im[i + j * TILE_ROWS];
            }
        }
    }

    /** Written out in full, because a vector that crosses a call which the JIT does not inline is boxed. */
    private static void tile(int depth, double[] a, int aStart, double[] b, int bStart, Submatrix c, int at) {
        double[] re = c.re;
        double[] im = c.im;
        int stride = c.stride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector topRe0 = DoubleVector.fromArray(SPECIES, re, at);
        DoubleVector topIm0 = DoubleVector.fromArray(SPECIES, im, at);
        DoubleVector lowRe0 = TALL ? DoubleVector.fromArray(SPECIES, re, at + LANES) : zero;
        DoubleVector lowIm0 = TALL ? DoubleVector.fromArray(SPECIES, im, at + LANES) : zero;
        DoubleVector topRe1 = DoubleVector.fromArray(SPECIES, re, at + stride);
        DoubleVector topIm1 = DoubleVector.fromArray(SPECIES, im, at + stride);
        DoubleVector lowRe1 = TALL ? DoubleVector.fromArray(SPECIES, re, at + stride + LANES) : zero;
        DoubleVector lowIm1 = TALL ? DoubleVector.fromArray(SPECIES, im, at + stride + LANES) : zero;
        DoubleVector topRe2 = DoubleVector.fromArray(SPECIES, re, at + 2 * stride);
        DoubleVector topIm2 = DoubleVector.fromArray(SPECIES, im, at + 2 * stride);
        DoubleVector lowRe2 = TALL ? DoubleVector.fromArray(SPECIES, re, at + 2 * stride + LANES) : zero;
        DoubleVector lowIm2 = TALL ? DoubleVector.fromArray(SPECIES, im, at + 2 * stride + LANES) : zero;
        DoubleVector topRe3 = DoubleVector.fromArray(SPECIES, re, at + 3 * stride);
        DoubleVector topIm3 = DoubleVector.fromArray(SPECIES, im, at + 3 * stride);
        DoubleVector lowRe3 = TALL ? DoubleVector.fromArray(SPECIES, re, at + 3 * stride + LANES) : zero;
        DoubleVector lowIm3 = TALL ? DoubleVector.fromArray(SPECIES, im, at + 3 * stride + LANES) : zero;
        for (int p = 0; p < depth; p++) {
            int i = aStart + 2 * TILE_ROWS * p;
            int j = bStart + 2 * TILE_COLUMNS * p;
            DoubleVector topRe = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector topIm = DoubleVector.fromArray(SPECIES, a, i + TILE_ROWS);
            DoubleVector topNegated = topIm.neg();
            DoubleVector lowRe = TALL ? DoubleVector.fromArray(SPECIES, a, i + LANES) : zero;
            DoubleVector lowIm = TALL ? DoubleVector.fromArray(SPECIES, a, i + TILE_ROWS + LANES) : zero;
            DoubleVector lowNegated = lowIm.neg();
            DoubleVector u = DoubleVector.broadcast(SPECIES, b[j]);
            DoubleVector v = DoubleVector.broadcast(SPECIES, b[j + 1]);
            topRe0 = topNegated.fma(v, topRe.fma(u, topRe0));
            topIm0 = topRe.fma(v, topIm.fma(u, topIm0));
            if (TALL) {
                lowRe0 = lowNegated.fma(v, lowRe.fma(u, lowRe0));
                lowIm0 = lowRe.fma(v, lowIm.fma(u, lowIm0));
            }
            u = DoubleVector.broadcast(SPECIES, b[j + 2]);
            v = DoubleVector.broadcast(SPECIES, b[j + 3]);
            topRe1 = topNegated.fma(v, topRe.fma(u, topRe1));
            topIm1 = topRe.fma(v, topIm.fma(u, topIm1));
            if (TALL) {
                lowRe1 = lowNegated.fma(v, lowRe.fma(u, lowRe1));
                lowIm1 = lowRe.fma(v, lowIm.fma(u, lowIm1));
            }
            u = DoubleVector.broadcast(SPECIES, b[j + 4]);
            v = DoubleVector.broadcast(SPECIES, b[j + 5]);
            topRe2 = topNegated.fma(v, topRe.fma(u, topRe2));
            topIm2 = topRe.fma(v, topIm.fma(u, topIm2));
            if (TALL) {
                lowRe2 = lowNegated.fma(v, lowRe.fma(u, lowRe2));
                lowIm2 = lowRe.fma(v, lowIm.fma(u, lowIm2));
            }
            u = DoubleVector.broadcast(SPECIES, b[j + 6]);
            v = DoubleVector.broadcast(SPECIES, b[j + 7]);
            topRe3 = topNegated.fma(v, topRe.fma(u, topRe3));
            topIm3 = topRe.fma(v, topIm.fma(u, topIm3));
            if (TALL) {
                lowRe3 = lowNegated.fma(v, lowRe.fma(u, lowRe3));
                lowIm3 = lowRe.fma(v, lowIm.fma(u, lowIm3));
            }
        }
        topRe0.intoArray(re, at);
        topIm0.intoArray(im, at);
        topRe1.intoArray(re, at + stride);
        topIm1.intoArray(im, at + stride);
        topRe2.intoArray(re, at + 2 * stride);
        topIm2.intoArray(im, at + 2 * stride);
        topRe3.intoArray(re, at + 3 * stride);
        topIm3.intoArray(im, at + 3 * stride);
        if (TALL) {
            lowRe0.intoArray(re, at + LANES);
            lowIm0.intoArray(im, at + LANES);
            lowRe1.intoArray(re, at + stride + LANES);
            lowIm1.intoArray(im, at + stride + LANES);
            lowRe2.intoArray(re, at + 2 * stride + LANES);
            lowIm2.intoArray(im, at + 2 * stride + LANES);
            lowRe3.intoArray(re, at + 3 * stride + LANES);
            lowIm3.intoArray(im, at + 3 * stride + LANES);
        }
    }

    /** Too few columns to repay packing: A streams past once, four of its columns at a time. */
    private static void addColumns(double factor, Submatrix a, Submatrix b, Submatrix c) {
        int rows = SPECIES.loopBound(c.rows);
        for (int p = 0; p < a.columns; p += 4) {
            for (int j = 0; j < c.columns; j++) {
                addFour(factor, a, p, b, b.at(0, j), c, c.at(0, j), rows);
            }
        }
        for (int j = 0; rows < c.rows && j < c.columns; j++) {
            ScalarProduct.addColumn(factor, a, b, c, j, rows);
        }
    }

    private static void addFour(double factor, Submatrix a, int p, Submatrix b, int x, Submatrix c, int y, int rows) {
        // Columns past the last repeat it, at weight zero. A branch here would cost a recompilation when first taken.
        int last = a.columns - 1;
        int a0 = a.at(0, p);
        DoubleVector u0 = DoubleVector.broadcast(SPECIES, factor * b.re[x + p]);
        DoubleVector v0 = DoubleVector.broadcast(SPECIES, factor * b.im[x + p]);
        int p1 = Math.min(p + 1, last);
        int a1 = a.at(0, p1);
        DoubleVector u1 = DoubleVector.broadcast(SPECIES, factor * (p1 - p) * b.re[x + p1]);
        DoubleVector v1 = DoubleVector.broadcast(SPECIES, factor * (p1 - p) * b.im[x + p1]);
        int p2 = Math.min(p + 2, last);
        int a2 = a.at(0, p2);
        DoubleVector u2 = DoubleVector.broadcast(SPECIES, factor * (p2 - p1) * b.re[x + p2]);
        DoubleVector v2 = DoubleVector.broadcast(SPECIES, factor * (p2 - p1) * b.im[x + p2]);
        int p3 = Math.min(p + 3, last);
        int a3 = a.at(0, p3);
        DoubleVector u3 = DoubleVector.broadcast(SPECIES, factor * (p3 - p2) * b.re[x + p3]);
        DoubleVector v3 = DoubleVector.broadcast(SPECIES, factor * (p3 - p2) * b.im[x + p3]);
        for (int i = 0; i < rows; i += LANES) {
            DoubleVector sumRe = DoubleVector.fromArray(SPECIES, c.re, y + i);
            DoubleVector sumIm = DoubleVector.fromArray(SPECIES, c.im, y + i);
            DoubleVector re = DoubleVector.fromArray(SPECIES, a.re, a0 + i);
            DoubleVector im = DoubleVector.fromArray(SPECIES, a.im, a0 + i);
            sumRe = im.neg().fma(v0, re.fma(u0, sumRe));
            sumIm = re.fma(v0, im.fma(u0, sumIm));
            re = DoubleVector.fromArray(SPECIES, a.re, a1 + i);
            im = DoubleVector.fromArray(SPECIES, a.im, a1 + i);
            sumRe = im.neg().fma(v1, re.fma(u1, sumRe));
            sumIm = re.fma(v1, im.fma(u1, sumIm));
            re = DoubleVector.fromArray(SPECIES, a.re, a2 + i);
            im = DoubleVector.fromArray(SPECIES, a.im, a2 + i);
            sumRe = im.neg().fma(v2, re.fma(u2, sumRe));
            sumIm = re.fma(v2, im.fma(u2, sumIm));
            re = DoubleVector.fromArray(SPECIES, a.re, a3 + i);
            im = DoubleVector.fromArray(SPECIES, a.im, a3 + i);
            sumRe = im.neg().fma(v3, re.fma(u3, sumRe));
            sumIm = re.fma(v3, im.fma(u3, sumIm));
            sumRe.intoArray(c.re, y + i);
            sumIm.intoArray(c.im, y + i);
        }
    }
}
