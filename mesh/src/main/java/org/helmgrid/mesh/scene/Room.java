package org.helmgrid.mesh.scene;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;

/** What an enclosure demands of itself and of the bodies in it. */
final class Room {
    private Room() {}

    static void requireWalls(Body enclosure, boolean ground) {
        if (ground) {
            throw new InputException(
                    enclosure.name()
                            + " cannot be combined with a ground; remove the ground, and give its condition to the enclosure's floor");
        }
        for (Side side : enclosure.sides()) {
            if (side.boundary().isPenetrable()) {
                throw new InputException(
                        enclosure.name() + " is penetrable at "
                                + Words.place(side.segment().at(0.5))
                                + ", but nothing lies beyond an enclosure; give it walls, and list the fluid as a scatterer inside it");
            }
        }
    }

    /** Its loops must be one outline, and pillars within that. */
    static void requireOneShape(SceneSetting setting, List<Chain> loops) {
        String name = setting.name(loops.get(0).body());
        for (Chain loop : loops) {
            if (!loop.closed()) {
                throw new InputException(name + " must be one closed shape, but its outline starts at "
                        + Words.place(loop.start()) + " and stops at " + Words.place(loop.end())
                        + "; close it, and list partitions as scatterers");
            }
        }
        StrandTree tree = new StrandTree(loops);
        int outlines = 0;
        for (Chain loop : loops) {
            int[] depth = {0};
            tree.windings(new ChainRun(0, loop, setting.tolerance()).left(), 0, (chain, winding) -> depth[0]++);
            // The medium lies within an odd number of loops.
            if (depth[0] % 2 == 1 && ++outlines > 1) {
                throw new InputException(
                        name + " must be one closed shape, but a second one starts at " + Words.place(loop.start())
                                + "; select one, or draw one outline around both and list the wall between them as a scatterer");
            }
        }
    }

    static void requireInside(SceneSetting setting, List<Flanks> all) {
        if (setting.enclosure().isEmpty()) {
            return;
        }
        int enclosure = setting.enclosure().getAsInt();
        for (Flanks flanks : all) {
            int body = flanks.run().body();
            boolean beyond = flanks.run().solid()
                    ? Stream.of(flanks.left(), flanks.right())
                            .anyMatch(holders -> holders.contains(body) && holders.contains(enclosure))
                    : flanks.left().contains(enclosure) && flanks.right().contains(enclosure);
            if (beyond && body != enclosure) {
                boolean crosses = all.stream()
                        .anyMatch(other -> other.run().body() == body
                                && !other.left().contains(enclosure)
                                && !other.right().contains(enclosure));
                throw new InputException(setting.name(body) + (crosses ? " crosses the wall of " : " lies outside ")
                        + setting.name(enclosure)
                        + (crosses ? " and reaches " : ", at ")
                        + Words.place(flanks.run().middle())
                        + "; move it inside, or cut it off at the wall");
            }
        }
    }
}
