package org.helmgrid.assembly.galerkin;

import org.helmgrid.assembly.quadrature.Samples;

/** The integrals of one group's terms against a kernel, at each of many source points. Reused from call to call. */
final class Strip {
    /** The sources, in a frame of the filler's choice. */
    final Samples sources = new Samples();
    /** A row of {@link #width} for each term's real part, then one for each imaginary part. */
    double[] values = new double[0];
    /** Likewise for the terms' derivatives, under a coupling in Maue's form. */
    double[] slopes = new double[0];

    int width;

    private final Batch batch = new Batch();

    /** At the first so many sources, for a group whose element starts at (x, y). */
    void integrate(Cloud cloud, int group, int terms, double x, double y, int count, Coupling coupling) {
        int points = cloud.count(group);
        width = Products.padded(count);
        batch.reserve(points * count);
        if (values.length < 2 * terms * width) {
            values = new double[4 * terms * width];
            slopes = new double[values.length];
        }
        Products products = coupling.products((long) points * count * (1 + terms / 2));
        Samples own = cloud.points;
        for (int a = 0, p = cloud.firstPoint[group]; a < points; a++, p++) {
            if (coupling.plain()) {
                products.distances(count, x + own.x[p], y + own.y[p], sources, batch, a * count);
            } else {
                products.geometry(count, x + own.x[p], y + own.y[p], own.nx[p], own.ny[p], sources, batch, a * count);
            }
            if (coupling.hasRemainder()) {
                batch.offsets.place(a * count, own, p, x + own.x[p], y + own.y[p], sources, 0, count, false);
            }
        }
        coupling.evaluate(points * count, batch);
        int table = cloud.firstValue[group];
        int row = Cloud.width(terms);
        products.multiply(terms, points, count, cloud.values, table, 1, row, batch.re, 0, count, values, 0);
        products.multiply(terms, points, count, cloud.values, table, 1, row, batch.im, 0, count, values, terms * width);
        if (coupling.maue()) {
            products.multiply(terms, points, count, cloud.slopes, table, 1, row, batch.slopeRe, 0, count, slopes, 0);
            products.multiply(
                    terms, points, count, cloud.slopes, table, 1, row, batch.slopeIm, 0, count, slopes, terms * width);
        }
    }
}
