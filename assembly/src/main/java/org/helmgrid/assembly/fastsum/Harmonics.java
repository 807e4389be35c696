package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.physics.GreenFunction;

/**
 * Cylindrical waves of the orders −p to p at one point (r, θ). With a scale Λ ≥ |k| and κ = |k|/Λ, the regular ones are
 * R_n = J_n(kr)·exp(inθ)/κ^|n| and the singular ones S_n = C_n(kr)·exp(inθ)·κ^|n|, where C_n is the cylinder function with
 * C₀(kr) = g(r). Both have limits as k → 0, so Laplace's equation is no special case, and both follow by recurrence, so a
 * kernel need supply only g and g′. A buffer for one thread.
 */
public final class Harmonics {
    /** The recurrence is rescaled here, where a square of its values still is a number. */
    private static final double LARGE = 0x1p400;

    final Truncation truncation;
    final Convolution convolution = new Convolution();
    /** Order n lies at n + p. */
    double[] re = new double[0];

    double[] im = new double[0];

    private final double[][] kernel = new double[5][1];

    /** For a Green's function, and series of that tolerance. */
    public Harmonics(GreenFunction green, double tolerance) {
        this(new Truncation(green, tolerance));
    }

    Harmonics(Truncation truncation) {
        this.truncation = truncation;
    }

    /** The order that sources within a radius need, for targets beyond a distance from their centre. */
    public int order(double radius, double distance) {
        return truncation.order(radius, distance);
    }

    /** Writes the unscaled R_n(dx, dy) for n from −p to p, each as a real and an imaginary part. */
    public void regular(double dx, double dy, int p, double[] pairs) {
        regular(dx, dy, truncation.modulus, p);
        interleave(p, pairs);
    }

    /** Likewise S_n(dx, dy). */
    public void singular(double dx, double dy, int p, double[] pairs) {
        singular(dx, dy, truncation.modulus, p);
        interleave(p, pairs);
    }

    private void interleave(int p, double[] pairs) {
        for (int i = 0; i <= 2 * p; i++) {
            pairs[2 * i] = re[i];
            pairs[2 * i + 1] = im[i];
        }
    }

    /** R_n(dx, dy), by Miller's downward recurrence. J_p(kr) must be negligible. */
    void regular(double dx, double dy, double scale, int p) {
        reserve(p);
        double r = QuadPoints.length(dx, dy);
        double step = 2 / Math.max(scale * r, 1e-100);
        double stepRe = step * truncation.phase.re();
        double stepIm = -step * truncation.phase.im();
        double kappa = truncation.modulus / scale;
        double kappaSquared = kappa * kappa;
        double aboveRe = 0;
        double aboveIm = 0;
        double valueRe = 1;
        double valueIm = 0;
        double sumRe = 0;
        double sumIm = 0;
        for (int n = p + 2; n > 0; n--) {
            if ((n & 1) == 0) {
                sumRe = kappaSquared * (sumRe + valueRe);
                sumIm = kappaSquared * (sumIm + valueIm);
            }
            double belowRe = n * stepRe * valueRe - (n * stepIm * valueIm + kappaSquared * aboveRe);
            double belowIm = n * stepRe * valueIm + (n * stepIm * valueRe - kappaSquared * aboveIm);
            aboveRe = valueRe;
            aboveIm = valueIm;
            valueRe = belowRe;
            valueIm = belowIm;
            re[p + n - 1] = valueRe;
            im[p + n - 1] = valueIm;
            if (Math.abs(valueRe) + Math.abs(valueIm) > LARGE) {
                aboveRe /= LARGE;
                aboveIm /= LARGE;
                valueRe /= LARGE;
                valueIm /= LARGE;
                sumRe /= LARGE;
                sumIm /= LARGE;
                shrink(p + n - 1, 2 * p);
            }
        }
        // J₀ + 2J₂ + 2J₄ + … = 1 fixes the factor.
        double normRe = valueRe + 2 * sumRe;
        double normIm = valueIm + 2 * sumIm;
        double inverse = 1 / (normRe * normRe + normIm * normIm);
        turn(dx, dy, r, p, normRe * inverse, -normIm * inverse);
    }

    private void shrink(int from, int last) {
        for (int i = from; i <= last; i++) {
            re[i] /= LARGE;
            im[i] /= LARGE;
        }
    }

    /** S_n(dx, dy), by the upward recurrence. */
    void singular(double dx, double dy, double scale, int p) {
        reserve(p);
        double r = QuadPoints.length(dx, dy);
        kernel[0][0] = dx * dx + dy * dy;
        truncation.green.valuesAndSlopes(1, kernel[0], kernel[1], kernel[2], kernel[3], kernel[4]);
        double inverseRe = truncation.phase.re() / scale;
        double inverseIm = -truncation.phase.im() / scale;
        re[p] = kernel[1][0];
        im[p] = kernel[2][0];
        re[p + 1] = -r * (kernel[3][0] * inverseRe - kernel[4][0] * inverseIm);
        im[p + 1] = -r * (kernel[3][0] * inverseIm + kernel[4][0] * inverseRe);
        double kappa = truncation.modulus / scale;
        double step = 2 / r;
        for (int n = 1; n < p; n++) {
            int i = p + n;
            re[i + 1] = n * step * (inverseRe * re[i] - inverseIm * im[i]) - kappa * kappa * re[i - 1];
            im[i + 1] = n * step * (inverseRe * im[i] + inverseIm * re[i]) - kappa * kappa * im[i - 1];
        }
        turn(dx, dy, r, p, 1, 0);
    }

    /** Makes the waves of both signs from the radial parts, which it multiplies by the factor. */
    private void turn(double dx, double dy, double r, int p, double factorRe, double factorIm) {
        double unitRe = r == 0 ? 1 : dx / r;
        double unitIm = r == 0 ? 0 : dy / r;
        double cos = 1;
        double sin = 0;
        double sign = 1;
        for (int n = 0; n <= p; n++) {
            double a = re[p + n] * factorRe - im[p + n] * factorIm;
            double b = re[p + n] * factorIm + im[p + n] * factorRe;
            re[p + n] = a * cos - b * sin;
            im[p + n] = b * cos + a * sin;
            re[p - n] = sign * (a * cos + b * sin);
            im[p - n] = sign * (b * cos - a * sin);
            double nextCos = cos * unitRe - sin * unitIm;
            sin = cos * unitIm + sin * unitRe;
            cos = nextCos;
            sign = -sign;
        }
    }

    private void reserve(int p) {
        if (re.length < 2 * p + 2) {
            re = new double[4 * p + 2];
            im = new double[4 * p + 2];
        }
    }
}
