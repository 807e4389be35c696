package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.ModeWindow;

/**
 * An analytic function of κ whose zeros are resonances of a scene that separates.
 *
 * @param function of the wavenumber
 * @param multiplicity the number of fields at each zero
 */
record Characteristic(UnaryOperator<Complex> function, int multiplicity) {
    private static final double EULER_GAMMA = 0.5772156649015329;

    /** Newton's method starts from a grid of this step, for a scene of size about 1. */
    private static final double SPACING = 0.2;

    /** A Bessel function and its derivative at one argument. */
    record Cylinder(Complex value, Complex slope) {}

    /** Jₙ(z). */
    static Cylinder bessel(int order, Complex z) {
        return at(order, besselSeries(order, z), z);
    }

    /** Hₙ⁽¹⁾(z), by Neumann's series for Y₀ and Y₁. Not for z far above the real axis. */
    static Cylinder hankel(int order, Complex z) {
        Complex[] j = besselSeries(order, z);
        Complex even = Complex.ZERO;
        Complex odd = Complex.ZERO;
        for (int k = 1; 2 * k + 1 < j.length; k++) {
            double weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
            even = even.plus(j[2 * k].times(weight));
            odd = odd.plus(j[2 * k - 1].minus(j[2 * k + 1]).times(weight));
        }
        Complex logarithm = z.times(0.5).log().plus(Complex.of(EULER_GAMMA));
        Complex factor = new Complex(0, 2 / Math.PI);
        Complex[] h = new Complex[order + 2];
        h[0] = j[0].plus(logarithm.times(j[0]).minus(even.times(2)).times(factor));
        h[1] = j[1].plus(logarithm.times(j[1]).minus(j[0].over(z)).plus(odd).times(factor));
        for (int n = 1; n <= order; n++) {
            h[n + 1] = h[n].times(2 * n).over(z).minus(h[n - 1]);
        }
        return at(order, h, z);
    }

    private static Cylinder at(int order, Complex[] values, Complex z) {
        return new Cylinder(values[order], values[order].times(order).over(z).minus(values[order + 1]));
    }

    /** By Miller's recurrence. */
    private static Complex[] besselSeries(int order, Complex z) {
        int last = 2 * ((int) Math.max(order, z.abs()) / 2 + 20);
        Complex[] j = new Complex[last + 2];
        j[last + 1] = Complex.ZERO;
        j[last] = Complex.of(1e-150);
        Complex norm = Complex.ZERO;
        for (int n = last; n > 0; n--) {
            j[n - 1] = j[n].times(2 * n).over(z).minus(j[n + 1]);
            norm = n % 2 == 0 ? norm.plus(j[n].times(2)) : norm;
        }
        Complex scale = Complex.ONE.over(norm.plus(j[0]));
        return Stream.of(j).map(scale::times).toArray(Complex[]::new);
    }

    /** The zeros in and near a window, each as often as it has fields. */
    List<Complex> zeros(ModeWindow.Range real, ModeWindow.Range imaginary) {
        List<Complex> zeros = new ArrayList<>();
        for (double re = real.from(); re < real.to() + SPACING; re += SPACING) {
            for (double im = imaginary.to(); im > imaginary.from() - SPACING; im -= 2 * SPACING) {
                newton(new Complex(re, im))
                        .filter(zero -> zeros.stream()
                                .noneMatch(known -> known.minus(zero).abs() < 1e-8))
                        .ifPresent(zeros::add);
            }
        }
        return zeros.stream()
                .flatMap(zero -> Collections.nCopies(multiplicity, zero).stream())
                .toList();
    }

    private Optional<Complex> newton(Complex start) {
        Complex z = start;
        Complex nudge = Complex.of(1e-6);
        for (int i = 0; i < 40 && z.re() > 0.01 && z.minus(start).abs() < 5 * SPACING; i++) {
            Complex step = function.apply(z)
                    .times(nudge)
                    .times(2)
                    .over(function.apply(z.plus(nudge)).minus(function.apply(z.minus(nudge))));
            z = z.minus(step);
            if (step.abs() < 1e-11) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }
}
