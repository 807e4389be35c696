package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.helmgrid.assembly.quadrature.Samples;

/** The inner loops on the Vector API. */
final class VectorProducts implements Products {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();

    @Override
    public void multiply(
            int m,
            int inner,
            int n,
            double[] a,
            int ai,
            int aRow,
            int aInner,
            double[] b,
            int bi,
            int bRow,
            double[] c,
            int ci) {
        int width = Products.padded(n);
        if (m >= 4) {
            for (int next = 0; next < m; next += 4) {
                // The last four may overlap those before, which costs less than single rows would.
                int i = Math.min(next, m - 4);
                fourRows(inner, n, a, ai + i * aRow, aRow, aInner, b, bi, bRow, c, ci + i * width, width);
            }
            return;
        }
        for (int i = 0; i < m; i++) {
            int from = ai + i * aRow;
            if (inner > 2) {
                fourRows(inner, n, a, from, 0, aInner, b, bi, bRow, c, ci + i * width, 0);
            } else {
                // The rule of a distant constant.
                twoTerms(
                        n,
                        a[from],
                        bi,
                        inner == 2 ? a[from + aInner] : 0,
                        bi + (inner - 1) * bRow,
                        b,
                        c,
                        ci + i * width);
            }
        }
    }

    /** Eight sums at a time keep both multipliers busy. What is left of a row, at most one vector, takes four. */
    private static void fourRows(
            int inner,
            int n,
            double[] a,
            int ai,
            int aRow,
            int aInner,
            double[] b,
            int bi,
            int bRow,
            double[] c,
            int ci,
            int width) {
        int j = 0;
        for (; j + STEP < n; j += 2 * STEP) {
            twoVectors(inner, a, ai, aRow, aInner, b, bi + j, bRow, c, ci + j, width);
        }
        if (j < n) {
            oneVector(inner, a, ai, aRow, aInner, b, bi + j, bRow, c, ci + j, width);
        }
    }

    private static void oneVector(
            int inner,
            double[] a,
            int ai,
            int aRow,
            int aInner,
            double[] b,
            int bi,
            int bRow,
            double[] c,
            int ci,
            int width) {
        DoubleVector c0 = DoubleVector.zero(SPECIES);
        DoubleVector c1 = c0;
        DoubleVector c2 = c0;
        DoubleVector c3 = c0;
        for (int k = 0, from = ai, at = bi; k < inner; k++, from += aInner, at += bRow) {
            DoubleVector row = DoubleVector.fromArray(SPECIES, b, at);
            c0 = row.fma(DoubleVector.broadcast(SPECIES, a[from]), c0);
            c1 = row.fma(DoubleVector.broadcast(SPECIES, a[from + aRow]), c1);
            c2 = row.fma(DoubleVector.broadcast(SPECIES, a[from + 2 * aRow]), c2);
            c3 = row.fma(DoubleVector.broadcast(SPECIES, a[from + 3 * aRow]), c3);
        }
        c0.intoArray(c, ci);
        c1.intoArray(c, ci + width);
        c2.intoArray(c, ci + 2 * width);
        c3.intoArray(c, ci + 3 * width);
    }

    private static void twoVectors(
            int inner,
            double[] a,
            int ai,
            int aRow,
            int aInner,
            double[] b,
            int bi,
            int bRow,
            double[] c,
            int ci,
            int width) {
        DoubleVector c0 = DoubleVector.zero(SPECIES);
        DoubleVector c1 = c0;
        DoubleVector c2 = c0;
        DoubleVector c3 = c0;
        DoubleVector d0 = c0;
        DoubleVector d1 = c0;
        DoubleVector d2 = c0;
        DoubleVector d3 = c0;
        for (int k = 0, from = ai, at = bi; k < inner; k++, from += aInner, at += bRow) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, b, at);
            DoubleVector right = DoubleVector.fromArray(SPECIES, b, at + STEP);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[from]);
            c0 = left.fma(factor, c0);
            d0 = right.fma(factor, d0);
            factor = DoubleVector.broadcast(SPECIES, a[from + aRow]);
            c1 = left.fma(factor, c1);
            d1 = right.fma(factor, d1);
            factor = DoubleVector.broadcast(SPECIES, a[from + 2 * aRow]);
            c2 = left.fma(factor, c2);
            d2 = right.fma(factor, d2);
            factor = DoubleVector.broadcast(SPECIES, a[from + 3 * aRow]);
            c3 = left.fma(factor, c3);
            d3 = right.fma(factor, d3);
        }
        c0.intoArray(c, ci);
        d0.intoArray(c, ci + STEP);
        c1.intoArray(c, ci + width);
        d1.intoArray(c, ci + width + STEP);
        c2.intoArray(c, ci + 2 * width);
        d2.intoArray(c, ci + 2 * width + STEP);
        c3.intoArray(c, ci + 3 * width);
        d3.intoArray(c, ci + 3 * width + STEP);
    }

    private static void twoTerms(
            int n, double first, int from, double second, int next, double[] b, double[] c, int ci) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, first);
        DoubleVector two = DoubleVector.broadcast(SPECIES, second);
        for (int j = 0; j < n; j += STEP) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, b, from + j).mul(one);
            DoubleVector.fromArray(SPECIES, b, next + j).fma(two, sum).intoArray(c, ci + j);
        }
    }

    @Override
    public void legendre(int count, double[] s, int degree, double[] table, int stride) {
        Arrays.fill(table, 0, count, 1);
        for (int k = 0; k < degree; k++) {
            nextLegendre(count, s, k / (k + 1.0), table, Math.max(0, k - 1) * stride, k * stride, (k + 1) * stride);
        }
    }

    private static void nextLegendre(
            int count, double[] s, double ratio, double[] table, int older, int old, int next) {
        DoubleVector slope = DoubleVector.broadcast(SPECIES, 2 + 2 * ratio);
        DoubleVector offset = DoubleVector.broadcast(SPECIES, -1 - ratio);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(SPECIES, s, i)
                    .fma(slope, offset)
                    .fma(
                            DoubleVector.fromArray(SPECIES, table, old + i),
                            DoubleVector.fromArray(SPECIES, table, older + i).mul(-ratio))
                    .intoArray(table, next + i);
        }
    }

    @Override
    public void distances(int count, double x, double y, Samples sources, Batch batch, int at) {
        for (int b = 0; b < count; b += STEP) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, sources.x, b).sub(x);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, sources.y, b).sub(y);
            dx.mul(dx).add(dy.mul(dy)).add(TINY).intoArray(batch.squared, at + b);
        }
    }

    @Override
    public void geometry(int count, double x, double y, double nx, double ny, Samples sources, Batch batch, int at) {
        for (int b = 0; b < count; b += STEP) {
            DoubleVector dx = DoubleVector.broadcast(SPECIES, x).sub(DoubleVector.fromArray(SPECIES, sources.x, b));
            DoubleVector dy = DoubleVector.broadcast(SPECIES, y).sub(DoubleVector.fromArray(SPECIES, sources.y, b));
            DoubleVector mx = DoubleVector.fromArray(SPECIES, sources.nx, b);
            DoubleVector my = DoubleVector.fromArray(SPECIES, sources.ny, b);
            dx.mul(dx).add(dy.mul(dy)).add(TINY).intoArray(batch.squared, at + b);
            dx.mul(nx).add(dy.mul(ny)).intoArray(batch.alongTest, at + b);
            dx.mul(mx).add(dy.mul(my)).intoArray(batch.alongSource, at + b);
            mx.mul(nx).add(my.mul(ny)).intoArray(batch.normals, at + b);
        }
    }

    @Override
    public void combine(int count, double[] f, Batch batch) {
        // Two passes, since the compiler gives up on a loop with too many vector operations.
        combineSlopes(count, f[4], f[5], f[6], f[7], batch);
        combineValues(count, f[0], f[1], f[2], f[3], f[8], f[9], batch);
    }

    private static void combineSlopes(
            int count, double testRe, double testIm, double sourceRe, double sourceIm, Batch batch) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector test = DoubleVector.fromArray(SPECIES, batch.alongTest, i);
            DoubleVector source = DoubleVector.fromArray(SPECIES, batch.alongSource, i);
            DoubleVector a = test.mul(testRe).add(source.mul(sourceRe));
            DoubleVector b = test.mul(testIm).add(source.mul(sourceIm));
            DoubleVector re = DoubleVector.fromArray(SPECIES, batch.slopeRe, i);
            DoubleVector im = DoubleVector.fromArray(SPECIES, batch.slopeIm, i);
            a.mul(re).sub(b.mul(im)).intoArray(batch.alongTest, i);
            a.mul(im).add(b.mul(re)).intoArray(batch.alongSource, i);
        }
    }

    private static void combineValues(
            int count,
            double plainRe,
            double plainIm,
            double waveRe,
            double waveIm,
            double slopeRe,
            double slopeIm,
            Batch batch) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector normals = DoubleVector.fromArray(SPECIES, batch.normals, i);
            DoubleVector a = normals.mul(waveRe).add(plainRe);
            DoubleVector b = normals.mul(waveIm).add(plainIm);
            DoubleVector re = DoubleVector.fromArray(SPECIES, batch.re, i);
            DoubleVector im = DoubleVector.fromArray(SPECIES, batch.im, i);
            a.mul(re)
                    .sub(b.mul(im))
                    .add(DoubleVector.fromArray(SPECIES, batch.alongTest, i))
                    .intoArray(batch.re, i);
            a.mul(im)
                    .add(b.mul(re))
                    .add(DoubleVector.fromArray(SPECIES, batch.alongSource, i))
                    .intoArray(batch.im, i);
            re.mul(slopeRe).sub(im.mul(slopeIm)).intoArray(batch.slopeRe, i);
            im.mul(slopeRe).add(re.mul(slopeIm)).intoArray(batch.slopeIm, i);
        }
    }
}
