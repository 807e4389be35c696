package org.helmgrid.api.bessel;

/** Evaluates one fundamental solution g at a batch of distances. Thread-safe. */
@FunctionalInterface
public interface RadialLoop {
    /** Stands for both arrays of slopes when only values are wanted. */
    @SuppressWarnings("MutablePublicArray") // It is empty.
    double[] NO_SLOPES = {};

    /** Takes r², and writes g(r) and g′(r)/r to arrays other than its input. */
    void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm);
}
