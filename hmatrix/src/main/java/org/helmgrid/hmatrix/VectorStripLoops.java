package org.helmgrid.hmatrix;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops with one strip to a vector. Loaded only through {@link LoopChoice}. */
final class VectorStripLoops implements StripLoops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    static int lanes() {
        return SPECIES.length();
    }

    @Override
    public void complexStrip(double[] a, int at, int columns, double[] v, int x, int y, int gap) {
        DoubleVector reRe = DoubleVector.fromArray(SPECIES, v, y);
        DoubleVector reIm = DoubleVector.fromArray(SPECIES, v, y + gap);
        DoubleVector imRe = DoubleVector.zero(SPECIES);
        DoubleVector imIm = imRe;
        for (int j = 0; j < columns; j++) {
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, a, at + 2 * STRIP * j);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, a, at + 2 * STRIP * j + STRIP);
            DoubleVector re = DoubleVector.broadcast(SPECIES, v[x + j]);
            DoubleVector im = DoubleVector.broadcast(SPECIES, v[x + gap + j]);
            reRe = aRe.fma(re, reRe);
            reIm = aRe.fma(im, reIm);
            imRe = aIm.fma(re, imRe);
            imIm = aIm.fma(im, imIm);
        }
        reRe.sub(imIm).intoArray(v, y);
        reIm.add(imRe).intoArray(v, y + gap);
    }

    @Override
    public void complexTransposed(
            double[] a, int at, int strips, int step, int growth, int column, double[] v, int x, int y, int gap) {
        DoubleVector re0 = DoubleVector.zero(SPECIES);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        DoubleVector re2 = re0;
        DoubleVector im2 = re0;
        DoubleVector re3 = re0;
        DoubleVector im3 = re0;

        int p = at + 2 * STRIP * column;
        for (int s = 0; s < strips; s++) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, v, x + s * STRIP);
            DoubleVector im = DoubleVector.fromArray(SPECIES, v, x + gap + s * STRIP);
            DoubleVector minusIm = im.neg();
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, a, p);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, a, p + STRIP);
            re0 = aRe.fma(re, aIm.fma(minusIm, re0));
            im0 = aRe.fma(im, aIm.fma(re, im0));
            aRe = DoubleVector.fromArray(SPECIES, a, p + 2 * STRIP);
            aIm = DoubleVector.fromArray(SPECIES, a, p + 3 * STRIP);
            re1 = aRe.fma(re, aIm.fma(minusIm, re1));
            im1 = aRe.fma(im, aIm.fma(re, im1));
            aRe = DoubleVector.fromArray(SPECIES, a, p + 4 * STRIP);
            aIm = DoubleVector.fromArray(SPECIES, a, p + 5 * STRIP);
            re2 = aRe.fma(re, aIm.fma(minusIm, re2));
            im2 = aRe.fma(im, aIm.fma(re, im2));
            aRe = DoubleVector.fromArray(SPECIES, a, p + 6 * STRIP);
            aIm = DoubleVector.fromArray(SPECIES, a, p + 7 * STRIP);
            re3 = aRe.fma(re, aIm.fma(minusIm, re3));
            im3 = aRe.fma(im, aIm.fma(re, im3));
            p += step + s * growth;
        }
        v[y] += re0.reduceLanes(VectorOperators.ADD);
        v[y + gap] += im0.reduceLanes(VectorOperators.ADD);
        v[y + 1] += re1.reduceLanes(VectorOperators.ADD);
        v[y + gap + 1] += im1.reduceLanes(VectorOperators.ADD);
        v[y + 2] += re2.reduceLanes(VectorOperators.ADD);
        v[y + gap + 2] += im2.reduceLanes(VectorOperators.ADD);
        v[y + 3] += re3.reduceLanes(VectorOperators.ADD);
        v[y + gap + 3] += im3.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public void real(double[] a, int strips, int columns, double[] v, int x, int y, int gap) {
        for (int s = 0; s < strips; s += 2) {
            // An odd last strip is computed twice.
            realPair(a, s, Math.min(s + 1, strips - 1), columns, v, x, y, gap);
        }
    }

    private static void realPair(double[] a, int first, int second, int columns, double[] v, int x, int y, int gap) {
        DoubleVector re0 = DoubleVector.zero(SPECIES);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        int p = first * columns * STRIP;
        int q = second * columns * STRIP;
        for (int j = 0; j < columns; j++) {
            DoubleVector re = DoubleVector.broadcast(SPECIES, v[x + j]);
            DoubleVector im = DoubleVector.broadcast(SPECIES, v[x + gap + j]);
            DoubleVector upper = DoubleVector.fromArray(SPECIES, a, p + j * STRIP);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, a, q + j * STRIP);
            re0 = upper.fma(re, re0);
            im0 = upper.fma(im, im0);
            re1 = lower.fma(re, re1);
            im1 = lower.fma(im, im1);
        }
        re0.intoArray(v, y + first * STRIP);
        im0.intoArray(v, y + gap + first * STRIP);
        re1.intoArray(v, y + second * STRIP);
        im1.intoArray(v, y + gap + second * STRIP);
    }

    @Override
    public void realTransposed(double[] a, int strips, int columns, int column, double[] v, int x, int y, int gap) {
        DoubleVector re0 = DoubleVector.zero(SPECIES);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        DoubleVector re2 = re0;
        DoubleVector im2 = re0;
        DoubleVector re3 = re0;
        DoubleVector im3 = re0;

        for (int s = 0; s < strips; s++) {
            int p = (s * columns + column) * STRIP;
            DoubleVector re = DoubleVector.fromArray(SPECIES, v, x + s * STRIP);
            DoubleVector im = DoubleVector.fromArray(SPECIES, v, x + gap + s * STRIP);
            DoubleVector part = DoubleVector.fromArray(SPECIES, a, p);
            re0 = part.fma(re, re0);
            im0 = part.fma(im, im0);
            part = DoubleVector.fromArray(SPECIES, a, p + STRIP);
            re1 = part.fma(re, re1);
            im1 = part.fma(im, im1);
            part = DoubleVector.fromArray(SPECIES, a, p + 2 * STRIP);
            re2 = part.fma(re, re2);
            im2 = part.fma(im, im2);
            part = DoubleVector.fromArray(SPECIES, a, p + 3 * STRIP);
            re3 = part.fma(re, re3);
            im3 = part.fma(im, im3);
        }
        v[y] = re0.reduceLanes(VectorOperators.ADD);
        v[y + gap] = im0.reduceLanes(VectorOperators.ADD);
        v[y + 1] = re1.reduceLanes(VectorOperators.ADD);
        v[y + gap + 1] = im1.reduceLanes(VectorOperators.ADD);
        v[y + 2] = re2.reduceLanes(VectorOperators.ADD);
        v[y + gap + 2] = im2.reduceLanes(VectorOperators.ADD);
        v[y + 3] = re3.reduceLanes(VectorOperators.ADD);
        v[y + gap + 3] = im3.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public void project(double[] a, int height, int pivot, int first, double[] components, int at, double[] squares) {
        measure(a, height, pivot * height, first * height, components, at + first);
        subtract(a, height, pivot * height, first, components, at, squares);
        subtract(a, height, pivot * height, first + 2, components, at, squares);
    }

    private static void measure(double[] a, int height, int q, int p, double[] components, int at) {
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (int i = 0; i < height; i += STRIP) {
            DoubleVector unit = DoubleVector.fromArray(SPECIES, a, q + i);
            sum0 = DoubleVector.fromArray(SPECIES, a, p + i).fma(unit, sum0);
            sum1 = DoubleVector.fromArray(SPECIES, a, p + height + i).fma(unit, sum1);
            sum2 = DoubleVector.fromArray(SPECIES, a, p + 2 * height + i).fma(unit, sum2);
            sum3 = DoubleVector.fromArray(SPECIES, a, p + 3 * height + i).fma(unit, sum3);
        }
        components[at] = sum0.reduceLanes(VectorOperators.ADD);
        components[at + 1] = sum1.reduceLanes(VectorOperators.ADD);
        components[at + 2] = sum2.reduceLanes(VectorOperators.ADD);
        components[at + 3] = sum3.reduceLanes(VectorOperators.ADD);
    }

    private static void subtract(double[] a, int height, int q, int j, double[] components, int at, double[] squares) {
        DoubleVector factor0 = DoubleVector.broadcast(SPECIES, -components[at + j]);
        DoubleVector factor1 = DoubleVector.broadcast(SPECIES, -components[at + j + 1]);
        DoubleVector square0 = DoubleVector.zero(SPECIES);
        DoubleVector square1 = square0;
        int p = j * height;
        for (int i = 0; i < height; i += STRIP) {
            DoubleVector unit = DoubleVector.fromArray(SPECIES, a, q + i);
            DoubleVector rest0 = unit.fma(factor0, DoubleVector.fromArray(SPECIES, a, p + i));
            DoubleVector rest1 = unit.fma(factor1, DoubleVector.fromArray(SPECIES, a, p + height + i));
            rest0.intoArray(a, p + i);
            rest1.intoArray(a, p + height + i);
            square0 = rest0.fma(rest0, square0);
            square1 = rest1.fma(rest1, square1);
        }
        squares[j] = square0.reduceLanes(VectorOperators.ADD);
        squares[j + 1] = square1.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public void multiply(int rows, int columns, int inner, double[] a, double[] b, int down, int across, double[] c) {
        int whole = rows / STRIP * STRIP;
        for (int i = 0; i < whole; i += 2 * STRIP) {
            for (int j = 0; j < columns; j += 4) {
                tile(i, Math.min(i + STRIP, whole - STRIP), j, rows, columns, inner, a, b, down, across, c);
            }
        }
        ScalarStripLoops.multiplyRows(whole, rows, columns, inner, a, b, down, across, c);
    }

    /** Two strips of four columns of C. Strips and columns past the last repeat it, and store the same values again. */
    private static void tile(
            int i,
            int i1,
            int j,
            int rows,
            int columns,
            int inner,
            double[] a,
            double[] b,
            int down,
            int across,
            double[] c) {
        int j1 = Math.min(j + 1, columns - 1);
        int j2 = Math.min(j + 2, columns - 1);
        int j3 = Math.min(j + 3, columns - 1);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, i + j * rows);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, i + j1 * rows);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, i + j2 * rows);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, i + j3 * rows);
        DoubleVector d0 = DoubleVector.fromArray(SPECIES, c, i1 + j * rows);
        DoubleVector d1 = DoubleVector.fromArray(SPECIES, c, i1 + j1 * rows);
        DoubleVector d2 = DoubleVector.fromArray(SPECIES, c, i1 + j2 * rows);
        DoubleVector d3 = DoubleVector.fromArray(SPECIES, c, i1 + j3 * rows);
        for (int l = 0; l < inner; l++) {
            DoubleVector upper = DoubleVector.fromArray(SPECIES, a, i + l * rows);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, a, i1 + l * rows);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, b[l * down + j * across]);
            c0 = upper.fma(factor, c0);
            d0 = lower.fma(factor, d0);
            factor = DoubleVector.broadcast(SPECIES, b[l * down + j1 * across]);
            c1 = upper.fma(factor, c1);
            d1 = lower.fma(factor, d1);
            factor = DoubleVector.broadcast(SPECIES, b[l * down + j2 * across]);
            c2 = upper.fma(factor, c2);
            d2 = lower.fma(factor, d2);
            factor = DoubleVector.broadcast(SPECIES, b[l * down + j3 * across]);
            c3 = upper.fma(factor, c3);
            d3 = lower.fma(factor, d3);
        }
        c0.intoArray(c, i + j * rows);
        c1.intoArray(c, i + j1 * rows);
        c2.intoArray(c, i + j2 * rows);
        c3.intoArray(c, i + j3 * rows);
        d0.intoArray(c, i1 + j * rows);
        d1.intoArray(c, i1 + j1 * rows);
        d2.intoArray(c, i1 + j2 * rows);
        d3.intoArray(c, i1 + j3 * rows);
    }
}
