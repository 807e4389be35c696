package org.helmgrid.mesh.scene;

import java.util.BitSet;
import java.util.Collection;
import java.util.Set;

/** Remembers which bodies lie under others, so that the user can be warned of what no longer scatters. */
final class Cover {
    private final Groups groups;
    /** The solids that have some area to themselves. */
    private final BitSet alone = new BitSet();

    private final BitSet buried = new BitSet();

    Cover(Groups groups) {
        this.groups = groups;
    }

    /** Takes note of the solids on either side of a run. */
    void see(ChainRun run, Set<Integer> left, Set<Integer> right) {
        see(left);
        see(right);
        if (!run.solid() && !left.isEmpty() && !right.isEmpty()) {
            buried.set(run.body());
        }
    }

    /** Takes note of the bodies that share an area. */
    void see(Collection<Integer> bodies) {
        if (bodies.size() == 1) {
            alone.set(bodies.iterator().next());
        }
    }

    /** Whether the body has some area to itself. */
    boolean isAlone(int body) {
        return alone.get(body);
    }

    /** Whether a part of the screen lies inside a solid. */
    boolean buries(int screen) {
        return buried.get(screen);
    }

    /** Those of the first bodies that add no area to a larger union, although they may run along its outline. */
    BitSet swallowed(int bodies) {
        BitSet larger = new BitSet();
        alone.stream().filter(solid -> solid < bodies).forEach(solid -> larger.set(groups.of(solid)));
        BitSet swallowed = new BitSet();
        for (int body = 0; body < bodies; body++) {
            swallowed.set(body, !alone.get(body) && larger.get(groups.of(body)));
        }
        return swallowed;
    }
}
