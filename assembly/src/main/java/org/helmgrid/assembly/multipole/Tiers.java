package org.helmgrid.assembly.multipole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/** A tree of patches. Each tier holds all unknowns in patches of like size, about half that on the tier above. */
final class Tiers {
    /** A little above a half, so that a patch on a curve is cut just once. */
    private static final double SHRINK = 0.58;

    final Disc[] supports;
    private final List<List<Patch>> tiers = new ArrayList<>();

    /** Down to patches whose unknowns lie about that far apart at most. */
    Tiers(MatrixEntries entries, double leafSpread) {
        supports = IntStream.range(0, entries.size()).mapToObj(entries::support).toArray(Disc[]::new);
        tiers.add(List.of(new Patch(IntStream.range(0, supports.length).toArray(), supports)));
        for (double spread = leaves().get(0).spread();
                spread > leafSpread;
                spread = leaves().stream().mapToDouble(Patch::spread).max().orElseThrow()) {
            List<Patch> next = new ArrayList<>();
            for (Patch patch : leaves()) {
                patch.cut(SHRINK * spread, supports, patch.parts);
                next.addAll(patch.parts);
            }
            tiers.add(next);
        }
    }

    int count() {
        return tiers.size();
    }

    /** Tier 0 is one patch. */
    List<Patch> tier(int tier) {
        return tiers.get(tier);
    }

    List<Patch> leaves() {
        return tier(count() - 1);
    }

    /** Decides on two patches of one tier. */
    interface Judge {
        /** Whether the pair is dealt with, so that its parts need no look. */
        boolean settles(int tier, Patch target, Patch source);
    }

    /** Offers the judge every ordered pair, from the top down. Returns for each leaf those with which it is not settled. */
    Map<Patch, List<Patch>> unsettled(Judge judge) {
        Map<Patch, List<Patch>> near = new HashMap<>();
        descend(0, tier(0).get(0), tier(0), judge, near);
        return near;
    }

    private static void descend(
            int tier, Patch target, List<Patch> sources, Judge judge, Map<Patch, List<Patch>> near) {
        List<Patch> left = new ArrayList<>();
        for (Patch source : sources) {
            if (source == target || !judge.settles(tier, target, source)) {
                left.add(source);
            }
        }
        if (target.parts.isEmpty()) {
            near.put(target, left);
        }
        List<Patch> finer =
                left.stream().flatMap(source -> source.parts.stream()).toList();
        target.parts.forEach(part -> descend(tier + 1, part, finer, judge, near));
    }
}
