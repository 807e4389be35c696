package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Closes the outlines of fluids that stay open in a drawing because the curves of other regions branch off them. */
final class Branches {
    private Branches() {}

    /**
     * The chains, with those of a material replaced by loops if they close among themselves.
     *
     * @param shared for each condition, the open curves that bear its name but were given another condition
     */
    static List<Body> close(List<Body> chains, Map<Boundary, List<Body>> shared, BoundingBox box) {
        Map<Boundary, List<Body>> open = new LinkedHashMap<>();
        for (Body chain : chains) {
            openMaterial(chain)
                    .ifPresent(material -> open.computeIfAbsent(material, key -> new ArrayList<>())
                            .add(chain));
        }
        if (open.keySet().stream().noneMatch(Boundary::isPenetrable)) {
            return chains;
        }
        Set<Boundary> closed = new HashSet<>();
        List<Body> loops = new ArrayList<>();
        open.forEach((material, own) -> {
            List<Body> borrowed = shared.getOrDefault(material, List.of());
            List<Body> linked =
                    Chaining.link(Stream.concat(own.stream(), borrowed.stream()).toList(), box);
            if (linked.stream().allMatch(Body::closed)) {
                closed.add(material);
                loops.addAll(linked);
            }
        });
        return Stream.concat(
                        chains.stream()
                                .filter(chain -> openMaterial(chain)
                                        .filter(closed::contains)
                                        .isEmpty()),
                        loops.stream())
                .toList();
    }

    /** The condition of an open chain that has only one. */
    private static Optional<Boundary> openMaterial(Body chain) {
        return Optional.of(chain.sides().get(0).boundary())
                .filter(first -> !chain.closed()
                        && chain.sides().stream().map(Side::boundary).allMatch(first::equals));
    }

    /**
     * Where a fluid's outline still branches it stays open, and the solver could only say that a screen holds no fluid.
     *
     * @param linked the chains before any were closed
     */
    static void refuse(String source, List<Body> linked, List<Body> screens, List<Body> solids) {
        // Screens within a solid are dropped later, and so do no harm.
        BoundingBox covered = solids.stream()
                .map(solid -> BoundingBox.roughly(solid.sides()))
                .reduce(BoundingBox.EMPTY, BoundingBox::union);
        Map<Point, Long> meeting = linked.stream()
                .filter(chain -> !chain.closed())
                .flatMap(chain -> ends(chain).stream())
                .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        for (Body screen : screens) {
            if (screen.sides().get(0).boundary().isPenetrable()) {
                for (Point end : ends(screen)) {
                    if (meeting.getOrDefault(end, 0L) >= 3
                            && !covered.union(BoundingBox.roughly(screen.sides()))
                                    .equals(covered)) {
                        throw new InputException(source + ": three curves meet at " + Words.place(end)
                                + ", so the fluid has no one outline; select only the outline, without the curves inside the surface,"
                                + " or draw each region with a closed outline of its own");
                    }
                }
            }
        }
    }

    private static List<Point> ends(Body chain) {
        List<Side> sides = chain.sides();
        return List.of(
                sides.get(0).segment().start(),
                sides.get(sides.size() - 1).segment().end());
    }
}
