package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Counts verdicts, for one row of the table. */
final class Tally {
    static final String HEADER = """
            | family | solves | silently above the request | above the estimate | missed at 1e-8 or looser | missed below | undecided | median estimate / error | s |
            |---|---|---|---|---|---|---|---|---|""";

    /** The share of solves that may lie above their estimate, and the share that may miss a reachable accuracy. */
    private static final double TOLERATED = 0.01;

    private final List<Verdict> verdicts = new ArrayList<>();
    private double seconds;

    synchronized void add(List<Verdict> more, double time) {
        verdicts.addAll(more);
        seconds += time;
    }

    boolean keepsThePromise() {
        return count(Verdict::silentlyWrong) == 0
                && count(Verdict::underestimated) < TOLERATED * verdicts.size()
                && count(Verdict::missed)
                        < TOLERATED * count(verdict -> verdict.accuracy() >= Verdict.ALWAYS_REACHABLE);
    }

    String row(String name) {
        double[] caution = verdicts.stream()
                .filter(verdict -> verdict.error() > verdict.doubt())
                .mapToDouble(verdict -> verdict.estimate() / verdict.error())
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %,d | %d | %d | %d | %d | %d | %.0f | %.0f |",
                name,
                verdicts.size(),
                count(Verdict::silentlyWrong),
                count(Verdict::underestimated),
                count(Verdict::missed),
                count(verdict -> !verdict.report().converged() && !verdict.missed()),
                count(Verdict::undecided),
                caution.length == 0 ? Double.NaN : caution[caution.length / 2],
                seconds);
    }

    private long count(Predicate<Verdict> test) {
        return verdicts.stream().filter(test).count();
    }
}
