package org.helmgrid.assembly.kernel;

/** The batch loops for real wavenumbers. Each takes r², and writes g(r) and g′(r)/r to arrays other than its input. */
interface Loops {
    /** Stands for both arrays of slopes when only values are wanted. */
    double[] NO_SLOPES = {};

    /** g(r) = −ln(r)/2π. */
    void laplace(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm);

    /** g(r) = (i/4)·H₀⁽¹⁾(κr). */
    void helmholtz(
            RealWavenumber k,
            int count,
            double[] squares,
            double[] re,
            double[] im,
            double[] slopeRe,
            double[] slopeIm);
}
