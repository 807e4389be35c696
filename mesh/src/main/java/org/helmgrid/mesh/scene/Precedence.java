package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/**
 * Decides which of several fluids fills the area that they share: the innermost. The outlines cut the plane into
 * cells, each known by the fluids that hold it, and one fluid lies within another if all its cells do.
 */
final class Precedence {
    private final SceneSetting setting;
    private final Map<Integer, List<Set<Integer>>> cellsOf = new HashMap<>();
    private final Map<Integer, Set<Integer>> holders = new HashMap<>();
    private final Map<Integer, Set<Boundary>> surroundings = new HashMap<>();
    private final Map<Set<Integer>, List<Integer>> decided = new HashMap<>();

    Precedence(SceneSetting setting, Set<Set<Integer>> cells) {
        this.setting = setting;
        for (Set<Integer> cell : cells) {
            cell.forEach(fluid ->
                    cellsOf.computeIfAbsent(fluid, key -> new ArrayList<>()).add(cell));
        }
    }

    /** Those fluids of a cell that fill it, which are all of one material. The point is on the cell's edge. */
    List<Integer> innermost(Set<Integer> cell, Point where) {
        return decided.computeIfAbsent(cell, key -> decide(cell, where));
    }

    private List<Integer> decide(Set<Integer> cell, Point where) {
        if (cell.stream().map(setting::material).distinct().count() <= 1) {
            return List.copyOf(cell);
        }
        // An inner fluid has fewer cells than one around it, so trying it first rules the outer ones out at once.
        List<Integer> fluids = cell.stream()
                .sorted(Comparator.comparingInt(fluid -> cells(fluid).size()))
                .toList();
        List<Integer> inner = new ArrayList<>();
        for (int fluid : fluids) {
            if (inner.stream().allMatch(other -> alike(fluid, other))
                    && fluids.stream().allMatch(other -> alike(fluid, other) || displaces(fluid, other))) {
                inner.add(fluid);
            }
        }
        if (inner.isEmpty()) {
            int first = fluids.get(0);
            int second = fluids.stream()
                    .filter(other -> !alike(first, other) && !displaces(first, other))
                    .findFirst()
                    .orElseThrow();
            throw new InputException(
                    setting.name(Math.min(first, second)) + " and " + setting.name(Math.max(first, second))
                            + " overlap at " + Words.place(where)
                            + " but are of different materials, and neither lies within the other;"
                            + " put one wholly inside the other, let them share a side, or give them the same material");
        }
        return inner;
    }

    private boolean alike(int fluid, int other) {
        return setting.material(fluid).equals(setting.material(other));
    }

    private boolean displaces(int inner, int outer) {
        boolean within = holders(inner).contains(outer);
        if (within || holders(outer).contains(inner)) {
            return within && cells(inner).size() < cells(outer).size();
        }
        // It may lie across the parts of a union. A body that another of its material holds is a core and no such part.
        return surroundings(inner).contains(setting.material(outer))
                && !surroundings(outer).contains(setting.material(inner))
                && holders(outer).stream().noneMatch(other -> other != outer && alike(outer, other));
    }

    /** The fluids that hold all of this one, itself among them. */
    private Set<Integer> holders(int fluid) {
        return holders.computeIfAbsent(fluid, key -> common(cells(fluid)));
    }

    /** The materials whose bodies together hold all of this one. */
    private Set<Boundary> surroundings(int fluid) {
        return surroundings.computeIfAbsent(
                fluid,
                key -> common(cells(fluid).stream()
                        .map(cell -> cell.stream().map(setting::material).collect(Collectors.toSet()))
                        .toList()));
    }

    private List<Set<Integer>> cells(int fluid) {
        return cellsOf.getOrDefault(fluid, List.of());
    }

    private static <T> Set<T> common(List<Set<T>> sets) {
        Set<T> common = new HashSet<>(sets.get(0));
        sets.forEach(common::retainAll);
        return common;
    }
}
