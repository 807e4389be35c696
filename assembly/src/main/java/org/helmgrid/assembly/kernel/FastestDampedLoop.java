package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.VectorSwitch;

/** As {@link FastestLoops} for absorbing media, and apart from it so that other problems never compile these loops. */
final class FastestDampedLoop {
    private static final DampedHankel SAMPLE = new DampedHankel(new Complex(0.8, 0.6));
    private static final VectorSwitch<DampedLoop> FORMS =
            new VectorSwitch<>(new ScalarDampedLoop(), FastestDampedLoop::vectorForm, FastestDampedLoop::exercise);

    private FastestDampedLoop() {}

    static DampedLoop get(long scalarNanos) {
        return FORMS.get(scalarNanos);
    }

    private static DampedLoop vectorForm() {
        return new VectorDampedLoop();
    }

    /** From the shortest series to the shortest asymptotic form, in batches from one value to several chunks. */
    private static void exercise(DampedLoop form) {
        double[][] work = new double[5][VectorPolynomials.CAPACITY + 1];
        int[] counts = {1, 2, 4, 8, 16, 19, 19, 19, work[0].length};
        double[] units = {1, 1, 1, 1, 1, 1e-3, 0.1, 200, 1};
        for (int batch = 0; batch < counts.length; batch++) {
            for (int i = 0; i < counts[batch]; i++) {
                work[0][i] = units[batch] * (1 + i);
            }
            boolean slopes = batch % 2 == 1;
            form.evaluate(
                    SAMPLE, counts[batch], work[0], work[1], work[2], slopes ? work[3] : Loops.NO_SLOPES, work[4]);
        }
    }
}
