package org.helmgrid.pipeline.model;

import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Site;

/**
 * A part of the plane that one medium fills.
 *
 * @param medium in the frame's unit
 * @param bounded whether it is of finite size
 * @param onFloor whether the site's floor bounds it
 * @param repeats whether copies of its sides bound it too, in a row */
public record Region(Medium medium, boolean bounded, boolean onFloor, boolean repeats) {
    /** A condition as this medium meets it. A surface's impedance is its own, so iκβ = iωρ/Z grows with the density. */
    Condition facing(Condition condition) {
        return condition.robin().isZero()
                ? condition
                : Condition.robin(condition.robin().times(medium.density()));
    }

    Region repeating() {
        return new Region(medium, bounded, onFloor, true);
    }

    /** The site as this medium meets it. */
    Site within(Site site) {
        Site once = site.floor().map(this::facing).map(Site::above).orElse(Site.OPEN);
        return site.period().filter(period -> repeats).map(once::repeating).orElse(once);
    }
}
