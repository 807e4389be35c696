package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Keeps the runs that the outer medium wets, by looking at what lies on either side of each. */
final class Overlay {
    private final SceneSetting setting;
    private final List<Chain> chains;
    private final StrandTree tree;
    private final Groups groups;
    private final Cover cover;
    private final List<Set<Boundary>> materials = new ArrayList<>();

    Overlay(SceneSetting setting, List<Chain> chains, StrandTree tree, Groups groups, Cover cover) {
        this.setting = setting;
        this.chains = chains;
        this.tree = tree;
        this.groups = groups;
        this.cover = cover;
        for (Body body : setting.bodies()) {
            materials.add(body.sides().stream().map(Side::boundary).collect(Collectors.toSet()));
        }
    }

    /** The wetted runs, each once, and those of solids with the solid on their left. */
    List<ChainRun> exposed(List<ChainRun> runs) {
        List<ChainRun> exposed = new ArrayList<>();
        Map<Set<Point>, List<ChainRun>> byEnds = new HashMap<>();
        ChainRun spike = null;
        for (ChainRun run : runs) {
            Set<Integer> left = new TreeSet<>();
            Set<Integer> right = new TreeSet<>();
            int ownLeft = look(run, run.left(), left);
            int ownRight = look(run, run.right(), right);
            if (Math.min(ownLeft, ownRight) < 0 || Math.max(ownLeft, ownRight) > 1) {
                throw setting.selfCrossing(run.body(), visitedTwice(run, runs));
            }
            if (run.solid() && ownLeft + ownRight == 0) {
                spike = spike == null ? run : spike;
                continue;
            }
            cover.see(run, left, right);
            meet(run, left, right);
            meet(run, right, left);
            boolean wet = run.solid()
                    ? left.isEmpty() != right.isEmpty() && (left.contains(run.body()) || right.contains(run.body()))
                    : left.isEmpty() && right.isEmpty();
            if (wet
                    && isNew(
                            run,
                            byEnds.computeIfAbsent(
                                    new HashSet<>(List.of(run.start(), run.end())), ends -> new ArrayList<>(1)))) {
                exposed.add(right.isEmpty() ? run : run.reversed());
            }
        }
        if (spike != null) {
            throw withoutArea(spike);
        }
        refuseShortCircuits(exposed);
        refuseCrossedScreens(exposed);
        return exposed;
    }

    /** Collects the solids that hold the point, and returns how often the run's own chain winds around it. */
    private int look(ChainRun run, Point point, Set<Integer> solids) {
        int[] own = {0};
        tree.windings(point, 0, (chain, winding) -> {
            if (chain == run.source()) {
                own[0] = winding;
            }
            // A second loop of the same body around the point is a hole.
            if (!solids.add(chains.get(chain).body())) {
                solids.remove(chains.get(chain).body());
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

    private InputException withoutArea(ChainRun run) {
        Chain chain = chains.get(run.source());
        boolean flat = Math.abs(chain.area(chain.start())) <= 4 * setting.tolerance() * chain.length();
        return new InputException(setting.name(run.body())
                + (flat ? " has no area: its outline" : " has a spike with no area: its outline")
                + " doubles back on itself between "
                + Words.place(run.start()) + " and "
                + Words.place(run.start().equals(run.end()) ? run.middle() : run.end())
                + "; give it some thickness, or use a polyline for a thin screen");
    }

    /** Joins or refuses the other solids on one side of a run. */
    private void meet(ChainRun run, Set<Integer> here, Set<Integer> opposite) {
        int own = run.body();
        for (int other : here) {
            if (other == own || setting.isGround(other) || setting.isGround(own)) {
                continue;
            }
            boolean overlap = !run.solid() || here.contains(own);
            if (!overlap && (!opposite.contains(own) || opposite.contains(other))) {
                continue;
            }
            if (Collections.disjoint(materials.get(own), materials.get(other))) {
                if (overlap) {
                    throw clash(own, other, "overlap", run.middle());
                }
                if (!Stream.of(own, other)
                        .flatMap(body -> materials.get(body).stream())
                        .allMatch(Overlay::isWall)) {
                    throw clash(own, other, "share a side", run.middle());
                }
            }
            if (run.solid()) {
                groups.join(own, other);
            }
        }
    }

    /** Whether nothing behind the condition acts on what is in front of it. */
    static boolean isWall(Boundary boundary) {
        return !(boundary.isPenetrable() || boundary.isConductor());
    }

    private boolean isNew(ChainRun run, List<ChainRun> sameEnds) {
        for (ChainRun other : sameEnds) {
            if (other.chain().strands().stream()
                    .anyMatch(strand -> strand.distance(run.middle()) <= 1.5 * setting.tolerance())) {
                if (!run.chain()
                        .sides()
                        .get(0)
                        .boundary()
                        .equals(other.chain().sides().get(0).boundary())) {
                    throw clash(other.body(), run.body(), "overlap", run.middle());
                }
                return false;
            }
        }
        sameEnds.add(run);
        return true;
    }

    private void refuseShortCircuits(List<ChainRun> runs) {
        Map<Point, ChainRun> conductors = new HashMap<>();
        for (ChainRun run : runs) {
            if (run.chain().sides().get(0).boundary().isConductor()) {
                for (Point end : List.of(run.start(), run.end())) {
                    int other = conductors.computeIfAbsent(end, point -> run).body();
                    if (Collections.disjoint(materials.get(other), materials.get(run.body()))) {
                        throw clash(other, run.body(), "touch", end);
                    }
                }
            }
        }
    }

    /** A screen may end on itself or retrace itself, but not pass twice through one point. */
    private void refuseCrossedScreens(List<ChainRun> runs) {
        Map<Point, Integer> passed = new HashMap<>();
        for (int i = 1; i < runs.size(); i++) {
            ChainRun run = runs.get(i);
            ChainRun before = runs.get(i - 1);
            if (!run.solid()
                    && before.source() == run.source()
                    && before.end().equals(run.start())
                    && Objects.equals(passed.put(run.start(), run.source()), run.source())) {
                throw setting.selfCrossing(run.body(), run.start());
            }
        }
    }

    private InputException clash(int first, int second, String verb, Point where) {
        String who = first == second
                ? "two sides of " + setting.name(first)
                : setting.name(Math.min(first, second)) + " and " + setting.name(Math.max(first, second));
        return new InputException(who + " " + verb + " at " + Words.place(where)
                + " but are of different materials; move them apart, or give them the same boundary condition");
    }
}
