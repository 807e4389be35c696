package org.helmgrid.assembly.quadrature;

/** Receives the points of a rule on a pair of elements. */
@FunctionalInterface
public interface PairSink {
    /**
     * One point: sample a on the test element and sample b on the source element. Their own weights and places are not
     * read.
     *
     * @param weight for ds·dt
     * @param dx with dy, the test point less the source point
     */
    void add(Samples test, int a, Samples source, int b, double weight, double dx, double dy);
}
