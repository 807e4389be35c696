package org.helmgrid.api.bessel;

/**
 * Chooses the polynomials that give g = (i/4)·H₀⁽¹⁾(x) and g′/r over a range of s = x² = κ²r², for a real κ.
 *
 * <p>A series has four polynomials A, B, C, D in s. With L = i − ln(s)/π, g = A·L + B and
 * g′/r = κ²(C·L + D) − 1/(2πr²), so A = J₀/4 and C = −J₁/4x.
 *
 * <p>An asymptotic form has four polynomials P₀, Q₀, P₁, Q₁ in 1/s. With E = exp(i(x + π/4))/√x, g = E·(P₀ + iQ₀/x) and
 * g′/r = iκ²E·(P₁ + iQ₁/x)/x.
 */
public final class RealExpansion {
    /** The largest s that a series serves. */
    public static final double SERIES_END = 169;
    /** The smallest s that the asymptotic form serves. The overlap lets a smooth batch stay with one kind. */
    public static final double ASYMPTOTIC_START = 121;
    /** The only asymptotic form. */
    public static final Polynomials ASYMPTOTIC = FittedTables.FROM_121;

    private RealExpansion() {}

    /** The shortest series that holds from 0 to s, or to {@link #SERIES_END} if that is less. */
    public static Polynomials seriesUpTo(double s) {
        if (s <= 1) {
            return s <= 0.01 ? FittedTables.UP_TO_HUNDREDTH : FittedTables.UP_TO_1;
        }
        return s <= 32 ? FittedTables.UP_TO_32 : FittedTables.UP_TO_169;
    }
}
