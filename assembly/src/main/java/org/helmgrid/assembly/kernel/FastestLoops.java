package org.helmgrid.assembly.kernel;

import org.helmgrid.api.internal.VectorSwitch;

/** Holds the form of the loops that is fastest at this moment. */
final class FastestLoops {
    private static final VectorSwitch<Loops> FORMS =
            new VectorSwitch<>(new ScalarLoops(), FastestLoops::vectorForm, FastestLoops::exercise);

    private FastestLoops() {}

    static Loops get(long scalarNanos) {
        return FORMS.get(scalarNanos);
    }

    private static Loops vectorForm() {
        return new VectorLoops();
    }

    /** Every branch, because one that compiled code has never seen sends it back to the interpreter. */
    private static void exercise(Loops form) {
        double[] squares = new double[VectorPolynomials.CAPACITY + 1];
        double[][] out = new double[4][squares.length];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = 1 + i;
        }
        squares[15] = 1e6;
        // Short batches first: fewer than a vector, then one and two vectors of each width.
        int[] counts = {1, 2, 4, 8, 16, 19, 19, squares.length};
        double[] wavenumbers = {1, 20, 0.01, 0.2, 1, 3, 20, 1};
        for (int i = 0; i < counts.length; i++) {
            RealWavenumber k = RealWavenumber.of(wavenumbers[i]);
            form.helmholtz(k, counts[i], squares, out[0], out[1], out[2], out[3]);
            form.laplace(counts[i], squares, out[0], out[1], out[2], out[3]);
            int few = Math.min(counts[i], 19);
            form.helmholtz(RealWavenumber.of(8), few, squares, out[0], out[1], Loops.NO_SLOPES, Loops.NO_SLOPES);
            form.laplace(few, squares, out[0], out[1], Loops.NO_SLOPES, Loops.NO_SLOPES);
        }
    }
}
