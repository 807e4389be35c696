package org.helmgrid.api.physics;

import java.util.Objects;
import java.util.Optional;
import org.helmgrid.api.InputException;

/** Where the bodies stand: in the open plane, or above a floor along y = 0, once or in an endless row. A {@link Background} makes it so. Immutable. */
public final class Site {
    /** The whole plane. */
    public static final Site OPEN = new Site(Optional.empty(), Optional.empty());

    private final Optional<Condition> floor;

    private final Optional<Period> period;

    private Site(Optional<Condition> floor, Optional<Period> period) {
        this.floor = floor;
        this.period = period;
    }

    /** The half plane y ≥ 0, on whose edge that condition holds with zero data and the normal pointing up. */
    public static Site above(Condition floor) {
        if (floor.isPenetrable()) {
            throw new InputException("the ground cannot be a fluid; give it an admittance");
        }
        return new Site(Optional.of(floor), Optional.empty());
    }

    /** This site, with all that stands in it repeated along the first axis. */
    public Site repeating(Period value) {
        return new Site(floor, Optional.of(value));
    }

    /** This site without its period. */
    public Site once() {
        return new Site(floor, Optional.empty());
    }

    /** How it repeats, if it does. */
    public Optional<Period> period() {
        return period;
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

    /** The sign of the mirror image in a hard or a soft floor, or 0 without a floor. */
    public int imageSign() {
        return hasFloor() ? isEarthed() ? -1 : 1 : 0;
    }

    /** Whether points of that height belong to it. */
    public boolean reaches(double y) {
        return floor.isEmpty() || y >= 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Site site && floor.equals(site.floor) && period.equals(site.period);
    }

    @Override
    public int hashCode() {
        return Objects.hash(floor, period);
    }

    @Override
    public String toString() {
        return floor.map(condition -> "above " + condition.reads()).orElse("open")
                + period.map(own -> ", repeating every " + own.length()).orElse("");
    }
}
