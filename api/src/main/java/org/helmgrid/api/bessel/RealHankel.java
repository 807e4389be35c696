package org.helmgrid.api.bessel;

/**
 * g(r) = (i/4)·H₀⁽¹⁾(κr) for a positive κ in plain Java, by the formulas in {@link RealExpansion}. No fused multiply-add:
 * without hardware it crawls.
 */
public final class RealHankel implements RadialLoop {
    private static final double OVER_PI = 1 / Math.PI;

    /** κ². */
    public final double kSquared;
    /** ln κ², kept apart because κ²r² may underflow. */
    public final double logKSquared;

    /** The loop for that κ. */
    public RealHankel(double wavenumber) {
        kSquared = wavenumber * wavenumber;
        logKSquared = 2 * Math.log(wavenumber);
    }

    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            one(squares, i, re, im, slopeRe, slopeIm);
        }
    }

    /** Entry i alone. */
    public void one(double[] squares, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double s = kSquared * squares[i];
        if (s < RealExpansion.ASYMPTOTIC_START) {
            series(squares[i], i, re, im, slopeRe, slopeIm);
        } else {
            asymptotic(s, i, re, im, slopeRe, slopeIm);
        }
    }

    private void series(double square, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double s = kSquared * square;
        Polynomials expansion = RealExpansion.seriesUpTo(s);
        double[] table = expansion.table;
        double t = s - expansion.centre;
        double log = -OVER_PI * (Math.log(square) + logKSquared);
        double a = table[0];
        double b = table[1];
        if (slopeRe == NO_SLOPES) {
            for (int j = 4; j < table.length; j += 4) {
                a = a * t + table[j];
                b = b * t + table[j + 1];
            }
        } else {
            double c = table[2];
            double d = table[3];
            for (int j = 4; j < table.length; j += 4) {
                a = a * t + table[j];
                b = b * t + table[j + 1];
                c = c * t + table[j + 2];
                d = d * t + table[j + 3];
            }
            slopeRe[i] = kSquared * (c * log + d) - 0.5 * OVER_PI / square;
            slopeIm[i] = kSquared * c;
        }
        re[i] = a * log + b;
        im[i] = a;
    }

    private void asymptotic(double s, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double x = Math.sqrt(s);
        double inverse = 1 / x;
        double halfTurns = Math.rint(x * OVER_PI + 0.25);
        double halfAngle = (x - halfTurns * Math.PI + Math.PI / 4) / 2;
        double angleSquared = halfAngle * halfAngle;
        double[] circle = FittedTables.COSINE_AND_SINC.table;
        double cos = circle[0];
        double sin = circle[1];
        for (int j = 2; j < circle.length; j += 2) {
            cos = cos * angleSquared + circle[j];
            sin = sin * angleSquared + circle[j + 1];
        }
        double amplitude = Math.sqrt(inverse) * (1 - 2 * ((long) halfTurns & 1));
        double halfSin = sin * halfAngle;
        sin = 2 * amplitude * halfSin * cos;
        cos = amplitude * (1 - 2 * halfSin * halfSin);

        double[] table = RealExpansion.ASYMPTOTIC.table;
        double t = inverse * inverse;
        double p0 = table[0];
        double q0 = table[1];
        double p1 = table[2];
        double q1 = table[3];
        for (int j = 4; j < table.length; j += 4) {
            p0 = p0 * t + table[j];
            q0 = q0 * t + table[j + 1];
            p1 = p1 * t + table[j + 2];
            q1 = q1 * t + table[j + 3];
        }
        q0 *= inverse;
        re[i] = cos * p0 - sin * q0;
        im[i] = sin * p0 + cos * q0;
        if (slopeRe != NO_SLOPES) {
            double scale = kSquared * inverse;
            q1 *= inverse;
            slopeRe[i] = -scale * (sin * p1 + cos * q1);
            slopeIm[i] = scale * (cos * p1 - sin * q1);
        }
    }
}
