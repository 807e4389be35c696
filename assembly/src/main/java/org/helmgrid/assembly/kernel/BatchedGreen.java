package org.helmgrid.assembly.kernel;

import org.helmgrid.api.bessel.RadialLoop;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.physics.GreenFunction;

/** A Green's function whose values come from the scalar or the vector form of a loop. */
abstract class BatchedGreen implements GreenFunction {
    private final VectorSwitch<RadialLoop> forms;
    private final long scalarNanos;

    /** With about the time that the scalar form takes for one value. */
    BatchedGreen(VectorSwitch<RadialLoop> forms, long scalarNanos) {
        this.forms = forms;
        this.scalarNanos = scalarNanos;
    }

    @Override
    public final void values(int count, double[] squaredDistance, double[] re, double[] im) {
        valuesAndSlopes(count, squaredDistance, re, im, RadialLoop.NO_SLOPES, RadialLoop.NO_SLOPES);
    }

    @Override
    public final void valuesAndSlopes(
            int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        forms.get(scalarNanos * count).evaluate(count, squaredDistance, re, im, slopeRe, slopeIm);
    }
}
