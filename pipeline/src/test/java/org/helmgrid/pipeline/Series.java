package org.helmgrid.pipeline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/** Exact answers, from Bessel functions that share no code with the product's. */
final class Series {
    private static final double EULER = 0.5772156649015329;

    private final double wavenumber;
    private final double direction;
    private final Complex[] coefficients;

    /** The unit circle under a plane wave that travels in that direction, in degrees. */
    Series(Boundary boundary, double wavenumber, double direction) {
        this.wavenumber = wavenumber;
        this.direction = Math.toRadians(direction);
        int orders = (int) (wavenumber + 10 * Math.cbrt(wavenumber) + 10);
        Complex[] j = besselJ(Complex.of(wavenumber), orders + 1);
        Complex[] h = hankel(wavenumber, orders + 1);
        coefficients = new Complex[orders];
        for (int n = 0; n < orders; n++) {
            // The condition is a·u + b·∂u/∂r = 0 in each harmonic.
            Complex a = boundary instanceof Boundary.Soft ? Complex.ONE : Complex.ZERO;
            Complex b = boundary instanceof Boundary.Soft ? Complex.ZERO : Complex.ONE;
            if (boundary instanceof Boundary.Admittance admittance) {
                a = admittance.value().times(new Complex(0, wavenumber));
            } else if (boundary instanceof Boundary.Fluid fluid) {
                Complex inner = Complex.of(wavenumber).over(fluid.soundSpeedRatio());
                Complex[] inside = besselJ(inner, orders + 1);
                a = slope(inside, n, inner).times(-1 / fluid.densityRatio());
                b = inside[n];
            }
            Complex k = Complex.of(wavenumber);
            coefficients[n] = a.times(j[n])
                    .plus(b.times(slope(j, n, k)))
                    .over(a.times(h[n]).plus(b.times(slope(h, n, k))))
                    .times(-1);
        }
    }

    private static Complex slope(Complex[] values, int n, Complex k) {
        return values[n].times(n).minus(k.times(values[n + 1]));
    }

    Complex farField(double degrees) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < coefficients.length; n++) {
            sum = sum.plus(
                    coefficients[n].times((n == 0 ? 1 : 2) * Math.cos(n * (Math.toRadians(degrees) - direction))));
        }
        return sum.times(Complex.polar(Math.sqrt(2 / (Math.PI * wavenumber)), -Math.PI / 4));
    }

    double extinction() {
        return -4
                / wavenumber
                * IntStream.range(0, coefficients.length)
                        .mapToDouble(n -> (n == 0 ? 1 : 2) * coefficients[n].re())
                        .sum();
    }

    Complex scattered(Point at) {
        Complex[] h = hankel(wavenumber * at.norm(), coefficients.length);
        Complex sum = Complex.ZERO;
        for (int n = 0; n < coefficients.length; n++) {
            double harmonic = (n == 0 ? 1 : 2) * Math.cos(n * (Math.atan2(at.y(), at.x()) - direction));
            sum = sum.plus(coefficients[n].times(h[n]).times(Complex.polar(harmonic, n * Math.PI / 2)));
        }
        return sum;
    }

    /** (i/4)·H₀(κr). */
    static Complex green(double wavenumber, Point source, Point at) {
        return hankel(wavenumber * source.distance(at), 1)[0].times(new Complex(0, 0.25));
    }

    /** ∂/∂n of that function at the second point. */
    static Complex greenSlope(double wavenumber, Point source, Point at, Point normal) {
        double r = source.distance(at);
        return hankel(wavenumber * r, 1)[1].times(
                new Complex(0, -0.25 * wavenumber * at.minus(source).dot(normal) / r));
    }

    /** The far field of that function. */
    static Complex greenFar(double wavenumber, Point source, double degrees) {
        double along = source.x() * Math.cos(Math.toRadians(degrees)) + source.y() * Math.sin(Math.toRadians(degrees));
        return Complex.polar(1 / Math.sqrt(8 * Math.PI * wavenumber), Math.PI / 4 - wavenumber * along);
    }

    /** Miller's downward recurrence, to at least that order. */
    private static Complex[] besselJ(Complex z, int order) {
        int top = 2 * (int) ((Math.max(order, z.abs()) + 10 * Math.cbrt(z.abs()) + 12) / 2);
        Complex[] ratios = new Complex[top + 2];
        ratios[top + 1] = Complex.ZERO;
        for (int n = top; n > 0; n--) {
            Complex denominator = Complex.of(2 * n).over(z).minus(ratios[n + 1]);
            ratios[n] = Complex.ONE.over(denominator.isZero() ? Complex.of(1e-17) : denominator);
        }
        Complex[] j = new Complex[top + 1];
        j[0] = Complex.ONE;
        Complex sum = Complex.ONE;
        for (int n = 1; n <= top; n++) {
            j[n] = j[n - 1].times(ratios[n]);
            sum = sum.plus(j[n].times(n % 2 == 0 ? 2 : 0));
        }
        Complex norm = sum;
        return Arrays.stream(j).map(value -> value.over(norm)).toArray(Complex[]::new);
    }

    /** Y₀ by Neumann's series, Y₁ by its derivative, and the rest by upward recurrence. */
    private static Complex[] hankel(double x, int order) {
        Complex[] j = besselJ(Complex.of(x), order);
        double logarithm = Math.log(x / 2) + EULER;
        double[] y = new double[order + 2];
        y[0] = logarithm * j[0].re();
        y[1] = logarithm * j[1].re() - j[0].re() / x;
        for (int k = 1; 2 * k + 1 < j.length; k++) {
            double factor = (k % 2 == 0 ? 1.0 : -1.0) / k;
            y[0] -= 2 * factor * j[2 * k].re();
            y[1] += factor * (j[2 * k - 1].re() - j[2 * k + 1].re());
        }
        Complex[] h = new Complex[order + 1];
        for (int n = 0; n <= order; n++) {
            if (n > 0) {
                y[n + 1] = 2 * n / x * y[n] - y[n - 1];
            }
            h[n] = new Complex(j[n].re(), 2 / Math.PI * y[n]);
        }
        return h;
    }
}
