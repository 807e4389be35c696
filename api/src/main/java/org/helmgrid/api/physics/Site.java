package org.helmgrid.api.physics;

import java.util.Optional;
import org.helmgrid.api.InputException;

/** Where the bodies stand: in the open plane, or above a floor along y = 0. A {@link Background} makes it so. Immutable. */
public final class Site {
    /** The whole plane. */
    public static final Site OPEN = new Site(Optional.empty());

    private final Optional<Condition> floor;

    private Site(Optional<Condition> floor) {
        this.floor = floor;
    }

    /** The half plane y ≥ 0, on whose edge that condition holds with zero data and the normal pointing up. */
    public static Site above(Condition floor) {
        if (floor.isPenetrable()) {
            throw new InputException("the ground cannot be a fluid; give it an admittance");
        }
        return new Site(Optional.of(floor));
    }

    /** The condition along y = 0, if there is a floor. */
    public Optional<Condition> floor() {
        return floor;
    }

    /** Whether there is a floor. */
    public boolean hasFloor() {
        return floor.isPresent();
    }

    /** Whether there is a floor on which u = 0. */
    public boolean isEarthed() {
        return floor.filter(Condition::fixesValue).isPresent();
    }

    /** Whether points of that height belong to it. */
    public boolean reaches(double y) {
        return floor.isEmpty() || y >= 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Site site && floor.equals(site.floor);
    }

    @Override
    public int hashCode() {
        return floor.hashCode();
    }

    @Override
    public String toString() {
        return floor.map(condition -> "above " + condition.reads()).orElse("open");
    }
}
