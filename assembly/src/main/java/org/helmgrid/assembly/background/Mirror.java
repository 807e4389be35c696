package org.helmgrid.assembly.background;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Site;

/** A floor that reflects every wave whole, and so adds the image of each source with a sign. */
public abstract sealed class Mirror implements Background {
    private final String ground;
    private final Site served;
    private final Echo echo;

    private Mirror(String ground, Condition floor, double sign) {
        this.ground = ground;
        served = Site.above(floor);
        echo = new Reflection(sign);
    }

    /** ∂u/∂y = 0 along y = 0. */
    public static final class HardGround extends Mirror {
        /** The background. */
        public HardGround() {
            super("hard", Condition.NEUMANN, 1);
        }
    }

    /** u = 0 along y = 0. */
    public static final class SoftGround extends Mirror {
        /** The background. */
        public SoftGround() {
            super("soft", Condition.DIRICHLET, -1);
        }
    }

    @Override
    public String name() {
        return ground + "-ground";
    }

    @Override
    public String description() {
        return "the mirror image in a " + ground + " ground at y = 0";
    }

    @Override
    public Optional<String> objection(Site site) {
        return site.equals(served)
                ? Optional.empty()
                : Optional.of(
                        "covers only a " + ground + " ground" + (site.period().isPresent() ? ", and no period" : ""));
    }

    @Override
    public Echo echo(Site site, GreenFunction free, double tolerance) {
        return echo;
    }

    @Override
    public int preference() {
        return 20;
    }

    private record Reflection(double sign) implements Echo {
        @Override
        public List<Echo.Image> images() {
            return List.of(new Echo.Image(true, sign, Optional.empty()));
        }

        @Override
        public List<Echo.Ray> reflections(double direction) {
            return List.of(new Echo.Ray(-direction, Complex.of(sign)));
        }
    }
}
