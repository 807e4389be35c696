package org.helmgrid.api.physics;

import java.util.Optional;
import org.helmgrid.api.Plugin;

/** The service that says what a {@link Site} adds to the free Green's function, so that the site needs no mesh. */
public interface Background extends Plugin {
    /** Why it cannot serve that site, if so, as a phrase that follows its name, such as "covers only a hard ground". */
    Optional<String> objection(Site site);

    /**
     * What a site that it serves adds in one medium. Site and function share one unit of length.
     *
     * @param tolerance the error allowed in a {@link Remainder}, relative to the free function at the same distance; 0
     *     asks for round-off, at few points
     */
    Echo echo(Site site, GreenFunction free, double tolerance);
}
