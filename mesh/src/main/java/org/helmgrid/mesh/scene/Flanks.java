package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;

/**
 * A run with the closed bodies that hold the points on either side of it. The enclosure holds what is beyond its walls.
 */
record Flanks(ChainRun run, Set<Integer> left, Set<Integer> right) {
    /** Looks to both sides of each run, and refuses an outline that crosses itself or has no area. */
    static List<Flanks> of(SceneSetting setting, List<Chain> chains, StrandTree tree, List<ChainRun> runs) {
        List<Flanks> all = new ArrayList<>(runs.size());
        ChainRun spike = null;
        for (ChainRun run : runs) {
            Set<Integer> left = new TreeSet<>();
            Set<Integer> right = new TreeSet<>();
            setting.enclosure().ifPresent(left::add);
            setting.enclosure().ifPresent(right::add);
            int ownLeft = look(chains, tree, run, run.left(), left);
            int ownRight = look(chains, tree, run, run.right(), right);
            if (Math.min(ownLeft, ownRight) < 0 || Math.max(ownLeft, ownRight) > 1) {
                throw setting.selfCrossing(run.body(), visitedTwice(run, runs));
            }
            // A slit in a solid heals, but one in a room is a wall without thickness, which must not vanish.
            if (spike == null
                    && run.solid()
                    && ownLeft == ownRight
                    && (ownLeft == 0 || setting.isEnclosure(run.body()))) {
                spike = run;
            }
            all.add(new Flanks(run, left, right));
        }
        if (spike != null) {
            throw withoutArea(setting, chains.get(spike.source()), spike);
        }
        return all;
    }

    /** Shows the point on its left with the bodies there, and then the one on its right. */
    void forEach(BiConsumer<Point, Set<Integer>> flank) {
        flank.accept(run.left(), left);
        flank.accept(run.right(), right);
    }

    /** The same with only some of the bodies. */
    Flanks among(IntPredicate kept) {
        return new Flanks(run, among(left, kept), among(right, kept));
    }

    private static Set<Integer> among(Set<Integer> bodies, IntPredicate kept) {
        return bodies.stream().filter(kept::test).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Collects the bodies that hold the point, and returns how often the run's own chain winds around it. */
    private static int look(List<Chain> chains, StrandTree tree, ChainRun run, Point point, Set<Integer> holders) {
        int[] own = {0};
        tree.windings(point, 0, (chain, winding) -> {
            if (chain == run.source()) {
                own[0] = winding;
            }
            // A second loop of the same body around the point is a hole.
            if (!holders.add(chains.get(chain).body())) {
                holders.remove(chains.get(chain).body());
            }
        });
        return own[0];
    }

    private static Point visitedTwice(ChainRun faulty, List<ChainRun> runs) {
        Set<Point> seen = new HashSet<>();
        List<Point> twice = runs.stream()
                .filter(run -> run.source() == faulty.source())
                .map(ChainRun::start)
                .filter(point -> !seen.add(point))
                .toList();
        return twice.stream()
                .min(Comparator.comparingDouble(faulty.middle()::distance))
                .orElse(faulty.start());
    }

    private static InputException withoutArea(SceneSetting setting, Chain chain, ChainRun run) {
        boolean flat = Math.abs(chain.area(chain.start())) <= 4 * setting.tolerance() * chain.length();
        return new InputException(setting.name(run.body())
                + (flat ? " has no area: its outline" : " has a spike with no area: its outline")
                + " doubles back on itself between "
                + Words.place(run.start()) + " and "
                + Words.place(run.start().equals(run.end()) ? run.middle() : run.end())
                + "; give it some thickness, or use a polyline for a thin screen");
    }
}
