package org.helmgrid.pipeline;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/** The unit circle under a plane wave along the first axis at a complex wavenumber, from integrals that share no code with the product. */
final class LossySeries {
    private final Complex wavenumber;
    private final Complex[] coefficients;

    LossySeries(Boundary boundary, Complex wavenumber) {
        this.wavenumber = wavenumber;
        coefficients = new Complex[(int) (1.5 * wavenumber.abs()) + 22];
        Complex[] j = besselJ(wavenumber, coefficients.length);
        Complex[] h = hankel(wavenumber, coefficients.length);
        for (int n = 0; n < coefficients.length; n++) {
            Complex a = boundary instanceof Boundary.Soft ? Complex.ONE : Complex.ZERO;
            Complex b = boundary instanceof Boundary.Soft ? Complex.ZERO : Complex.ONE;
            if (boundary instanceof Boundary.Admittance admittance) {
                a = admittance.value().times(Complex.I).times(wavenumber);
            } else if (boundary instanceof Boundary.Fluid fluid) {
                Complex inner = wavenumber.over(fluid.soundSpeedRatio());
                Complex[] inside = besselJ(inner, coefficients.length);
                a = slope(inside, n, inner).over(inside[n]).times(-1 / fluid.densityRatio());
            }
            coefficients[n] = a.times(j[n])
                    .plus(b.times(slope(j, n, wavenumber)))
                    .over(a.times(h[n]).plus(b.times(slope(h, n, wavenumber))))
                    .times(n == 0 ? -1 : -2);
        }
    }

    private static Complex slope(Complex[] values, int n, Complex k) {
        return values[n].times(n).minus(k.times(values[n + 1]));
    }

    Complex farField(double degrees) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < coefficients.length; n++) {
            sum = sum.plus(coefficients[n].times(Math.cos(n * Math.toRadians(degrees))));
        }
        return sum.times(Complex.polar(Math.sqrt(2 / Math.PI), -Math.PI / 4)).over(wavenumber.sqrt());
    }

    Complex scattered(Point at) {
        Complex[] h = hankel(wavenumber.times(at.norm()), coefficients.length);
        Complex sum = Complex.ZERO;
        for (int n = 0; n < coefficients.length; n++) {
            sum = sum.plus(coefficients[n]
                    .times(h[n])
                    .times(Complex.polar(Math.cos(n * Math.atan2(at.y(), at.x())), n * Math.PI / 2)));
        }
        return sum;
    }

    /** The far field of (i/4)·H₀(κr) about a source. */
    static Complex greenFar(Complex wavenumber, Point source, double degrees) {
        double along = source.x() * Math.cos(Math.toRadians(degrees)) + source.y() * Math.sin(Math.toRadians(degrees));
        return wavenumber
                .times(new Complex(0, -along))
                .exp()
                .times(Complex.polar(1, Math.PI / 4))
                .over(wavenumber.times(8 * Math.PI).sqrt());
    }

    /** Miller's downward recurrence, scaled by exp(∓iz) = J₀ + 2Σ(∓i)ⁿJₙ with the sign for which nothing cancels. */
    static Complex[] besselJ(Complex z, int order) {
        int top = order + (int) z.abs() + 40;
        Complex[] j = new Complex[top + 2];
        j[top + 1] = Complex.ZERO;
        j[top] = Complex.of(1e-200);
        Complex sum = Complex.ZERO;
        double sign = z.im() >= 0 ? -1 : 1;
        for (int n = top; n > 0; n--) {
            j[n - 1] = j[n].times(2 * n).over(z).minus(j[n + 1]);
            sum = sum.plus(j[n].times(Complex.polar(2, sign * (n % 4) * Math.PI / 2)));
        }
        Complex scale = z.times(new Complex(0, sign)).exp().over(sum.plus(j[0]));
        return Arrays.stream(j).map(scale::times).toArray(Complex[]::new);
    }

    /** H₀ and H₁ by Hankel's integral over exp(−t²), and the rest by upward recurrence. */
    static Complex[] hankel(Complex z, int order) {
        double step = 0.02;
        Complex[] h = new Complex[order + 2];
        Arrays.fill(h, Complex.ZERO);
        for (int i = -350; i <= 350; i++) {
            double square = i * step * i * step;
            Complex root = Complex.ONE.plus(new Complex(0, square / 2).over(z)).sqrt();
            h[0] = h[0].plus(Complex.of(Math.exp(-square)).over(root));
            h[1] = h[1].plus(root.times(new Complex(0, -2 * square * Math.exp(-square))));
        }
        Complex factor = Complex.I
                .times(z)
                .exp()
                .times(Complex.polar(step * Math.sqrt(2) / Math.PI, -Math.PI / 4))
                .over(z.sqrt());
        h[0] = h[0].times(factor);
        h[1] = h[1].times(factor);
        for (int n = 1; n <= order; n++) {
            h[n + 1] = h[n].times(2 * n).over(z).minus(h[n - 1]);
        }
        return h;
    }
}
