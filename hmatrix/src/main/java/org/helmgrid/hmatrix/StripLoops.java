package org.helmgrid.hmatrix;

import org.helmgrid.api.internal.VectorSwitch;

/**
 * The inner loops, in a scalar and a vector form. Stored matrices lie in strips of {@link #STRIP} rows, padded with
 * zeros, column after column, so that a product reads memory in order. A complex column of a strip is its real parts
 * followed by its imaginary parts. A complex vector has its imaginary parts {@code gap} places after its real parts, and
 * must be readable and finite up to the end of the last strip.
 */
interface StripLoops {
    /** The rows in a strip: 8 where a vector has that many lanes, or else 4. */
    int STRIP = VectorSwitch.unavailable().isEmpty() && VectorStripLoops.lanes() == 8 ? 8 : 4;

    /** y ← y + Ax for the complex strip that starts at {@code at}. */
    void complexStrip(double[] a, int at, int columns, double[] v, int x, int y, int gap);

    /**
     * y ← y + Aᵀx for four columns, from {@code column} on, of some complex strips.
     *
     * @param step from the first strip to the second
     * @param growth by how much each further step is longer
     */
    void complexTransposed(
            double[] a, int at, int strips, int step, int growth, int column, double[] v, int x, int y, int gap);

    /** y ← Ax for a real matrix. */
    void real(double[] a, int strips, int columns, double[] v, int x, int y, int gap);

    /** y ← Aᵀx for four columns, from {@code column} on, of a real matrix. */
    void realTransposed(double[] a, int strips, int columns, int column, double[] v, int x, int y, int gap);

    /**
     * Takes the unit column {@code pivot} out of four columns from {@code first} on, of a matrix stored by columns whose
     * height is a whole number of strips. Stores their components along it and their new squared norms.
     */
    void project(double[] a, int height, int pivot, int first, double[] components, int at, double[] squares);

    /** C ← C + AB for real matrices stored by columns, where B(l, j) lies at l·down + j·across. */
    void multiply(int rows, int columns, int inner, double[] a, double[] b, int down, int across, double[] c);

    /** The number of strips that hold so many rows. */
    static int strips(int rows) {
        return (rows + STRIP - 1) / STRIP;
    }

    /** So many rows, with their padding. */
    static int padded(int rows) {
        return strips(rows) * STRIP;
    }
}
