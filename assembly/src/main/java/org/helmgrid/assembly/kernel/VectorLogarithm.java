package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.helmgrid.assembly.kernel.VectorChunk.LANES;
import static org.helmgrid.assembly.kernel.VectorChunk.SPECIES;

import java.util.Arrays;
import org.helmgrid.api.bessel.RadialLoop;

/** {@link Logarithm} on vector instructions. */
final class VectorLogarithm implements RadialLoop {
    private final RadialLoop scalar = new Logarithm();

    private VectorLogarithm() {}

    static RadialLoop create() {
        return new VectorLogarithm();
    }

    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (count < LANES) {
            scalar.evaluate(count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        VectorChunk.logarithms(0, count - LANES, squares, 0, -0.25 / Math.PI, 0, re, count - LANES);
        Arrays.fill(im, 0, count, 0);
        if (slopeRe != NO_SLOPES) {
            poles(count - LANES, squares, slopeRe);
            Arrays.fill(slopeIm, 0, count, 0);
        }
    }

    private static void poles(int last, double[] squares, double[] out) {
        for (int j = 0; j < last + LANES; j += LANES) {
            int i = Math.min(j, last);
            broadcast(SPECIES, -0.5 / Math.PI)
                    .div(fromArray(SPECIES, squares, i))
                    .intoArray(out, i);
        }
    }
}
