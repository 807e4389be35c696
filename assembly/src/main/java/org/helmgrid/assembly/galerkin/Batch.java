package org.helmgrid.assembly.galerkin;

import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;

/** Pairs of a test point x and a source point y, and the kernel on them. Arrays may be read one vector past their use. */
final class Batch {
    /** |x − y|². */
    double[] squared = new double[0];
    /** (x − y)·n(x). */
    double[] alongTest = squared;
    /** (x − y)·n(y). */
    double[] alongSource = squared;
    /** n(x)·n(y). */
    double[] normals = squared;
    /** The kernel between the values of the shapes. */
    double[] re = squared;

    double[] im = squared;
    /** The kernel between their derivatives; on the way there, g′/r. */
    double[] slopeRe = squared;

    double[] slopeIm = squared;

    /** The same pairs as a remainder reads them; filled only for a coupling that has one. */
    final Offsets offsets = new Offsets();

    /** Writes the geometry of part of a {@link PairSink#row} from an index on; for a plain kernel, only the distances. */
    void place(
            int at,
            Samples outer,
            int a,
            double x,
            double y,
            Samples inner,
            int from,
            int count,
            boolean swapped,
            Coupling coupling) {
        boolean plain = coupling.plain();
        double[] alongOuter = swapped ? alongSource : alongTest;
        double[] alongInner = swapped ? alongTest : alongSource;
        double sign = swapped ? -1 : 1;
        for (int i = at, b = from; i < at + count; i++, b++) {
            double dx = sign * (x - inner.x[b]);
            double dy = sign * (y - inner.y[b]);
            squared[i] = dx * dx + dy * dy + Products.TINY;
            if (!plain) {
                alongOuter[i] = dx * outer.nx[a] + dy * outer.ny[a];
                alongInner[i] = dx * inner.nx[b] + dy * inner.ny[b];
                normals[i] = outer.nx[a] * inner.nx[b] + outer.ny[a] * inner.ny[b];
            }
        }
        if (coupling.hasRemainder()) {
            offsets.place(at, outer, a, x, y, inner, from, count, swapped);
        }
    }

    /** Makes room, and forgets the contents. */
    void reserve(int count) {
        if (squared.length < count + Products.LANES) {
            int room = 2 * count + Products.LANES;
            squared = new double[room];
            alongTest = new double[room];
            alongSource = new double[room];
            normals = new double[room];
            re = new double[room];
            im = new double[room];
            slopeRe = new double[room];
            slopeIm = new double[room];
        }
    }
}
