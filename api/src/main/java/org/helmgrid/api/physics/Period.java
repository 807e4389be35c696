package org.helmgrid.api.physics;

import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/**
 * How a site repeats along the first axis. The field repeats with it, but for a factor that the incident plane wave sets. Beside
 * the row it is a sum of <em>orders</em> exp(i(αx ± γy)), one for each whole number m. Immutable.
 *
 * <p>The Green's function is Σ (i/2Lγ)·exp(i(αΔx + γ|Δy|)), which is infinite where some γ vanishes: at a Wood anomaly. The
 * problem is well posed there. So in the part (i/2Lγ)·exp(iαΔx)·cos(γy)·cos(γy′) of each order, a {@link Background} writes
 * the {@link #divisor} for the first γ, and the solver adds the difference as one more unknown.
 *
 * @param length L, in a unit that makes one cell's bodies of size about 1
 * @param wavenumber κ of the incident wave
 * @param direction in which it travels, in radians
 */
public record Period(double length, Complex wavenumber, double direction) {
    /** An order grazes below this |γ| times the cell's size. Beyond it, 1/γ costs no digits. */
    private static final double GRAZING_PHASE = 0.3;

    /** The most |γ/κ| of an order that grazes. */
    private static final double GRAZING_SINE = 0.25;

    /** A γ² below this share of its terms is the rounding of an anomaly that was meant exactly. */
    private static final double ROUND_OFF = 1e-15;

    /** The field so many periods further on, over the field here. */
    public Complex factor(int turns) {
        return along(0).times(new Complex(0, turns * length)).exp();
    }

    /** α = κ·cos(direction) + 2πm/L. */
    public Complex along(int order) {
        return wavenumber.times(Math.cos(direction)).plus(Complex.of(step(order)));
    }

    private double step(int order) {
        return 2 * Math.PI * order / length;
    }

    /** γ = √(k² − α²) in a medium of wavenumber k: the root that travels or decays away from the row. */
    public Complex across(int order, Complex k) {
        Complex vertical = wavenumber.times(Math.sin(direction));
        Complex ofOrderZero = k.minus(wavenumber).times(k.plus(wavenumber)).plus(vertical.times(vertical));
        Complex square = ofOrderZero.minus(along(0).plus(along(order)).times(step(order)));
        double terms = ofOrderZero.abs() + Math.abs(step(order)) * (2 * wavenumber.abs() + Math.abs(step(order)));
        if (square.abs() <= ROUND_OFF * terms) {
            return Complex.ZERO;
        }
        Complex root = square.sqrt();
        return root.re() + root.im() < 0 ? root.times(-1) : root;
    }

    /** The orders with |Re α| up to that rate, rising. */
    public IntStream ordersWithin(double rate) {
        return IntStream.rangeClosed(
                (int) Math.ceil((-rate - along(0).re()) / step(1)), (int) Math.floor((rate - along(0).re()) / step(1)));
    }

    /** Whether an order is at or near a Wood anomaly. At most two are. */
    public boolean grazes(int order, Complex k) {
        return across(order, k).abs() < grazingLimit(k);
    }

    /** γ, or for an order that grazes a positive number that is clear of zero. */
    public Complex divisor(int order, Complex k) {
        return grazes(order, k) ? Complex.of(4 * grazingLimit(k)) : across(order, k);
    }

    private double grazingLimit(Complex k) {
        return Math.min(GRAZING_PHASE / Math.max(1, length), GRAZING_SINE * k.abs());
    }
}
