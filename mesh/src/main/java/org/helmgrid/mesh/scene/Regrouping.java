package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** Puts the wetted runs together again as bodies, in the order in which they were given, and numbers the fillings. */
final class Regrouping {
    private static final int NAMES_SHOWN = 3;

    private final SceneSetting setting;
    private final Groups groups;
    private final Fluids fluids;

    /** The index of the filling, for each group of fluids. */
    private final Map<Integer, Integer> fillingOf = new LinkedHashMap<>();

    private final List<Body> bodies = new ArrayList<>();
    private final List<SceneLayout.Facing> sides = new ArrayList<>();

    Regrouping(SceneSetting setting, Groups groups, Fluids fluids) {
        this.setting = setting;
        this.groups = groups;
        this.fluids = fluids;
        fluids.present().map(groups::of).sorted().forEach(group -> fillingOf.putIfAbsent(group, fillingOf.size()));
    }

    SceneLayout layout(List<ChainRun> runs) {
        Map<Integer, List<ChainRun>> solids = new HashMap<>();
        Map<Integer, List<ChainRun>> screens = new HashMap<>();
        Set<Integer> onGround = new HashSet<>();
        for (ChainRun run : runs) {
            if (setting.isGround(run.body())) {
                onGround.add(region(run.right()));
            } else {
                (run.solid() ? solids : screens)
                        .computeIfAbsent(run.solid() ? place(run.body()) : run.body(), key -> new ArrayList<>())
                        .add(run);
            }
        }
        Map<Integer, Integer> bodyOf = new HashMap<>();
        for (int i = 0; i < setting.bodies().size(); i++) {
            List<ChainRun> group = solids.get(i);
            if (group != null) {
                bodyOf.put(i, bodies.size());
                bodies.add(new Body(
                        name(group),
                        add(Trails.inOrder(group, ChainRun::start, ChainRun::end, setting.ground())),
                        true));
            }
            List<List<Side>> pieces = Chain.stretches(add(screens.getOrDefault(i, List.of())), 0);
            for (int k = 0; k < pieces.size(); k++) {
                bodies.add(new Body(
                        setting.name(i) + (pieces.size() == 1 && group == null ? "" : " (part " + (k + 1) + ")"),
                        pieces.get(k),
                        false));
            }
        }
        if (bodies.isEmpty()) {
            throw nothingLeft();
        }
        List<Scene.Filling> fillings = new ArrayList<>();
        List<Integer> fillingBodies = new ArrayList<>();
        fillingOf.forEach((group, filling) -> {
            int body = bodyOf.getOrDefault(group, Scene.OUTSIDE);
            String name = body == Scene.OUTSIDE
                    ? setting.name(group)
                    : bodies.get(body).name();
            fillings.add(new Scene.Filling(name, setting.material(group), onGround.contains(filling)));
            fillingBodies.add(body);
        });
        return new SceneLayout(
                List.copyOf(bodies),
                List.copyOf(sides),
                List.copyOf(fillings),
                fillingBodies,
                setting.enclosure().isPresent() ? OptionalInt.of(bodies.size() - 1) : OptionalInt.empty());
    }

    /** Where a solid's group stands: in the place of its first body, but the enclosure's stays last. */
    private int place(int body) {
        int group = groups.of(body);
        OptionalInt enclosure = setting.enclosure();
        return enclosure.isPresent() && groups.of(enclosure.getAsInt()) == group ? enclosure.getAsInt() : group;
    }

    /** Takes note of what the runs' sides face, and returns them. */
    private List<Side> add(List<ChainRun> runs) {
        List<Side> added = new ArrayList<>();
        for (ChainRun run : runs) {
            int front = region(run.right());
            int back = region(run.left());
            run.chain().sides().forEach(side -> sides.add(new SceneLayout.Facing(side, front, back)));
            added.addAll(run.chain().sides());
        }
        return added;
    }

    private int region(Point beside) {
        int fluid = fluids.at(beside);
        return fluid < 0 ? fluid : Objects.requireNonNull(fillingOf.get(groups.of(fluid)));
    }

    private InputException nothingLeft() {
        return new InputException(
                setting.enclosure().isPresent()
                        ? "nothing is left of the medium: solids fill all of "
                                + setting.name(setting.enclosure().getAsInt())
                                + "; make them smaller, or make them fluids"
                        : "nothing is left to scatter: " + setting.name(0)
                                + " lies flat on the ground; raise a part of it above y = 0");
    }

    private String name(List<ChainRun> group) {
        // The copies in a row share one name.
        List<String> names =
                group.stream().map(ChainRun::body).map(setting::name).distinct().toList();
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
}
