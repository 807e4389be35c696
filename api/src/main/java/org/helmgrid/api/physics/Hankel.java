package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.bessel.BesselK;
import org.helmgrid.api.bessel.ComplexExpansion;
import org.helmgrid.api.bessel.ComplexHankel;
import org.helmgrid.api.bessel.RadialLoop;
import org.helmgrid.api.bessel.RealHankel;

/**
 * The Hankel functions of the first kind, H₀ = J₀ + iY₀ and H₁ = J₁ + iY₁ = −H₀′, on their principal branch. The modified
 * Bessel functions are K₀(x) = (iπ/2)·H₀(ix) and K₁(x) = −(π/2)·H₁(ix).
 *
 * <p>The relative error is about 10⁻¹⁴·(1 + |z|), except close to the zeros, which all lie in the third quadrant. Values
 * decay as exp(−Im z): they are zero above Im z ≈ 745, and not finite below about −710. An instance serves batches of
 * arguments kr with one k, far faster than single calls. Immutable and thread-safe.
 */
public final class Hankel {
    /** The squares of k and of 1/k must be numbers. */
    private static final double LARGEST_FACTOR = 1e150;

    private final Complex fourIOverK;
    private final RadialLoop green;

    private Hankel(Complex k, RadialLoop green) {
        fourIOverK = new Complex(0, 4).over(k);
        this.green = green;
    }

    /** H₀(z). On the negative axis the sign of the zero imaginary part picks the side. Not finite at 0. */
    public static Complex h0(Complex z) {
        if (inThirdQuadrant(z)) {
            return h0(z.times(-1)).times(2).plus(h0(z.conjugate().times(-1)).conjugate());
        }
        return BesselK.atMinusITimes(z).order0().times(new Complex(0, -2 / Math.PI));
    }

    /** H₁(z), likewise. */
    public static Complex h1(Complex z) {
        if (inThirdQuadrant(z)) {
            return h1(z.times(-1)).times(-2).minus(h1(z.conjugate().times(-1)).conjugate());
        }
        return BesselK.atMinusITimes(z).order1().times(-2 / Math.PI);
    }

    /** There Hₙ(z) = (−1)ⁿ·(2Hₙ(−z) + Hₙ⁽²⁾(−z)), and the second kind is the first mirrored in the real axis. */
    private static boolean inThirdQuadrant(Complex z) {
        return z.re() < 0 && Math.copySign(1, z.im()) < 0;
    }

    /**
     * The functions at the arguments kr for r &gt; 0. Making one fits polynomials, so keep it for all batches with that k.
     *
     * @throws InputException if |k| is not between 10⁻¹⁵⁰ and 10¹⁵⁰, or both its parts are negative
     */
    public static Hankel along(Complex k) {
        if (!(k.abs() > 1 / LARGEST_FACTOR && k.abs() < LARGEST_FACTOR) || inThirdQuadrant(k)) {
            throw new InputException("the wavenumber has real part " + k.re() + " and imaginary part " + k.im()
                    + "; give one that is finite and not zero, with at most one part negative");
        }
        boolean positive = k.im() == 0 && k.re() > 0;
        return new Hankel(k, positive ? new RealHankel(k.re()) : new ComplexHankel(new ComplexExpansion(k)));
    }

    /** Overwrites the first count entries of re and im with H₀(kr), given r² &gt; 0 in an array of its own. */
    public void h0(int count, double[] squaredDistance, double[] re, double[] im) {
        // The loops give g = (i/4)·H₀, whose parts have only to change places and scale.
        green.evaluate(count, squaredDistance, im, re, RadialLoop.NO_SLOPES, RadialLoop.NO_SLOPES);
        scaleToH0(count, re, im);
    }

    /** As {@link #h0(int, double[], double[], double[])}, and overwrites the last two arrays with H₁(kr). */
    public void h0AndH1(
            int count, double[] squaredDistance, double[] h0Re, double[] h0Im, double[] h1Re, double[] h1Im) {
        green.evaluate(count, squaredDistance, h0Im, h0Re, h1Re, h1Im);
        scaleToH0(count, h0Re, h0Im);
        for (int i = 0; i < count; i++) {
            // g′ = −(ik/4)·H₁.
            double r = Math.sqrt(squaredDistance[i]);
            double re = r * h1Re[i];
            double im = r * h1Im[i];
            h1Re[i] = re * fourIOverK.re() - im * fourIOverK.im();
            h1Im[i] = re * fourIOverK.im() + im * fourIOverK.re();
        }
    }

    private static void scaleToH0(int count, double[] re, double[] im) {
        for (int i = 0; i < count; i++) {
            re[i] *= 4;
            im[i] *= -4;
        }
    }
}
