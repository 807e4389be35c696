package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;

/** What the field solves in a medium. Immutable. */
public sealed interface Equation {
    /** Δu = 0. */
    static Equation laplace() {
        return new Laplace();
    }

    /** Δu + k²u = 0. */
    static Equation helmholtz(Complex wavenumber) {
        return new Helmholtz(wavenumber);
    }

    /** Δu + k²u = 0 in a bounded region, where nothing goes out and so the sign of k is free. */
    static Equation enclosed(Complex wavenumber) {
        boolean outgoing = wavenumber.re() > 0 || (wavenumber.re() == 0 && wavenumber.im() > 0);
        return new Helmholtz(outgoing ? wavenumber : wavenumber.times(-1));
    }

    /** The k in Δu + k²u = 0. */
    Complex wavenumber();

    /** Whether it is Laplace's, which has charges and potentials in place of incident waves and a far field. */
    boolean isStatic();

    /** Whether its waves travel without loss or gain. */
    default boolean isLossless() {
        return !isStatic() && wavenumber().im() == 0;
    }

    /** Δu = 0. */
    record Laplace() implements Equation {
        @Override
        public Complex wavenumber() {
            return Complex.ZERO;
        }

        @Override
        public boolean isStatic() {
            return true;
        }
    }

    /**
     * Δu + k²u = 0, whose outgoing waves are exp(ikr).
     *
     * @param wavenumber k. Waves decay as they travel where Im k &gt; 0, and only decay where Re k = 0
     */
    record Helmholtz(Complex wavenumber) implements Equation {
        /** Refuses zero, and values whose waves would come in and not go out. */
        public Helmholtz {
            if (!wavenumber.isFinite() || !(wavenumber.re() > 0 || (wavenumber.re() == 0 && wavenumber.im() > 0))) {
                throw new InputException("a wavenumber must be finite, with a positive real part or on the positive"
                        + " imaginary axis, not [" + wavenumber.re() + ", " + wavenumber.im() + "]");
            }
        }

        @Override
        public boolean isStatic() {
            return false;
        }
    }
}
