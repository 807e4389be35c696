package org.helmgrid.mesh.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Puts the wetted runs together again as bodies, in the order in which they were given, and says what changed. */
final class Regrouping {
    private static final int NAMES_SHOWN = 3;

    private Regrouping() {}

    static List<Body> bodies(SceneSetting setting, Groups groups, Cover cover, List<ChainRun> runs) {
        Map<Integer, List<ChainRun>> solids = new HashMap<>();
        Map<Integer, List<Side>> screens = new HashMap<>();
        double[] wetted = new double[setting.bodies().size()];
        for (ChainRun run : runs) {
            if (setting.isGround(run.body())) {
                continue;
            }
            wetted[run.body()] += run.chain().sides().stream()
                    .mapToDouble(side -> side.segment().length())
                    .sum();
            if (run.solid()) {
                solids.computeIfAbsent(groups.of(run.body()), key -> new ArrayList<>())
                        .add(run);
            } else {
                screens.computeIfAbsent(run.body(), key -> new ArrayList<>())
                        .addAll(run.chain().sides());
            }
        }
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < wetted.length; i++) {
            List<ChainRun> group = solids.get(i);
            if (group != null) {
                bodies.add(new Body(name(setting, group), inOrder(group, setting.ground()), true));
            }
            List<List<Side>> pieces = Chain.stretches(screens.getOrDefault(i, List.of()), 0);
            for (int k = 0; k < pieces.size(); k++) {
                bodies.add(new Body(
                        setting.name(i) + (pieces.size() == 1 && group == null ? "" : " (part " + (k + 1) + ")"),
                        pieces.get(k),
                        false));
            }
        }
        if (bodies.isEmpty()) {
            throw new InputException("nothing is left to scatter: " + setting.name(0)
                    + " lies flat on the ground; raise a part of it above y = 0");
        }
        reportLosses(setting, cover, wetted, bodies);
        return bodies;
    }

    private static void reportLosses(SceneSetting setting, Cover cover, double[] wetted, List<Body> left) {
        Set<Boundary> applied = left.stream()
                .flatMap(body -> body.sides().stream())
                .map(Side::boundary)
                .collect(Collectors.toSet());
        BitSet swallowed = cover.swallowed(wetted.length);
        for (int i = 0; i < wetted.length; i++) {
            Body body = setting.bodies().get(i);
            String who = body.name() + " at "
                    + Words.place(body.sides().get(0).segment().start());
            if (body.closed() && (wetted[i] == 0 || swallowed.get(i))) {
                setting.warnings()
                        .add(
                                "bodies lie within others",
                                who
                                        + " lies within another body, as a sealed hole or an inner part, and is dropped; select it alone if it is the scatterer");
            } else if (wetted[i] == 0) {
                setting.warnings()
                        .add(
                                "screens are dropped",
                                "the screen " + who + " lies within or along another body"
                                        + (setting.ground() ? " or the ground" : "")
                                        + " and is dropped; select it alone if it is the scatterer");
            } else if (cover.buries(i)) {
                setting.warnings()
                        .add(
                                "screens are partly buried",
                                "a part of the screen " + who
                                        + " lies within a solid and is dropped; move it if all of it should scatter");
            } else if (!body.closed() && wetted[i] < (1 - 1e-6) * body.length()) {
                setting.notes()
                        .add(
                                "screens were trimmed",
                                "dropped the part of " + body.name() + " that is hidden or drawn twice");
            }
            if (!body.sides().stream().map(Side::boundary).allMatch(applied::contains)) {
                setting.warnings()
                        .add(
                                "bodies have unused conditions",
                                "a boundary condition of " + who
                                        + " applies nowhere, because all the sides that bear it are hidden");
            }
        }
    }

    private static String name(SceneSetting setting, List<ChainRun> group) {
        List<String> names =
                group.stream().map(ChainRun::body).distinct().map(setting::name).toList();
        if (names.size() == 1) {
            return names.get(0);
        }
        String name = names.size() <= NAMES_SHOWN
                ? String.join(" + ", names)
                : names.get(0) + " + " + (names.size() - 1) + " others";
        setting.notes()
                .add(
                        "unions were made",
                        "joined " + Words.count(names.size(), "part") + " that touch or overlap into one body: "
                                + name);
        return name;
    }

    /** Follows the runs end to start. Chains that rise from the ground go first, so that none is entered midway. */
    private static List<Side> inOrder(List<ChainRun> runs, boolean ground) {
        Map<Point, Deque<ChainRun>> leaving = new HashMap<>();
        runs.forEach(run -> leaving.computeIfAbsent(run.start(), point -> new ArrayDeque<>(1))
                .add(run));
        List<Side> sides = new ArrayList<>();
        Stream<Point> feet = runs.stream().map(ChainRun::start).filter(start -> ground && start.y() == 0);
        for (Point start :
                Stream.concat(feet, runs.stream().map(ChainRun::start)).toList()) {
            Deque<ChainRun> exits = leaving.get(start);
            while (exits != null && !exits.isEmpty()) {
                ChainRun run = exits.remove();
                sides.addAll(run.chain().sides());
                exits = leaving.get(run.end());
            }
        }
        return sides;
    }
}
