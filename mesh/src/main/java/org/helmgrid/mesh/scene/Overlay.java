package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Keeps the runs of walls, screens and the ground that no solid hides, and joins the solids that meet. */
final class Overlay {
    private final SceneSetting setting;
    private final Groups groups;
    private final Cover cover;
    private final Twins twins;
    private final List<Set<Boundary>> materials = new ArrayList<>();

    Overlay(SceneSetting setting, Groups groups, Cover cover) {
        this.setting = setting;
        this.groups = groups;
        this.cover = cover;
        twins = new Twins(setting.tolerance());
        for (Body body : setting.bodies()) {
            materials.add(body.sides().stream().map(Side::boundary).collect(Collectors.toSet()));
        }
    }

    /** The wetted runs, each once, and those of solids with the solid on their left. */
    List<ChainRun> exposed(List<Flanks> all) {
        List<ChainRun> exposed = new ArrayList<>();
        for (Flanks flanks : all) {
            boolean penetrable = setting.isPenetrable(flanks.run().body());
            if (!penetrable) {
                wetted(flanks.among(body -> !setting.isPenetrable(body))).ifPresent(exposed::add);
            } else if (!flanks.run().solid()) {
                // An open curve of a fluid is no wall, and that fluid hides it.

                wetted(flanks).ifPresent(exposed::add);
            }
        }
        refuseShortCircuits(exposed);
        refuseCrossedScreens(exposed);
        return exposed;
    }

    private Optional<ChainRun> wetted(Flanks flanks) {
        ChainRun run = flanks.run();
        Set<Integer> left = flanks.left();
        Set<Integer> right = flanks.right();
        cover.see(run, left, right);
        boolean wet;
        if (linesRoom(flanks)) {
            groups.join(run.body(), setting.enclosure().orElseThrow());
            run = run.asSolid();
            wet = true;
        } else {
            meet(run, left, right);
            meet(run, right, left);
            wet = run.solid()
                    ? left.isEmpty() != right.isEmpty() && (left.contains(run.body()) || right.contains(run.body()))
                    : left.isEmpty() && right.isEmpty();
        }
        return wet && isNew(run) ? Optional.of(right.isEmpty() ? run : run.reversed()) : Optional.empty();
    }

    /** Whether it is a screen that lies on a bare wall of the enclosure, whose place it then takes. */
    private boolean linesRoom(Flanks flanks) {
        Set<Integer> behind = flanks.left().isEmpty() ? flanks.right() : flanks.left();
        return !flanks.run().solid()
                && !setting.isPenetrable(flanks.run().body())
                && flanks.left().size() + flanks.right().size() == 1
                && behind.stream().allMatch(setting::isEnclosure);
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
                    throw setting.clash(own, other, "overlap", run.middle());
                }
                if (!Stream.of(own, other)
                        .flatMap(body -> materials.get(body).stream())
                        .allMatch(Overlay::isWall)) {
                    throw setting.clash(own, other, "share a side", run.middle());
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

    private boolean isNew(ChainRun run) {
        Optional<ChainRun> twin = twins.earlier(run);
        // The enclosure comes last, and so gives way to a screen that lines it.
        if (twin.isPresent()
                && !setting.isEnclosure(run.body())
                && !twin.get().boundary().equals(run.boundary())) {
            throw setting.clash(twin.get().body(), run.body(), "overlap", run.middle());
        }
        return twin.isEmpty();
    }

    private void refuseShortCircuits(List<ChainRun> runs) {
        Map<Point, ChainRun> conductors = new HashMap<>();
        for (ChainRun run : runs) {
            if (run.boundary().isConductor()) {
                for (Point end : List.of(run.start(), run.end())) {
                    int other = conductors.computeIfAbsent(end, point -> run).body();
                    if (Collections.disjoint(materials.get(other), materials.get(run.body()))) {
                        throw setting.clash(other, run.body(), "touch", end);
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
}
