package org.helmgrid.pipeline;

import java.util.List;
import org.helmgrid.api.geometry.Body;

/** What the program understood of a problem, without solving it. Immutable. Only Helmgrid implements it. */
public interface Preview {
    /** The bodies after repair, in the problem's coordinates, each with its inside on the left. */
    List<Body> bodies();

    /** The scene's extent, in wavelengths. */
    double wavelengths();

    /** The unknowns of the first mesh. Refinement may add to them. */
    int unknowns();

    /** About how much heap a solve on that mesh needs. */
    long bytes();

    /** Repairs that were made. */
    List<String> notes();

    /** What looks wrong, each with its remedy. */
    List<String> warnings();
}
