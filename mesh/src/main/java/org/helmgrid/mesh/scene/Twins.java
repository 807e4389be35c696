package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmgrid.api.geometry.Point;

/** Finds the runs that lie on one another. */
final class Twins {
    private final Map<Set<Point>, List<ChainRun>> byEnds = new HashMap<>();
    private final double tolerance;

    Twins(double tolerance) {
        this.tolerance = tolerance;
    }

    /** An earlier run that lies where this one does, in either direction. If there is none, this one is remembered. */
    Optional<ChainRun> earlier(ChainRun run) {
        List<ChainRun> sameEnds =
                byEnds.computeIfAbsent(new HashSet<>(List.of(run.start(), run.end())), ends -> new ArrayList<>(1));
        Optional<ChainRun> twin = sameEnds.stream()
                .filter(other -> other.chain().strands().stream()
                        .anyMatch(strand -> strand.distance(run.middle()) <= 1.5 * tolerance))
                .findFirst();
        if (twin.isEmpty()) {
            sameEnds.add(run);
        }
        return twin;
    }
}
