package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/** The steps that lead from the bodies as given to a valid scene, in their order. */
final class Repair {
    private Repair() {}

    static SceneLayout of(SceneSetting setting) {
        if (setting.bodies().isEmpty()) {
            return new SceneLayout(List.of(), List.of(), List.of(), List.of(), OptionalInt.empty());
        }
        List<Chain> chains = chains(setting);
        StrandTree tree = new StrandTree(chains);
        List<Flanks> flanks = Flanks.of(setting, chains, tree, Junctions.runs(setting, chains, tree));
        Room.requireInside(setting, flanks);
        Groups groups = new Groups(setting.bodies().size());
        Cover cover = new Cover(groups);

        // Walls displace fluids, so they are settled first, as if there were none.
        List<ChainRun> exposed = new Overlay(setting, groups, cover).exposed(flanks);
        Pockets pockets = new Pockets(setting, groups, exposed, flanks);
        List<ChainRun> runs = new ArrayList<>(pockets.fill(exposed));
        Fluids fluids = new Fluids(setting, groups, cover, flanks, pockets);
        runs.addAll(fluids.interfaces(flanks, runs));

        SceneLayout layout = new Regrouping(setting, groups, fluids).layout(runs);
        Losses.report(setting, cover, runs, layout);
        return layout;
    }

    private static List<Chain> chains(SceneSetting setting) {
        Cleaning cleaning = new Cleaning(setting);
        List<Chain> chains = new ArrayList<>();
        for (int i = 0; i < setting.bodies().size(); i++) {
            List<Chain> own = cleaning.chains(i);
            if (setting.isEnclosure(i)) {
                Room.requireOneShape(setting, own);
            }
            chains.addAll(own);
        }
        if (setting.ground()) {
            chains.add(slabBelow(setting, chains));
        }
        return chains;
    }

    /** The ground as one more solid, so that it hides sides and seals pockets as any other does. */
    private static Chain slabBelow(SceneSetting setting, List<Chain> chains) {
        BoundingBox all = BoundingBox.EMPTY;
        for (Chain chain : chains) {
            BoundingBox own = chain.box();
            if (own.bottom() < -setting.tolerance()) {
                Point lowest = Collections.min(
                                chain.strands(),
                                Comparator.comparingDouble(strand ->
                                        strand.extend(BoundingBox.EMPTY).bottom()))
                        .a();
                throw new InputException(setting.name(chain.body()) + " reaches below the ground, to y = "
                        + Words.number(own.bottom(), 6) + " near x = " + Words.number(lowest.x(), 8)
                        + "; raise it or cut it off at y = 0");
            }
            all = all.union(own);
        }
        double size = all.size();
        double left = all.left() - size;
        double right = all.right() + size;
        Outline slab = BasicOutlines.chain(
                List.of(new Point(left, 0), new Point(left, -size), new Point(right, -size), new Point(right, 0)),
                true);
        return Chain.of(
                setting.bodies().size(),
                Body.of("ground", slab, Boundary.hard()).sides(),
                true);
    }
}
