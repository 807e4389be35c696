package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;

/** One search of a whole territory on one mesh. Each patch gets more nodes, or is halved, until its census is settled. */
final class Pass {
    static final int FIRST_NODES = 20;
    private static final int MORE_NODES = 8;
    private static final int MOST_NODES = 36;
    private static final int MOST_HALVINGS = 2;

    /** The share of the accuracy that the fit may cost, and the least that more nodes can bring. */
    private static final double FIT_SHARE = 0.2;

    private static final double BEST_FIT = 1e-12;

    private final Fineness fineness;
    private final double accuracy;
    private final Map<Complex, Response> responses = new HashMap<>();
    private final Map<Patch, Census> settled = new LinkedHashMap<>();

    private record Attempt(Patch patch, int count, int halvings) {
        List<Complex> nodes() {
            return Census.nodes(patch, count);
        }
    }

    /** Searches, for that relative accuracy. */
    Pass(List<Patch> patches, Fineness fineness, double accuracy, Sampler sampler, Workers workers) {
        this.fineness = fineness;
        this.accuracy = accuracy;
        List<Attempt> open = patches.stream()
                .map(patch -> new Attempt(patch, FIRST_NODES, 0))
                .toList();
        while (!open.isEmpty()) {
            List<Complex> wanted = open.stream()
                    .flatMap(attempt -> attempt.nodes().stream())
                    .distinct()
                    .filter(node -> !responses.containsKey(node))
                    .toList();
            List<Response> solved = sampler.at(fineness, wanted);
            IntStream.range(0, wanted.size()).forEach(i -> responses.put(wanted.get(i), solved.get(i)));
            open = review(open, workers);
        }
    }

    /** Settles what it can, and returns what is to be tried next. */
    private List<Attempt> review(List<Attempt> attempts, Workers workers) {
        Census[] censuses = new Census[attempts.size()];
        workers.forEach(censuses.length, i -> {
            List<Complex> nodes = attempts.get(i).nodes();
            censuses[i] = Census.of(
                    attempts.get(i).patch(),
                    nodes,
                    nodes.stream()
                            .map(node -> Objects.requireNonNull(responses.get(node)))
                            .toList(),
                    fineness);
        });
        List<Attempt> open = new ArrayList<>();
        for (int i = 0; i < censuses.length; i++) {
            List<Attempt> next = after(attempts.get(i), censuses[i]);
            open.addAll(next);
            if (next.isEmpty()) {
                settled.put(attempts.get(i).patch(), censuses[i]);
            }
        }
        return open;
    }

    private List<Attempt> after(Attempt attempt, Census census) {
        boolean counted = census.fitted() && census.agrees();
        boolean sharp = census.roots().stream()
                .allMatch(root -> root.fitError()
                        <= Math.max(BEST_FIT, FIT_SHARE * accuracy)
                                * root.place().abs());
        if ((counted && sharp) || isCrowded(attempt.patch(), census)) {
            return List.of();
        }
        if (attempt.count() < MOST_NODES) {
            return List.of(new Attempt(attempt.patch(), attempt.count() + MORE_NODES, attempt.halvings()));
        }
        boolean helps = !counted || census.roots().size() > fineness.width();
        return helps && attempt.halvings() < MOST_HALVINGS
                ? attempt.patch().halves().stream()
                        .map(half -> new Attempt(half, FIRST_NODES, attempt.halvings() + 1))
                        .toList()
                : List.of();
    }

    private boolean isCrowded(Patch patch, Census census) {
        return census.largestCluster(patch) >= fineness.width() - 1;
    }

    Fineness fineness() {
        return fineness;
    }

    int solves() {
        return responses.size();
    }

    /** Whether a resonance may have more fields than the probes can tell apart. */
    boolean isCrowded() {
        return settled.entrySet().stream().anyMatch(entry -> isCrowded(entry.getKey(), entry.getValue()));
    }

    Collection<Census> censuses() {
        return settled.values();
    }

    /** The roots of all patches. One on an edge that both neighbours found is kept once. */
    List<Root> roots() {
        List<Root> all = new ArrayList<>();
        settled.forEach((patch, census) -> {
            List<Root> earlier = new ArrayList<>(all);
            for (Root root : census.roots()) {
                boolean onEdge = !patch.holds(root.place(), -10 * Census.OVERLAP * patch.radius());
                Optional<Root> twin = earlier.stream()
                        .filter(other ->
                                onEdge && other.place().minus(root.place()).abs() < Census.OVERLAP * patch.radius() / 2)
                        .min(Comparator.comparingDouble(
                                other -> other.place().minus(root.place()).abs()));
                twin.ifPresentOrElse(earlier::remove, () -> all.add(root));
            }
        });
        return all;
    }
}
