package org.helmgrid.assembly.background;

import java.util.Optional;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Site;

/** The open plane, which adds nothing. */
public final class FreeSpace implements Background {
    /** The background. */
    public FreeSpace() {}

    @Override
    public String name() {
        return "free-space";
    }

    @Override
    public String description() {
        return "the open plane";
    }

    @Override
    public Optional<String> objection(Site site) {
        return site.equals(Site.OPEN) ? Optional.empty() : Optional.of("knows no ground and no period");
    }

    @Override
    public Echo echo(Site site, GreenFunction free, double tolerance) {
        return Echo.NONE;
    }

    @Override
    public int preference() {
        return 20;
    }
}
