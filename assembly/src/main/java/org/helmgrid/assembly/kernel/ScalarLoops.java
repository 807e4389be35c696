package org.helmgrid.assembly.kernel;

/** The loops in plain Java, by the formulas in {@link Expansion}. No fused multiply-add: without hardware it crawls. */
final class ScalarLoops implements Loops {
    private static final double OVER_PI = 1 / Math.PI;

    @Override
    public void laplace(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            re[i] = -0.25 * OVER_PI * Math.log(squares[i]);
            im[i] = 0;
            if (slopeRe != NO_SLOPES) {
                slopeRe[i] = -0.5 * OVER_PI / squares[i];
                slopeIm[i] = 0;
            }
        }
    }

    @Override
    public void helmholtz(
            RealWavenumber k,
            int count,
            double[] squares,
            double[] re,
            double[] im,
            double[] slopeRe,
            double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            one(k, squares, i, re, im, slopeRe, slopeIm);
        }
    }

    /** Entry i alone. */
    static void one(
            RealWavenumber k, double[] squares, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double s = k.square() * squares[i];
        if (s < Expansion.ASYMPTOTIC_START) {
            series(k, squares[i], i, re, im, slopeRe, slopeIm);
        } else {
            asymptotic(k, s, i, re, im, slopeRe, slopeIm);
        }
    }

    private static void series(
            RealWavenumber k, double square, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double s = k.square() * square;
        Expansion expansion = Expansion.seriesUpTo(s);
        double[] table = expansion.table;
        double t = s - expansion.centre;
        double log = -OVER_PI * (Math.log(square) + k.logSquare());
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
            slopeRe[i] = k.square() * (c * log + d) - 0.5 * OVER_PI / square;
            slopeIm[i] = k.square() * c;
        }
        re[i] = a * log + b;
        im[i] = a;
    }

    private static void asymptotic(
            RealWavenumber k, double s, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double x = Math.sqrt(s);
        double inverse = 1 / x;
        double halfTurns = Math.rint(x * OVER_PI + 0.25);
        double halfAngle = (x - halfTurns * Math.PI + Math.PI / 4) / 2;
        double angleSquared = halfAngle * halfAngle;
        double[] circle = Expansion.COSINE_AND_SINC;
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

        double[] table = Expansion.ASYMPTOTIC.table;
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
            double scale = k.square() * inverse;
            q1 *= inverse;
            slopeRe[i] = -scale * (sin * p1 + cos * q1);
            slopeIm[i] = scale * (cos * p1 - sin * q1);
        }
    }
}
