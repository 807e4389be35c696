package org.helmgrid.assembly.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Period;
import org.helmgrid.assembly.quadrature.Rule;

/**
 * A Gauss rule for the right half of the integral of a {@link LatticeSum}. The path leaves the origin at −45°, and then runs below
 * the real axis, clear of the poles and of the branch point t = k. Each piece gets the nodes that Bernstein's ellipse asks for.
 */
final class LatticePath {
    /** Off the real axis the waves grow with the height and then cancel. They may grow by this share of the digits to spare, as an exponent. */
    private static final double SPARE_SHARE = 0.55;

    private static final double LEAST_GROWTH = 1.5;
    private static final double MOST_GROWTH = 10;

    /** The most nodes on a piece. */
    private static final int MOST_NODES = 96;

    /** So many ellipses are tried, each with this share of the rate of the one before, at so many points. */
    private static final int ELLIPSES = 12;

    private static final double SHRINK = 0.7;
    private static final int PROBES = 8;

    /** The rate of the largest ellipse. */
    private static final double WIDEST = 3;

    /** Many poles add up, so each counts as if its rate were this share of the true one. */
    private static final double CAUTION = 0.9;

    /** The logarithm of what a singularity adds on both sides of the row and both halves of the path, beside 1/γL. */
    private static final double RESIDUES = 3;

    /** The middle piece leaves out the poles within so many depths of the origin. */
    private static final double PINCHING = 1.5;

    /** A pole or the branch point, with the logarithm of about what it adds to the integral. */
    private record Singularity(Complex place, double logSize) {}

    /** A node with its weight. */
    record Abscissa(Complex place, Complex weight) {}

    private final Period period;
    private final Complex wavenumber;
    private final double nearest;
    private final double farthest;
    private final double height;
    private final double digits;
    private final Complex corner;
    private final List<Integer> pinchingOrders = new ArrayList<>();
    private final List<Singularity> singularities = new ArrayList<>();
    private final List<Abscissa> middle;
    private final List<Abscissa> nodes = new ArrayList<>();

    /** For a first copy whose distance along the row lies between the nearest and the farthest, and points up to that height. */
    LatticePath(Period period, Complex wavenumber, double nearest, double farthest, double height, double tolerance) {
        this.period = period;
        this.wavenumber = wavenumber;
        this.nearest = nearest;
        this.farthest = farthest;
        this.height = height;
        digits = -Math.log(tolerance);
        double growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, SPARE_SHARE * Math.log(tolerance / 1e-16)));
        double depth = Math.min(wavenumber.abs() / 4, growth / Math.max(2 * height, period.length() / 4));
        corner = new Complex(depth, -depth);

        List<Singularity> pinching = new ArrayList<>();
        singularities.add(singularity(wavenumber, Math.min(wavenumber.abs(), 1 / period.length())));
        period.ordersWithin(wavenumber.abs() + 4 * depth + 4 * Math.PI / period.length())
                .forEach(order -> {
                    Complex pole = period.across(order, wavenumber);
                    boolean pinches = pole.abs() < PINCHING * depth || period.grazes(order, wavenumber);
                    (pinches ? pinching : singularities).add(singularity(pole, Math.max(depth, pole.abs())));
                    if (pinches) {
                        pinchingOrders.add(order);
                    }
                });

        Rule rule = Rule.gauss(2 * Math.max(1, (Math.min(MOST_NODES, count(corner.times(-1), corner)) + 1) / 2));
        middle = place(rule, corner.times(-1), corner)
                .filter(node -> node.place().re() > 0)
                .toList();
        nodes.addAll(middle);

        singularities.addAll(pinching);
        Complex end = new Complex(
                Math.hypot(wavenumber.abs() + depth, (digits + growth + Math.log(digits)) / nearest), -depth);
        cover(corner, end, count(corner, end));
    }

    private Singularity singularity(Complex place, double gamma) {
        return new Singularity(
                place,
                RESIDUES
                        + 2 * height * Math.abs(place.im())
                        + Math.abs(period.along(0).im()) * farthest
                        + Math.max(0, -Math.log(gamma * period.length())));
    }

    /** Where the middle piece ends. */
    Complex corner() {
        return corner;
    }

    /** The nodes on the right half of the middle piece. */
    List<Abscissa> middle() {
        return middle;
    }

    /** All nodes. */
    List<Abscissa> nodes() {
        return nodes;
    }

    /** The orders whose poles the middle piece does not resolve. */
    List<Integer> pinchingOrders() {
        return pinchingOrders;
    }

    /** √(k² − t²) for Re t ≥ 0, with its cut running up from k. */
    Complex beta(Complex t) {
        return t.minus(wavenumber)
                .times(Complex.I)
                .sqrt()
                .times(t.plus(wavenumber).times(Complex.I).sqrt());
    }

    private void cover(Complex from, Complex to, int whole) {
        if (whole <= 0) {
            return;
        }
        Complex centre = from.plus(to).times(0.5);
        int left = count(from, centre);
        int right = count(centre, to);
        if (whole > MOST_NODES || left + right < whole) {
            cover(from, centre, left);
            cover(centre, to, right);
        } else {
            place(Rule.gauss(whole), from, to).forEach(nodes::add);
        }
    }

    private static Stream<Abscissa> place(Rule rule, Complex from, Complex to) {
        Complex step = to.minus(from);
        return IntStream.range(0, rule.size())
                .mapToObj(i -> new Abscissa(from.plus(step.times(rule.nodes()[i])), step.times(rule.weights()[i])));
    }

    /** The nodes that a piece needs. On the ellipse of rate r, n of them miss the integrand's size times exp(−2nr), and likewise each singularity within. */
    private int count(Complex from, Complex to) {
        Complex centre = from.plus(to).times(0.5);
        Complex half = to.minus(from).times(0.5);
        double[] rates = singularities.stream()
                .mapToDouble(own -> Math.min(
                        rate(from, to, own.place()), rate(from, to, own.place().times(-1))))
                .toArray();
        double fewest = Integer.MAX_VALUE / 4.0;
        double rate = Math.min(WIDEST, ELLIPSES * Arrays.stream(rates).min().orElseThrow());
        for (int ellipse = 0; ellipse < ELLIPSES; ellipse++, rate *= SHRINK) {
            double needed = Double.NEGATIVE_INFINITY;
            for (int probe = 0; probe < PROBES; probe++) {
                Complex turn = new Complex(rate, 2 * Math.PI * probe / PROBES).exp();
                double size = logSize(centre.plus(
                        half.times(turn.plus(Complex.ONE.over(turn))).times(0.5)));
                needed = Math.max(needed, (size + Math.log(half.abs()) + digits) / (2 * rate));
            }
            for (int i = 0; i < rates.length; i++) {
                if (CAUTION * rates[i] < rate) {
                    needed = Math.max(needed, (singularities.get(i).logSize() + digits) / (2 * CAUTION * rates[i]));
                }
            }
            fewest = Math.min(fewest, needed);
        }
        return (int) Math.max(0, Math.ceil(fewest));
    }

    /** That of the ellipse through a point, with its foci at the ends of a piece. */
    private static double rate(Complex from, Complex to, Complex point) {
        double ratio = (point.minus(from).abs() + point.minus(to).abs())
                / to.minus(from).abs();
        return Math.log(ratio + Math.sqrt(Math.max(0, ratio * ratio - 1)));
    }

    /** The logarithm of about the largest that the integrand and its derivatives are at t. */
    private double logSize(Complex t) {
        Complex beta = beta(t.re() < 0 ? t.times(-1) : t);
        double decay = beta.im() - Math.abs(period.along(0).im());
        double factor = (1 + Math.max(0, decay) * nearest) / (beta.abs() * Math.min(1, beta.abs() * period.length()));
        return 2 * height * Math.abs(t.im()) - decay * (decay > 0 ? nearest : farthest) + Math.log(factor);
    }
}
