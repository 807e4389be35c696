package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;

/**
 * A body as a {@link GeneralFormulation} sees it, in a unit that makes the whole scene of size about 1. An enclosure is the solid beyond its walls. Immutable.
 *
 * @param name what messages call it
 * @param closed true for a solid, false for a thin screen or a strip
 * @param conditions one for each side
 * @param medium what its sides face
 * @param size about its diameter
 * @param sourceFree whether the incident field solves the equation throughout its inside
 * @param whole false where these are only the sides that face one region, of a body that meets several. Its continuous unknown must then be the field itself, so that it can join those of the other regions
 * @param floor for a <em>strip</em>, which is a stretch of the site's floor with its normal up: the floor's own condition, which the Green's function meets there
 * @param rate the |κ| by which to weigh a field against its slope. It is the medium's, except in a search for resonances, where it
 *     stays fixed so that the equations are analytic in κ
 */
public record Obstacle(
        String name,
        boolean closed,
        List<Condition> conditions,
        Medium medium,
        double size,
        boolean sourceFree,
        boolean whole,
        Optional<Condition> floor,
        double rate) {
    /** Copies the list. */
    public Obstacle {
        conditions = List.copyOf(conditions);
    }

    /** A whole solid or screen. */
    public Obstacle(
            String name, boolean closed, List<Condition> conditions, Medium medium, double size, boolean sourceFree) {
        this(name, closed, conditions, medium, size, sourceFree, true, Optional.empty());
    }

    /** Whether it is a stretch of the floor. */
    public boolean isStrip() {
        return floor.isPresent();
    }

    /** One whose rate is its medium's. */
    public Obstacle(
            String name,
            boolean closed,
            List<Condition> conditions,
            Medium medium,
            double size,
            boolean sourceFree,
            boolean whole,
            Optional<Condition> floor) {
        this(
                name,
                closed,
                conditions,
                medium,
                size,
                sourceFree,
                whole,
                floor,
                medium.wavenumber().abs());
    }
}
