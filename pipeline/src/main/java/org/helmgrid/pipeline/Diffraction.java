package org.helmgrid.pipeline;

import java.util.List;
import org.helmgrid.api.Complex;

/**
 * What an endless row makes of one plane wave. Powers are shares of the incident one. Immutable.
 *
 * @param orders the plane waves that leave it: those that go up and then those that go down, each by rising order
 * @param reflection the power that leaves on the side from which the wave came
 * @param transmission the power that leaves on the other side; 0 under an endless surface or a ground
 */
public record Diffraction(List<Order> orders, double reflection, double transmission) {
    /** Copies the list. */
    public Diffraction {
        orders = List.copyOf(orders);
    }

    /**
     * The wave amplitude·exp(i(αx + side·γy)), with α = κ·cos(direction) + 2π·order/period and γ = √(κ² − α²) &gt; 0. Order 0 includes the
     * incident wave, or what the ground reflects of it.
     *
     * @param side 1 if it goes up, and −1 if it goes down
     * @param order its number
     * @param angle the direction in which it travels, in degrees from 0 to 360
     * @param amplitude its value at the origin
     * @param efficiency the power that it carries
     */
    public record Order(int side, int order, double angle, Complex amplitude, double efficiency) {}

    /** The power that no order carries away. */
    public double absorption() {
        return 1 - reflection - transmission;
    }

    /** −10·log₁₀ of the transmission, in dB. It is infinite where nothing passes. */
    public double transmissionLoss() {
        return -10 * Math.log10(transmission);
    }
}
