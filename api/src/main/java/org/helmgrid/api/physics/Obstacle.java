package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;

/**
 * A body as a {@link GeneralFormulation} sees it, in a unit that makes the whole scene of size about 1. Immutable.
 *
 * @param name what messages call it
 * @param closed true for a solid, false for a thin screen or a strip
 * @param conditions one for each side
 * @param medium what its sides face
 * @param size about its diameter
 * @param sourceFree whether the incident field solves the equation throughout its inside
 * @param floor for a <em>strip</em>, which is a stretch of the site's floor with its normal up: the floor's own condition,
 *     which the Green's function meets there
 */
public record Obstacle(
        String name,
        boolean closed,
        List<Condition> conditions,
        Medium medium,
        double size,
        boolean sourceFree,
        Optional<Condition> floor) {
    /** Copies the list. */
    public Obstacle {
        conditions = List.copyOf(conditions);
    }

    /** A solid or a screen. */
    public Obstacle(
            String name, boolean closed, List<Condition> conditions, Medium medium, double size, boolean sourceFree) {
        this(name, closed, conditions, medium, size, sourceFree, Optional.empty());
    }

    /** Whether it is a stretch of the floor. */
    public boolean isStrip() {
        return floor.isPresent();
    }
}
