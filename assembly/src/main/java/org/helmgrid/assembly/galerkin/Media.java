package org.helmgrid.assembly.galerkin;

import java.util.Map;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.space.Kind;

/**
 * The Green's functions of a scene.
 *
 * @param outer that of the surrounding medium
 * @param inner that inside each penetrable body, by {@link Kind#medium}
 */
public record Media(GreenFunction outer, Map<Integer, GreenFunction> inner) {
    /** The Green's function of a medium. */
    public GreenFunction of(int medium) {
        return inner.getOrDefault(medium, outer);
    }

    /** The largest |κ| that an unknown of that kind meets. */
    public double wavenumber(Kind kind) {
        return Math.max(wavenumber(outer), wavenumber(of(kind.medium())));
    }

    /** |κ| of a Green's function. */
    public static double wavenumber(GreenFunction green) {
        return Math.sqrt(green.squaredWavenumber().abs());
    }
}
