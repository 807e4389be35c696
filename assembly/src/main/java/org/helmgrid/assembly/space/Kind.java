package org.helmgrid.assembly.space;

import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;

/**
 * What an unknown does, as far as assembly can tell.
 *
 * @param unknown its layers and its equation
 * @param medium the number of the penetrable body whose inside it acts in too, or {@link #OUTER}
 */
public record Kind(Unknown unknown, int medium) {
    /** The medium that surrounds all bodies. */
    public static final int OUTER = -1;

    /** Whether its density is continuous. */
    public boolean continuous() {
        return unknown.order() > 0;
    }

    /** What it radiates in a medium. */
    public Layers source(int in) {
        return in == OUTER ? unknown.source() : in == medium ? unknown.innerSource() : Layers.NONE;
    }

    /** What its equation reads in a medium. */
    public Layers test(int in) {
        return in == OUTER ? unknown.test() : in == medium ? unknown.innerTest() : Layers.NONE;
    }
}
