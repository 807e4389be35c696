package org.helmgrid.assembly.multipole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/** A tree of clumps. Each tier holds all unknowns in clumps of like size, about half that on the tier above. */
final class Tiers {
    /** A little above a half, so that a clump on a curve is cut just once. */
    private static final double SHRINK = 0.58;

    final Disc[] supports;
    private final List<List<Clump>> tiers = new ArrayList<>();

    /** Down to clumps whose unknowns lie about that far apart at most. */
    Tiers(MatrixEntries entries, double leafSpread) {
        supports = IntStream.range(0, entries.size()).mapToObj(entries::support).toArray(Disc[]::new);
        tiers.add(List.of(new Clump(IntStream.range(0, supports.length).toArray(), supports)));
        for (double spread = leaves().get(0).spread();
                spread > leafSpread;
                spread = leaves().stream().mapToDouble(Clump::spread).max().orElseThrow()) {
            List<Clump> next = new ArrayList<>();
            for (Clump clump : leaves()) {
                clump.cut(SHRINK * spread, supports, clump.parts);
                next.addAll(clump.parts);
            }
            tiers.add(next);
        }
    }

    int count() {
        return tiers.size();
    }

    /** Tier 0 is one clump. */
    List<Clump> tier(int tier) {
        return tiers.get(tier);
    }

    List<Clump> leaves() {
        return tier(count() - 1);
    }

    /** Decides on two clumps of one tier. */
    interface Judge {
        /** Whether the pair is dealt with, so that its parts need no look. */
        boolean settles(int tier, Clump target, Clump source);
    }

    /** Offers the judge every ordered pair, from the top down. Returns for each leaf those with which it is not settled. */
    Map<Clump, List<Clump>> unsettled(Judge judge) {
        Map<Clump, List<Clump>> near = new HashMap<>();
        descend(0, tier(0).get(0), tier(0), judge, near);
        return near;
    }

    private static void descend(
            int tier, Clump target, List<Clump> sources, Judge judge, Map<Clump, List<Clump>> near) {
        List<Clump> left = new ArrayList<>();
        for (Clump source : sources) {
            if (source == target || !judge.settles(tier, target, source)) {
                left.add(source);
            }
        }
        if (target.parts.isEmpty()) {
            near.put(target, left);
        }
        List<Clump> finer =
                left.stream().flatMap(source -> source.parts.stream()).toList();
        target.parts.forEach(part -> descend(tier + 1, part, finer, judge, near));
    }
}
