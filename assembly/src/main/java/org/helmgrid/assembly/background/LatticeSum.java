package org.helmgrid.assembly.background;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Period;
import org.helmgrid.api.physics.StandingWave;

/**
 * The field of a source's distant copies, as standing waves. With β = √(k² − t²), the free function is
 * (i/4π)∫exp(iβ|Δx|)·cos(tΔy)/β dt, so the copies from number n on form a geometric series on either side:
 *
 * <pre>
 * (i/4π) ∫ exp(∓iβΔx)·cos(tΔy)·exp(inφ)/(β·(1 − exp(iφ))) dt,   φ = (β ± α)L.
 * </pre>
 *
 * <p>Each node of a {@link LatticePath} is then a few waves. The integrand has poles at t = ±γ for each order, and at a Wood
 * anomaly two of them pinch the path at the origin. What the middle piece's rule misses of such a pair is known in closed form.
 * It is one more wave, and holds the whole term 1/γ, which the period's divisor replaces.
 */
final class LatticeSum {
    /** Round-off allows no less. */
    private static final double LEAST_TOLERANCE = 1e-15;

    private final Period period;
    private final Complex wavenumber;
    private final int first;
    private final double clearance;
    private final double tolerance;
    private final LatticePath path;

    /** For the copies from that number on, as far as {@link Echo#within} says. */
    LatticeSum(Period period, Complex wavenumber, int first, double width, double height, double tolerance) {
        this.period = period;
        this.wavenumber = wavenumber;
        this.first = first;
        this.tolerance = Math.max(LEAST_TOLERANCE, tolerance);
        clearance = first * period.length() - width;
        path = new LatticePath(period, wavenumber, clearance, clearance + 2 * width, height, this.tolerance);
    }

    /** The weights of the cosines and of the sines, for one α and γ. */
    private record Pair(Complex along, Complex across, Complex even, Complex odd) {}

    /** With the mirror images too, which have that sign. */
    Echo.Waves waves(double mirror) {
        List<StandingWave> shapes = new ArrayList<>();
        List<Complex> weights = new ArrayList<>();
        Stream.concat(
                        path.nodes().stream().flatMap(node -> Stream.of(ofNode(node, 1), ofNode(node, -1))),
                        path.pinchingOrders().stream().map(this::ofPoles))
                .forEach(pair -> {
                    if (mirror >= 0) {
                        shapes.add(new StandingWave(pair.along(), pair.across(), false));
                        weights.add(pair.even().times(1 + mirror));
                    }
                    if (mirror <= 0) {
                        shapes.add(new StandingWave(pair.along(), pair.across(), true));
                        weights.add(pair.odd().times(1 - mirror));
                    }
                });
        return new Echo.Waves(shapes, weights, clearance, tolerance);
    }

    /** The nodes ±t, for the copies on the right (1) or on the left (−1). */
    private Pair ofNode(LatticePath.Abscissa node, int side) {
        Complex t = node.place();
        Complex beta = path.beta(t);
        Complex phase = detuning(t, beta, side).times(new Complex(0, period.length()));
        Complex weight = node.weight()
                .times(new Complex(0, -0.5 / Math.PI))
                .times(phase.times(first).exp())
                .over(beta.times(expm1(phase)));
        return new Pair(beta.times(-side), t, weight, weight.times(t).times(t));
    }

    /** φ/L less whole turns: β less its value at the nearest pole, without cancellation. */
    private Complex detuning(Complex t, Complex beta, int side) {
        int order = (int) Math.rint((-side * beta.re() - period.along(0).re()) * period.length() / (2 * Math.PI));
        Complex atPole = period.along(order).times(-side);
        if (atPole.re() < beta.abs() / 2) {
            return beta.minus(atPole);
        }
        Complex gamma = period.across(order, wavenumber);
        return gamma.minus(t).times(gamma.plus(t)).over(beta.plus(atPole));
    }

    private static Complex expm1(Complex z) {
        double sine = Math.sin(z.im() / 2);
        return new Complex(
                Math.expm1(z.re()) * Math.cos(z.im()) - 2 * sine * sine, Math.exp(z.re()) * Math.sin(z.im()));
    }

    /** Near its poles the integrand is the order's wave over 2πL(t² − γ²). From −a to a, 1/(t² − γ²) integrates to (iπ − 2·atanh(γ/a))/γ. */
    private Pair ofPoles(int order) {
        Complex gamma = period.across(order, wavenumber);
        Complex square = gamma.times(gamma);
        Complex missed = atanhOverArgument(gamma.over(path.corner())).over(path.corner());
        for (LatticePath.Abscissa node : path.middle()) {
            missed = missed.plus(
                    node.weight().over(node.place().times(node.place()).minus(square)));
        }
        Complex regular = missed.times(-1 / (Math.PI * period.length()));
        Complex scale = new Complex(0, 0.5 / period.length());
        return new Pair(
                period.along(order),
                gamma,
                scale.over(period.divisor(order, wavenumber)).plus(regular),
                scale.times(gamma).plus(regular.times(square)));
    }

    private static Complex atanhOverArgument(Complex z) {
        if (z.abs() > 0.1) {
            return Complex.ONE.plus(z).log().minus(Complex.ONE.minus(z).log()).over(z.times(2));
        }
        Complex sum = Complex.ZERO;
        for (int odd = 17; odd > 0; odd -= 2) {
            sum = sum.times(z).times(z).plus(Complex.of(1.0 / odd));
        }
        return sum;
    }
}
