package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;

/** The static potential g(r) = −ln(r)/2π, whatever the wavenumber. Thread-safe. */
public final class LaplaceKernel implements Kernel {
    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public String description() {
        return "the logarithmic potential";
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        return new Green();
    }

    private static final class Green implements GreenFunction {
        private static final int SCALAR_NANOS = 4;

        @Override
        public Complex squaredWavenumber() {
            return Complex.ZERO;
        }

        @Override
        public void values(int count, double[] squaredDistance, double[] re, double[] im) {
            valuesAndSlopes(count, squaredDistance, re, im, Loops.NO_SLOPES, Loops.NO_SLOPES);
        }

        @Override
        public void valuesAndSlopes(
                int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
            FastestLoops.get((long) SCALAR_NANOS * count).laplace(count, squaredDistance, re, im, slopeRe, slopeIm);
        }
    }
}
