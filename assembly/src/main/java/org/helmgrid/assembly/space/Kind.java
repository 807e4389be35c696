package org.helmgrid.assembly.space;

import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;

/**
 * What an unknown does, as far as assembly can tell.
 *
 * @param unknown its layers and its equation
 * @param front the number of the region into which its side's normal points
 * @param back the number of the region behind its side, in which its inner layers act, or {@link #NOWHERE}
 */
public record Kind(Unknown unknown, int front, int back) {
    /** Stands for a region where there is no field. */
    public static final int NOWHERE = -1;

    /** The same place with another unknown. */
    public Kind with(Unknown other) {
        return new Kind(other, front, back);
    }

    /** Whether its density is continuous. */
    public boolean continuous() {
        return unknown.order() > 0;
    }

    /** The regions in which it acts. */
    public int[] regions() {
        return back == NOWHERE ? new int[] {front} : new int[] {front, back};
    }

    /** What it radiates in a region. */
    public Layers source(int region) {
        return region == front ? unknown.source() : region == back ? unknown.innerSource() : Layers.NONE;
    }

    /** What its equation reads in a region. */
    public Layers test(int region) {
        return region == front ? unknown.test() : region == back ? unknown.innerTest() : Layers.NONE;
    }
}
