package org.helmgrid.assembly.kernel;

/** Holds the form of the loops that is fastest at this moment. */
final class FastestLoops {
    private static final Loops SCALAR = new ScalarLoops();

    private FastestLoops() {}

    static Loops get(long scalarNanos) {
        return SCALAR;
    }
}
