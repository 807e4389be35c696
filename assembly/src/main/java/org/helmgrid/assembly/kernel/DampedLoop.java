package org.helmgrid.assembly.kernel;

/** The batch loop for a wavenumber with a positive imaginary part. */
@FunctionalInterface
interface DampedLoop {
    /** As {@link Loops#helmholtz}. */
    void evaluate(
            DampedHankel k, int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm);
}
