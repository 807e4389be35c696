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

    /** Each kind of expansion, with and without slopes. */
    private static void exercise(Loops form) {
        int count = 19;
        double[][] out = new double[4][count];
        double[] squares = new double[count];
        for (int i = 0; i < count; i++) {
            squares[i] = 1 + i;
        }
        form.laplace(count, squares, out[0], out[1], out[2], out[3]);
        form.helmholtz(RealWavenumber.of(5), count, squares, out[0], out[1], out[2], out[3]);
        form.helmholtz(RealWavenumber.of(5), count, squares, out[0], out[1], Loops.NO_SLOPES, Loops.NO_SLOPES);
    }
}
