package org.helmgrid.assembly.background;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.helmgrid.api.Complex;

/**
 * The {@link ImpedanceRemainder} P near the origin, where the path of a {@link SteepestDescent} is long. Immutable.
 *
 * <p>With Cₙ = (2/k)ⁿ·Jₙ(kr)·cos nθ, and Lₙ its derivative by the order, P = Σ aₙCₙ + cₙLₙ. Both families obey
 * ∂Cₙ/∂y = Cₙ₋₁ − (k/2)²Cₙ₊₁, so ∂P/∂y + ibP = −2ib·g gives every coefficient from a₀ = P(0). ∂P/∂x is such a sum of sines.
 */
final class OriginSeries {
    /** It serves up to this distance times the remainder's rate. Farther out, a table is quicker to read. */
    private static final double REACH = 1.5;

    /** The terms of degree n are below (this·rate·r)ⁿ/n!. */
    private static final double GROWTH = 1.25;

    private static final double EULER = 0.5772156649015329;

    /** Real and imaginary parts of the factors of Cₙ's and Lₙ's leading terms, in P and then in ∂P/∂x. */
    private static final int PARTS = 8;

    private final double unit;

    /** By degree, the greatest distance in units of 1/rate at which no higher one is needed. */
    private final double[] reaches;

    /** By the order n, and then by the power of r², with the parts side by side. */
    private final double[][] coefficients;

    /** To that tolerance, or to round-off for 0. */
    OriginSeries(Complex wavenumber, Complex b, double rate, Complex atOrigin, double tolerance) {
        unit = 1 / rate;
        reaches = reaches(Math.max(tolerance, 1e-16));
        int orders = reaches.length;
        Complex half = wavenumber.times(unit / 2);
        Complex square = half.times(half);
        Complex ib = b.times(new Complex(0, unit));
        // g = this·C₀ − L₀/2π
        Complex regular = new Complex(0, 0.25).minus(half.log().times(0.5 / Math.PI));
        Complex[] a = continued(
                atOrigin.times(2), ib.times(atOrigin.plus(regular.times(2))).times(-1), square, ib, orders);
        Complex[] c = continued(Complex.ZERO, ib.times(1 / Math.PI), square, ib, orders);
        coefficients = new double[orders][];
        for (int n = 0; n < orders; n++) {
            coefficients[n] = powers(
                    n,
                    square,
                    n == 0 ? atOrigin : a[n],
                    c[n],
                    across(a, n, square).times(rate),
                    across(c, n, square).times(rate));
        }
    }

    private static double[] reaches(double tolerance) {
        DoubleStream.Builder reaches = DoubleStream.builder();
        double reach = 0;
        double factorial = 1;
        for (int left = 1; reach < REACH; left++) {
            factorial *= left;
            reach = Math.pow(tolerance * factorial, 1.0 / left) / GROWTH;
            reaches.add(reach);
        }
        return reaches.build().toArray();
    }

    /** The coefficients after the first two. That of order 0 counts twice, since C₋₁ is a multiple of C₁. */
    private static Complex[] continued(Complex first, Complex second, Complex square, Complex ib, int last) {
        Complex[] terms = Arrays.copyOf(new Complex[] {first, second}, last + 1);
        for (int n = 2; n <= last; n++) {
            terms[n] = square.times(terms[n - 2]).minus(ib.times(terms[n - 1]));
        }
        return terms;
    }

    /** A coefficient of the derivative by x. */
    private static Complex across(Complex[] terms, int n, Complex square) {
        return terms[n + 1]
                .plus(n == 0 ? Complex.ZERO : square.times(terms[n - 1]))
                .times(-1);
    }

    /** Jₙ has the terms (−k²r²/4)ᵐ/(m!·(n + m)!). The derivative by the order multiplies each by −ψ(n + m + 1). */
    private double[] powers(int n, Complex square, Complex a, Complex c, Complex acrossA, Complex acrossC) {
        Complex term = Complex.ONE;
        double digamma = -EULER;
        for (int i = 1; i <= n; i++) {
            term = term.times(1.0 / i);
            digamma += 1.0 / i;
        }
        double[] powers = new double[PARTS * ((reaches.length - 1 - n) / 2 + 1)];
        for (int m = 1, at = 0; at < powers.length; m++) {
            for (Complex part : List.of(a.minus(c.times(digamma)), c, acrossA.minus(acrossC.times(digamma)), acrossC)) {
                Complex product = part.times(term);
                powers[at++] = product.re();
                powers[at++] = product.im();
            }
            term = term.times(square).times(-1.0 / (m * (n + m)));
            digamma += 1.0 / (n + m);
        }
        return powers;
    }

    /** Whether it serves that distance. */
    boolean covers(double distance) {
        return distance <= REACH * unit;
    }

    /** Writes P and ∂P/∂x at an offset of that length. */
    void at(double x, double y, double distance, double[] out) {
        double r = distance / unit;
        int degree = 0;
        while (degree + 1 < reaches.length && reaches[degree] < r) {
            degree++;
        }
        double logarithm = Math.log(r);
        double angle = x == 0 ? 0 : 2 * Math.atan(x / (distance + y));
        double stepRe = y / unit;
        double stepIm = x / unit;
        // rⁿ·cos nθ and rⁿ·sin nθ
        double cosine = 1;
        double sine = 0;
        double valueRe = 0;
        double valueIm = 0;
        double acrossRe = 0;
        double acrossIm = 0;
        for (int n = 0; n <= degree; n++) {
            double[] row = coefficients[n];
            double cosineByOrder = cosine * logarithm - sine * angle;
            double sineByOrder = sine * logarithm + cosine * angle;
            double power = 1;
            for (int m = n, at = 0; m <= degree; m += 2, at += PARTS, power *= r * r) {
                valueRe += power * (cosine * row[at] + cosineByOrder * row[at + 2]);
                valueIm += power * (cosine * row[at + 1] + cosineByOrder * row[at + 3]);
                acrossRe += power * (sine * row[at + 4] + sineByOrder * row[at + 6]);
                acrossIm += power * (sine * row[at + 5] + sineByOrder * row[at + 7]);
            }
            double next = cosine * stepRe - sine * stepIm;
            sine = sine * stepRe + cosine * stepIm;
            cosine = next;
        }
        out[0] = valueRe;
        out[1] = valueIm;
        out[2] = acrossRe;
        out[3] = acrossIm;
    }
}
