package org.helmgrid.assembly.dense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/**
 * Cuts the unknowns into compact sets, each pair of which is assembled at once. Unknowns of one element share their kernel
 * values, so equal supports are never parted, and bisection in the plane keeps most overlapping ones together too.
 */
final class Tiles {
    /** Large enough that few elements lie in two tiles, and small enough for a block to stay in the cache. */
    private static final int SIZE = 160;

    private Tiles() {}

    /** Every unknown once, ascending within each tile. */
    static List<int[]> of(MatrixEntries entries) {
        Map<Disc, List<Integer>> bySupport = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            bySupport
                    .computeIfAbsent(entries.support(i), disc -> new ArrayList<>())
                    .add(i);
        }
        List<Group> groups = new ArrayList<>();
        bySupport.forEach((disc, unknowns) -> groups.add(new Group(disc, unknowns)));
        List<int[]> tiles = new ArrayList<>();
        bisect(groups, tiles);
        return tiles;
    }

    private static void bisect(List<Group> groups, List<int[]> tiles) {
        int unknowns = 0;
        for (Group group : groups) {
            unknowns += group.unknowns.size();
        }
        if (unknowns > SIZE && groups.size() > 1) {
            ToDoubleFunction<Group> x = group -> group.support.x();
            ToDoubleFunction<Group> y = group -> group.support.y();
            groups.sort(Comparator.comparingDouble(extent(groups, x) > extent(groups, y) ? x : y));
            bisect(groups.subList(0, groups.size() / 2), tiles);
            bisect(groups.subList(groups.size() / 2, groups.size()), tiles);
        } else if (unknowns > 0) {
            tiles.add(groups.stream()
                    .flatMap(group -> group.unknowns.stream())
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray());
        }
    }

    private static double extent(List<Group> groups, ToDoubleFunction<Group> coordinate) {
        var range = groups.stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private record Group(Disc support, List<Integer> unknowns) {}
}
