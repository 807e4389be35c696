package org.helmgrid.pipeline.gradient;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns of a {@link Sheet} for some pairs: each of their solutions once, then each of their adjoints. Immutable. */
final class SheetColumns {
    private final List<Pairings.Pair> pairs;
    private final Map<Integer, Pairings.Pair> solutions = new LinkedHashMap<>();
    private final Map<Integer, Pairings.Pair> adjoints = new LinkedHashMap<>();

    /** For each pair, where its solution's parts start in a sheet's value. */
    final int[] solutionAt;

    /** Likewise its adjoint's. */
    final int[] adjointAt;

    SheetColumns(List<Pairings.Pair> pairs) {
        this.pairs = pairs;
        pairs.forEach(pair -> solutions.putIfAbsent(pair.solution(), pair));
        pairs.forEach(pair -> adjoints.putIfAbsent(pair.adjoint(), pair));
        solutionAt =
                pairs.stream().mapToInt(pair -> Sheet.PARTS * solution(pair)).toArray();
        adjointAt = pairs.stream().mapToInt(pair -> Sheet.PARTS * adjoint(pair)).toArray();
    }

    List<Pairings.Pair> pairs() {
        return pairs;
    }

    int count() {
        return solutions.size() + adjoints.size();
    }

    Collection<Pairings.Pair> distinctSolutions() {
        return solutions.values();
    }

    Collection<Pairings.Pair> distinctAdjoints() {
        return adjoints.values();
    }

    int solution(Pairings.Pair pair) {
        return List.copyOf(solutions.keySet()).indexOf(pair.solution());
    }

    int adjoint(Pairings.Pair pair) {
        return solutions.size() + List.copyOf(adjoints.keySet()).indexOf(pair.adjoint());
    }
}
