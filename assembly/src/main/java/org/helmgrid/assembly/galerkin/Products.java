package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.internal.VectorWarmUp;
import org.helmgrid.assembly.quadrature.Samples;

/** The inner loops of assembly, in a scalar and a vector form. Both may run on to the end of a vector. */
interface Products {
    /** Rows are padded to a multiple of this. */
    int LANES = 8;
    /** Shorter rows are cheaper one entry at a time. */
    int WORTHWHILE = 3;
    /** Keeps coincident points finite. Their results are never used. */
    double TINY = 1e-70;

    VectorWarmUp<Products> WARM_UP =
            new VectorWarmUp<>(new ScalarProducts(), () -> new VectorProducts(), ScalarProducts::exercise);

    static int padded(int count) {
        return (count + LANES - 1) / LANES * LANES;
    }

    /** c[ci + i·padded(n) + j] = Σₖ a[ai + i·aRow + k·aInner] · b[bi + k·bRow + j], for i &lt; m, k &lt; inner, j &lt; n. */
    void multiply(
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
            int ci);

    /** Writes Pₖ(2·s[i] − 1) to table[k·stride + i], for k up to the degree and i &lt; count. */
    void legendre(int count, double[] s, int degree, double[] table, int stride);

    /** Writes the squared distances from the test point (x, y) to the first count sources into the batch from an index on. */
    void distances(int count, double x, double y, Samples sources, Batch batch, int at);

    /** As {@link #distances}, with all that the normals add. */
    void geometry(int count, double x, double y, double nx, double ny, Samples sources, Batch batch, int at);

    /**
     * With complex factors f₀ to f₄, turns g and h = g′/r into g·(f₀ + f₁·normals) + h·(f₂·alongTest + f₃·alongSource) and
     * f₄·g. It may overwrite alongTest and alongSource.
     */
    void combine(int count, double[] factors, Batch batch);
}
