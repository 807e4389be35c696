package org.helmgrid.assembly.galerkin;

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
