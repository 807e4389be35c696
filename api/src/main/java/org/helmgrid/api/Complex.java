package org.helmgrid.api;

/**
 * The complex number re + i·im. Immutable.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    /** 0. */
    public static final Complex ZERO = new Complex(0, 0);
    /** 1. */
    public static final Complex ONE = new Complex(1, 0);
    /** The imaginary unit. */
    public static final Complex I = new Complex(0, 1);

    /** A real number. */
    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    /** magnitude · exp(i·radians). */
    public static Complex polar(double magnitude, double radians) {
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    /** this + z. */
    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    /** this − z. */
    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    /** this · z. */
    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    /** this · factor. */
    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** this / z. */
    public Complex over(Complex z) {
        double scale = 1 / z.abs();
        return times(z.conjugate().times(scale)).times(scale);
    }

    /** re − i·im. */
    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The magnitude, without overflow in between. */
    public double abs() {
        double square = re * re + im * im;
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    /** The phase in radians, from −π to π. */
    public double arg() {
        return Math.atan2(im, re);
    }

    /** exp(this). */
    public Complex exp() {
        return polar(Math.exp(re), im);
    }

    /**
     * The principal square root, whose real part is not negative. On the negative axis the sign of the zero imaginary
     * part picks the side of the cut, as in {@link #arg}: √(−4 + 0i) = 2i and √(−4 − 0i) = −2i.
     */
    public Complex sqrt() {
        if (isZero() || Double.isInfinite(im)) {
            return new Complex(Math.abs(im), im);
        }
        double larger = Math.max(Math.abs(re), Math.abs(im));
        double scale = larger > 0x1p1000 ? 0.5 : larger < 0x1p-1000 ? 0x1p50 : 1;
        Complex scaled = times(scale * scale);
        // The greater part of the root comes from a sum without cancellation, and the lesser from their product im/2.
        double greater = Math.sqrt((Math.abs(scaled.re) + scaled.abs()) / 2) / scale;
        double lesser = Math.abs(im) / (2 * greater);
        return re >= 0
                ? new Complex(greater, Math.copySign(lesser, im))
                : new Complex(lesser, Math.copySign(greater, im));
    }

    /** The principal logarithm, ln|this| + i·{@link #arg}. Its real part is −∞ at zero. */
    public Complex log() {
        double larger = Math.max(Math.abs(re), Math.abs(im));
        double smaller = Math.min(Math.abs(re), Math.abs(im));
        if (larger == 0 || !isFinite()) {
            return new Complex(Math.log(abs()), arg());
        }
        if (larger > 0.5 && larger < 2) {
            // Near the unit circle ln|this| is small, and rounding |this| first would lose its digits.
            return new Complex(Math.log1p(squaresLessOne(larger, smaller)) / 2, arg());
        }
        double ratio = smaller / larger;
        return new Complex(Math.log(larger) + Math.log1p(ratio * ratio) / 2, arg());
    }

    /** a² + b² − 1 for a ≥ b, with the rounding errors of the squares and of their sum put back. */
    private static double squaresLessOne(double a, double b) {
        double aa = a * a;
        double bb = b * b;
        double sum = aa + bb;
        return (sum - 1) + ((aa - sum + bb) + Math.fma(a, a, -aa) + Math.fma(b, b, -bb));
    }

    /** Whether both parts are zero, of either sign. */
    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** Whether both parts are finite. */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }
}
