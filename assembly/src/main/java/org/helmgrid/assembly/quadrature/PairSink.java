package org.helmgrid.assembly.quadrature;

/** Receives a rule on a pair of elements, in rows: one point of the outer element with several of the inner one. */
@FunctionalInterface
public interface PairSink {
    /**
     * One row: sample a of the outer list, which lies at (x, y) in the frame of the inner list, with all of that list.
     *
     * @param swapped whether the outer element is the source, and not the test
     */
    void row(Samples outer, int a, double x, double y, Samples inner, boolean swapped);
}
