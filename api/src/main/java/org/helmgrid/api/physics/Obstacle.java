package org.helmgrid.api.physics;

import java.util.List;

/**
 * A body as a {@link GeneralFormulation} sees it, in a unit that makes the whole scene of size about 1. Immutable.
 *
 * @param name what messages call it
 * @param closed true for a solid, false for a thin screen
 * @param conditions one for each side
 * @param medium what its sides face
 * @param size about its diameter
 * @param sourceFree whether the incident field solves the equation throughout its inside
 */
public record Obstacle(
        String name, boolean closed, List<Condition> conditions, Medium medium, double size, boolean sourceFree) {
    /** Copies the list. */
    public Obstacle {
        conditions = List.copyOf(conditions);
    }
}
