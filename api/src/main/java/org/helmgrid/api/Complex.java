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

    /** Whether both parts are zero, of either sign. */
    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** Whether both parts are finite. */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }
}
