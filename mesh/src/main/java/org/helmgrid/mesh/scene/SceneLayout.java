package org.helmgrid.mesh.scene;

import java.util.List;
import java.util.OptionalInt;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;

/**
 * The repaired bodies and what their sides face.
 *
 * @param sides those of all bodies, in order
 * @param fillingBodies for each filling, its body; {@link Scene#OUTSIDE} if all its sides belong to others
 */
record SceneLayout(
        List<Body> bodies,
        List<Facing> sides,
        List<Scene.Filling> fillings,
        List<Integer> fillingBodies,
        OptionalInt enclosure) {
    /** A side with the regions on its right and on its left, numbered as by {@link Scene#front}. */
    record Facing(Side side, int front, int back) {}
}
