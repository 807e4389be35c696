package org.helmgrid.assembly.kernel;

import org.helmgrid.api.bessel.RadialLoop;

/** g(r) = −ln(r)/2π in plain Java. */
final class Logarithm implements RadialLoop {
    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            re[i] = -0.25 / Math.PI * Math.log(squares[i]);
            im[i] = 0;
            if (slopeRe != NO_SLOPES) {
                slopeRe[i] = -0.5 / Math.PI / squares[i];
                slopeIm[i] = 0;
            }
        }
    }
}
