package org.helmgrid.pipeline;

import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.Boundary;

/**
 * A stretch of the ground with a condition of its own, such as a road in grass. Immutable.
 *
 * @param from the x at which it starts
 * @param to the larger x at which it ends
 * @param boundary what holds there
 */
public record GroundStrip(double from, double to, Boundary boundary) {
    /** Refuses ends that are not finite or not in order, and a fluid. */
    public GroundStrip {
        Checks.require(
                Checks.finite("a strip's from", from) < Checks.finite("a strip's to", to),
                "a strip's to must be larger than its from, " + from,
                to);
        if (boundary.isPenetrable()) {
            throw new InputException("a strip of ground has no inside, so it cannot be a fluid; give it an admittance");
        }
    }
}
