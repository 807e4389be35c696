package org.helmgrid.api.physics;

import java.util.List;

/**
 * A body as a formulation sees it, in a unit that makes the whole scene of size about 1. Immutable.
 *
 * @param name what messages call it
 * @param closed true for a solid, false for a thin screen
 * @param conditions one for each side; a porous layer has become an admittance
 * @param wavenumber κ outside; 0 for Laplace's equation
 * @param size about its diameter
 * @param sourceFree whether the incident field solves the equation throughout its inside
 */
public record Surface(
        String name, boolean closed, List<Boundary> conditions, double wavenumber, double size, boolean sourceFree) {
    /** Copies the list. */
    public Surface {
        conditions = List.copyOf(conditions);
    }
}
