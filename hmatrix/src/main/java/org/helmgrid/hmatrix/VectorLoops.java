package org.helmgrid.hmatrix;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops with one strip to a vector. Loaded only through {@link FastestLoops}. */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;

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
            double[] a, int at, int strips, int step, int growth, int from, int to, double[] v, int x, int y, int gap) {
        for (int j = from; j < to; j++) {
            DoubleVector reRe = DoubleVector.zero(SPECIES);
            DoubleVector reIm = reRe;
            DoubleVector imRe = reRe;
            DoubleVector imIm = reRe;
            int p = at + 2 * STRIP * j;
            for (int s = 0; s < strips; s++) {
                DoubleVector aRe = DoubleVector.fromArray(SPECIES, a, p);
                DoubleVector aIm = DoubleVector.fromArray(SPECIES, a, p + STRIP);
                DoubleVector re = DoubleVector.fromArray(SPECIES, v, x + s * STRIP);
                DoubleVector im = DoubleVector.fromArray(SPECIES, v, x + gap + s * STRIP);
                reRe = aRe.fma(re, reRe);
                reIm = aRe.fma(im, reIm);
                imRe = aIm.fma(re, imRe);
                imIm = aIm.fma(im, imIm);
                p += step + s * growth;
            }
            v[y + j] += reRe.sub(imIm).reduceLanes(VectorOperators.ADD);
            v[y + gap + j] += reIm.add(imRe).reduceLanes(VectorOperators.ADD);
        }
    }

    @Override
    public void real(double[] a, int strips, int columns, double[] v, int x, int y, int gap) {
        for (int s = 0; s < strips; s++) {
            DoubleVector re = DoubleVector.zero(SPECIES);
            DoubleVector im = re;
            int start = s * columns * STRIP;
            for (int j = 0; j < columns; j++) {
                DoubleVector column = DoubleVector.fromArray(SPECIES, a, start + j * STRIP);
                re = column.fma(DoubleVector.broadcast(SPECIES, v[x + j]), re);
                im = column.fma(DoubleVector.broadcast(SPECIES, v[x + gap + j]), im);
            }
            re.intoArray(v, y + s * STRIP);
            im.intoArray(v, y + gap + s * STRIP);
        }
    }

    @Override
    public void realTransposed(double[] a, int strips, int columns, double[] v, int x, int y, int gap) {
        for (int j = 0; j < columns; j++) {
            DoubleVector re = DoubleVector.zero(SPECIES);
            DoubleVector im = re;
            for (int s = 0; s < strips; s++) {
                DoubleVector column = DoubleVector.fromArray(SPECIES, a, (s * columns + j) * STRIP);
                re = column.fma(DoubleVector.fromArray(SPECIES, v, x + s * STRIP), re);
                im = column.fma(DoubleVector.fromArray(SPECIES, v, x + gap + s * STRIP), im);
            }
            v[y + j] = re.reduceLanes(VectorOperators.ADD);
            v[y + gap + j] = im.reduceLanes(VectorOperators.ADD);
        }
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
        for (int i = 0; i < whole; i += STRIP) {
            for (int j = 0; j < columns; j += 4) {
                tile(i, j, rows, columns, inner, a, b, down, across, c);
            }
        }
        ScalarLoops.multiplyRows(whole, rows, columns, inner, a, b, down, across, c);
    }

    /** One strip of four columns of C. Columns past the last repeat it, and store the same values again. */
    private static void tile(
            int i, int j, int rows, int columns, int inner, double[] a, double[] b, int down, int across, double[] c) {
        int j1 = Math.min(j + 1, columns - 1);
        int j2 = Math.min(j + 2, columns - 1);
        int j3 = Math.min(j + 3, columns - 1);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, i + j * rows);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, i + j1 * rows);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, i + j2 * rows);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, i + j3 * rows);
        for (int l = 0; l < inner; l++) {
            DoubleVector column = DoubleVector.fromArray(SPECIES, a, i + l * rows);
            c0 = column.fma(DoubleVector.broadcast(SPECIES, b[l * down + j * across]), c0);
            c1 = column.fma(DoubleVector.broadcast(SPECIES, b[l * down + j1 * across]), c1);
            c2 = column.fma(DoubleVector.broadcast(SPECIES, b[l * down + j2 * across]), c2);
            c3 = column.fma(DoubleVector.broadcast(SPECIES, b[l * down + j3 * across]), c3);
        }
        c0.intoArray(c, i + j * rows);
        c1.intoArray(c, i + j1 * rows);
        c2.intoArray(c, i + j2 * rows);
        c3.intoArray(c, i + j3 * rows);
    }
}
