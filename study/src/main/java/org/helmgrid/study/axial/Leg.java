package org.helmgrid.study.axial;

import org.helmgrid.api.Complex;

/** A stretch of the path that the wavenumber in the plane takes, from κ down the real axis and then up, parallel to the imaginary one. */
sealed interface Leg {
    /** k at a value of the leg's parameter. It is the same on every machine, since it names a checkpoint. */
    Complex k(double x);

    /** Waves that travel in the plane: k = exp(x), which also smooths the logarithm at k = 0. */
    record Travelling() implements Leg {
        @Override
        public Complex k(double x) {
            return Complex.of(StrictMath.exp(x));
        }
    }

    /**
     * Waves that die out: k = offset + i·scale·sinh(x).
     *
     * @param offset keeps the path off the poles of waves that are guided along z; 0 for energies, which need real q
     * @param scale the Im k from which the steps grow
     */
    record Evanescent(double offset, double scale) implements Leg {
        @Override
        public Complex k(double x) {
            return new Complex(offset, scale * StrictMath.sinh(x));
        }

        /** dk/dx. */
        Complex slope(double x) {
            return new Complex(0, scale * Math.cosh(x));
        }

        /** The parameter at that Im k. */
        double at(double height) {
            double ratio = height / scale;
            return StrictMath.log(ratio + StrictMath.hypot(1, ratio));
        }
    }
}
