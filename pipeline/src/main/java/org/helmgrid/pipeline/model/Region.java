package org.helmgrid.pipeline.model;

import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Site;
import org.helmgrid.mesh.scene.Scene;

/**
 * A part of the plane that one medium fills.
 *
 * @param medium in the frame's unit
 * @param body the index of the body whose inside it is, or {@link Scene#OUTSIDE} for the problem's own medium
 * @param onFloor whether the site's floor bounds it
 */
public record Region(Medium medium, int body, boolean onFloor) {
    /** A condition as this medium meets it. A surface's impedance is its own, so iκβ = iωρ/Z grows with the density. */
    Condition facing(Condition condition) {
        return condition.robin().isZero()
                ? condition
                : Condition.robin(condition.robin().times(medium.density()));
    }

    /** The site as this medium meets it. */
    Site within(Site site) {
        return site.floor().map(this::facing).map(Site::above).orElse(site);
    }
}
