package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;

/**
 * A fundamental solution G(x, y) = g(|x − y|) + m·g(|x − y*|) of Δu + k²u = 0, where y* is y mirrored in the first axis.
 * Near r = 0, g(r) = −a(r)·ln(r)/2π + b(r) with a and b smooth and a(0) = 1. Must be thread-safe.
 */
public interface GreenFunction {
    /** k² of the equation: κ² for Helmholtz, 0 for Laplace, −κ² for the modified Helmholtz equation. */
    Complex squaredWavenumber();

    /**
     * The k for which g(r) behaves as exp(ikr) far away. By default the root of k² with Re k ≥ 0, and with Im k ≥ 0 where
     * k² is negative. Override it if g belongs to the other root.
     */
    default Complex wavenumber() {
        Complex square = squaredWavenumber();
        return (square.im() == 0 ? Complex.of(square.re()) : square).sqrt();
    }

    /** Overwrites the first count entries of re and im with g(r), given r² &gt; 0. */
    void values(int count, double[] squaredDistance, double[] re, double[] im);

    /** As {@link #values}, and overwrites the slopes with g′(r)/r. */
    void valuesAndSlopes(
            int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm);

    /** The c in g(r) ≈ c·exp(ikr)/√r for large r, or zero where no wave goes out. */
    default Complex farFieldFactor() {
        return Complex.ZERO;
    }

    /** m: 0 for any site, since a {@link Background} adds the image; 1 or −1 to serve only a hard or a soft ground. */
    default double mirror() {
        return 0;
    }
}
