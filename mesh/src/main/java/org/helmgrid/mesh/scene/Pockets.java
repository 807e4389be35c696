package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** The pockets of the medium that walls seal off, which become part of the solid around them. */
final class Pockets {
    private final SceneSetting setting;
    private final StrandTree sealed;

    /** Joins the bodies around each sealed pocket, and warns of it. */
    Pockets(SceneSetting setting, Groups groups, List<ChainRun> runs, List<Flanks> flanks) {
        this.setting = setting;
        Predicate<Rims.Rim> isRoom = rooms(groups, runs);
        List<Rims.Rim> rims = Rims.of(runs, setting.tolerance()).stream()
                .filter(rim -> seals(rim) && !isRoom.test(rim))
                .filter(touchedByFluid(flanks).negate())
                .toList();
        for (Rims.Rim rim : rims) {
            int[] owners = owners(rim);
            Arrays.stream(owners).forEach(owner -> groups.join(owner, owners[0]));
            setting.warnings()
                    .add(
                            "sealed holes were dropped",
                            "dropped a sealed hole of area " + Words.number(rim.area(), 3) + " in "
                                    + setting.name(owners[0]) + " at "
                                    + Words.place(rim.faces().get(0).start())
                                    + ", since nothing outside can reach it; if the hole is the scatterer, select it alone");
        }
        sealed = new StrandTree(rims.stream().map(Rims.Rim::loop).toList());
    }

    /** The runs that are still wetted once the pockets are filled. A screen with a pocket behind it bounds a solid. */
    List<ChainRun> fill(List<ChainRun> runs) {
        List<ChainRun> wetted = new ArrayList<>();
        for (ChainRun run : runs) {
            boolean right = hold(run.right());
            boolean left = run.solid() || hold(run.left());
            if (left != right) {
                wetted.add((left ? run : run.reversed()).asSolid());
            } else if (!right) {
                wetted.add(run);
            }
        }
        return wetted;
    }

    boolean hold(Point point) {
        return sealed.holds(point);
    }

    /** A hollow conductor may hold another. */
    private boolean seals(Rims.Rim rim) {
        return rim.faces().stream()
                .flatMap(run -> run.chain().sides().stream())
                .map(Side::boundary)
                .allMatch(boundary -> Overlay.isWall(boundary)
                        || (boundary.isConductor() && setting.bodies().size() == 1));
    }

    /**
     * Tells the rims of an enclosure's rooms: those that its walls, or partitions that lead to them, close. A hole in
     * a single body is none, unless that body lines all the walls.
     */
    private Predicate<Rims.Rim> rooms(Groups groups, List<ChainRun> runs) {
        if (setting.enclosure().isEmpty()) {
            return rim -> false;
        }
        int enclosure = setting.enclosure().getAsInt();
        Groups touching = new Groups(setting.bodies().size());
        Map<Point, Integer> firstAt = new HashMap<>();
        for (ChainRun run : runs) {
            touching.join(run.body(), groups.of(run.body()));
            for (Point end : List.of(run.start(), run.end())) {
                touching.join(run.body(), firstAt.computeIfAbsent(end, point -> run.body()));
            }
        }
        boolean lined = runs.stream().noneMatch(run -> run.body() == enclosure);
        return rim -> {
            int[] owners = owners(rim);
            return touching.of(owners[0]) == touching.of(groups.of(enclosure))
                    && (owners.length > 1 || owners[0] == enclosure || lined);
        };
    }

    /**
     * Tells the rims that a fluid within touches at a point or on the ground, though it wets none of their walls. Its
     * surface then continues the rim, which is no longer all wall.
     */
    private Predicate<Rims.Rim> touchedByFluid(List<Flanks> all) {
        Map<Point, List<Point>> besideFluid = new HashMap<>();
        Set<Point> inFluid = new HashSet<>();
        for (Flanks flanks : all) {
            ChainRun run = flanks.run();
            if (run.solid()
                    && setting.isPenetrable(run.body())
                    && flanks.left().isEmpty() != flanks.right().isEmpty()) {
                besideFluid
                        .computeIfAbsent(run.start(), point -> new ArrayList<>(1))
                        .add(flanks.left().isEmpty() ? run.left() : run.right());
            }
            flanks.forEach((point, holders) -> {
                if (holders.stream().anyMatch(setting::isPenetrable)) {
                    inFluid.add(point);
                }
            });
        }
        return rim -> {
            List<Point> near = rim.faces().stream()
                    .flatMap(face -> besideFluid.getOrDefault(face.start(), List.of()).stream())
                    .toList();
            if (near.isEmpty()
                    || rim.faces().stream()
                            .anyMatch(face -> !setting.isGround(face.body()) && inFluid.contains(face.right()))) {
                return false;
            }
            StrandTree pocket = new StrandTree(List.of(rim.loop()));
            return near.stream().anyMatch(pocket::holds);
        };
    }

    private int[] owners(Rims.Rim rim) {
        return rim.faces().stream()
                .mapToInt(ChainRun::body)
                .filter(body -> !setting.isGround(body))
                .distinct()
                .toArray();
    }
}
