package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import org.helmgrid.assembly.quadrature.Samples;

/** The inner loops without the vector module. */
final class ScalarProducts implements Products {
    static void exercise(Products form) {
        Batch batch = new Batch();
        batch.reserve(64);
        Samples sources = new Samples();
        for (int i = 0; i < 4; i++) {
            form.distances(60, 1, 2, sources, batch, 0);
            form.geometry(60, 1, 2, 1, 0, sources, batch, 0);
            form.combine(60, new double[10], batch);
            form.legendre(20, sources.s, i, batch.normals, 24);
            form.multiply(i == 3 ? 5 : 2, 1 + i, 20, batch.re, 0, 1, 5, batch.im, 0, 20, batch.squared, 0);
        }
    }

    @Override
    public void legendre(int count, double[] s, int degree, double[] table, int stride) {
        Arrays.fill(table, 0, count, 1);
        for (int k = 0; k < degree; k++) {
            double ratio = k / (k + 1.0);
            int at = k * stride;
            int older = Math.max(0, at - stride);
            for (int i = 0; i < count; i++) {
                table[at + stride + i] = (1 + ratio) * (2 * s[i] - 1) * table[at + i] - ratio * table[older + i];
            }
        }
    }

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
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j += 4) {
                double c0 = 0;
                double c1 = 0;
                double c2 = 0;
                double c3 = 0;
                for (int k = 0, from = ai + i * aRow, at = bi + j; k < inner; k++, from += aInner, at += bRow) {
                    c0 += a[from] * b[at];
                    c1 += a[from] * b[at + 1];
                    c2 += a[from] * b[at + 2];
                    c3 += a[from] * b[at + 3];
                }
                int to = ci + i * width + j;
                c[to] = c0;
                c[to + 1] = c1;
                c[to + 2] = c2;
                c[to + 3] = c3;
            }
        }
    }

    @Override
    public void distances(int count, double x, double y, Samples sources, Batch batch, int at) {
        for (int b = 0; b < count; b++) {
            double dx = x - sources.x[b];
            double dy = y - sources.y[b];
            batch.squared[at + b] = dx * dx + dy * dy + TINY;
        }
    }

    @Override
    public void geometry(int count, double x, double y, double nx, double ny, Samples sources, Batch batch, int at) {
        for (int b = 0; b < count; b++) {
            double dx = x - sources.x[b];
            double dy = y - sources.y[b];
            batch.squared[at + b] = dx * dx + dy * dy + TINY;
            batch.alongTest[at + b] = dx * nx + dy * ny;
            batch.alongSource[at + b] = dx * sources.nx[b] + dy * sources.ny[b];
            batch.normals[at + b] = nx * sources.nx[b] + ny * sources.ny[b];
        }
    }

    @Override
    public void combine(int count, double[] f, Batch batch) {
        for (int i = 0; i < count; i++) {
            double aRe = f[0] + f[2] * batch.normals[i];
            double aIm = f[1] + f[3] * batch.normals[i];
            double bRe = f[4] * batch.alongTest[i] + f[6] * batch.alongSource[i];
            double bIm = f[5] * batch.alongTest[i] + f[7] * batch.alongSource[i];
            double re = batch.re[i];
            double im = batch.im[i];
            batch.re[i] = aRe * re - aIm * im + bRe * batch.slopeRe[i] - bIm * batch.slopeIm[i];
            batch.im[i] = aRe * im + aIm * re + bRe * batch.slopeIm[i] + bIm * batch.slopeRe[i];
            batch.slopeRe[i] = f[8] * re - f[9] * im;
            batch.slopeIm[i] = f[8] * im + f[9] * re;
        }
    }
}
