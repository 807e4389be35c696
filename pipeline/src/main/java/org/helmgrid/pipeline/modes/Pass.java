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

/** One search of a whole territory on one mesh. Each pane gets more nodes, or is halved, until its census is settled. */
final class Pass {
    static final int FIRST_NODES = 20;
    private static final int MORE_NODES = 8;
    private static final int MOST_NODES = 36;
    private static final int MOST_HALVINGS = 2;

    /** The share of the accuracy that the fit may cost, and the least that more nodes can bring. */
    private static final double FIT_SHARE = 0.5;

    private static final double BEST_FIT = 1e-12;

    private final Fineness fineness;
    private final double accuracy;
    private final Map<Complex, Response> responses = new HashMap<>();
    private final Map<Pane, Census> settled = new LinkedHashMap<>();

    private record Attempt(Pane pane, int count, int halvings) {
        List<Complex> nodes() {
            return Census.nodes(pane, count);
        }
    }

    /** Searches, for that relative accuracy. */
    Pass(List<Pane> panes, Fineness fineness, double accuracy, Sampler sampler, Workers workers) {
        this.fineness = fineness;
        this.accuracy = accuracy;
        List<Attempt> open =
                panes.stream().map(pane -> new Attempt(pane, FIRST_NODES, 0)).toList();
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
                    attempts.get(i).pane(),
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
                settled.put(attempts.get(i).pane(), censuses[i]);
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
        // A fit that has only just converged leaves faint poles of its own.
        boolean clear = census.doubts().isEmpty() || attempt.count() > FIRST_NODES;
        if ((counted && sharp && clear) || isCrowded(attempt.pane(), census)) {
            return List.of();
        }
        if (attempt.count() < MOST_NODES) {
            return List.of(new Attempt(attempt.pane(), attempt.count() + MORE_NODES, attempt.halvings()));
        }
        return attempt.halvings() < MOST_HALVINGS
                ? attempt.pane().halves().stream()
                        .map(half -> new Attempt(half, FIRST_NODES, attempt.halvings() + 1))
                        .toList()
                : List.of();
    }

    private boolean isCrowded(Pane pane, Census census) {
        return census.largestCluster(pane) >= fineness.width() - 1;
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

    /** The roots of all panes. One on an edge that both neighbours found is kept once. */
    List<Root> roots() {
        List<Root> all = new ArrayList<>();
        settled.forEach((pane, census) -> {
            List<Root> earlier = new ArrayList<>(all);
            for (Root root : census.roots()) {
                boolean onEdge = !pane.holds(root.place(), -10 * Census.OVERLAP * pane.radius());
                Optional<Root> twin = earlier.stream()
                        .filter(other ->
                                onEdge && other.place().minus(root.place()).abs() < Census.OVERLAP * pane.radius() / 2)
                        .min(Comparator.comparingDouble(
                                other -> other.place().minus(root.place()).abs()));
                twin.ifPresentOrElse(earlier::remove, () -> all.add(root));
            }
        });
        return all;
    }
}
