package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;

/** What the expansions need to know of a Green's function, and how many terms they take. Immutable. */
final class Truncation {
    /** An expansion serves only where its radius is at most this share of the distance from its centre. */
    static final double SEPARATION = 0.5;
    /** Sources two radii from the centre of a rectangle are at least this many of its radii from one inside it. */
    static final double LEAST_CLEARANCE = Math.sqrt(3);

    /** The largest |Im k|·radius of an expansion, whose terms grow with the exponential of that and then cancel. */
    private static final double MOST_GROWTH = 3;
    /** The Im k·distance beyond which a field is below rounding. */
    private static final double EXTINCTION = 45;

    final GreenFunction green;
    /** |k|. */
    final double modulus;
    /** k/|k|, or 1 for k = 0. */
    final Complex phase;

    /** Im k, which is negative where waves grow with distance. */
    private final double damping;

    private final double digits;

    Truncation(GreenFunction green, double tolerance) {
        this.green = green;
        Complex wavenumber = green.wavenumber();
        modulus = wavenumber.abs();
        phase = modulus == 0 ? Complex.ONE : wavenumber.times(1 / modulus);
        damping = wavenumber.im();
        digits = -Math.log(Math.max(tolerance, 1e-15));
    }

    boolean allowsExpansion(double radius) {
        return Math.abs(damping) * radius <= MOST_GROWTH;
    }

    boolean absorbsOver(double distance) {
        return damping * distance > EXTINCTION;
    }

    /** The scale that keeps the terms of an expansion of that radius within the range of a double. */
    double scale(double radius) {
        return Math.max(modulus, 1 / Math.max(radius, 1e-100));
    }

    /**
     * The order n from which |J_n(k·radius)·H_n(k·distance)| is below the tolerance, by Debye's asymptotic forms, and two
     * more for the derivative that a dipole takes.
     */
    int order(double radius, double distance) {
        if (radius == 0) {
            return 1;
        }
        double inner = modulus * radius;
        int order = (int) Math.ceil(Math.max(digits / Math.log(distance / radius), inner));
        if (inner > 1e-8) {
            while (decay(order, inner) - decay(order, modulus * distance) < digits) {
                order += 1 + order / 32;
            }
        }
        return order + 2;
    }

    /** About −ln|J_n(x)|, and about ln|H_n(x)|. */
    private static double decay(double n, double x) {
        if (n <= x) {
            return 0;
        }
        double root = Math.sqrt(n * n - x * x);
        return n * Math.log((n + root) / x) - root;
    }
}
