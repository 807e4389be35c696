package org.helmgrid.study.axial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.text.Numbers;

/** The integrals for all sources of one spread, refined in rounds until each meets the accuracy. Not thread-safe. */
final class AxialIntegral {
    /** A pole on the path takes about three rounds for each halving of its panel, and is never resolved. */
    private static final int MOST_ROUNDS = 40;

    /** Refining stops here, so that an integral which cannot converge ends in a miss. */
    private static final int MOST_SOLVES_PER_TONE = 20_000;

    /** Panels are mended until the rest hold this share of the accuracy. The mended ones will still hold some. */
    private static final double KEPT = 0.8;

    private final Integrand integrand;
    private final PanelLayout layout;
    private final List<SolvedPanel> solved = new ArrayList<>();
    private final Set<SectionTask> asked = new HashSet<>();
    private final Map<Integer, Failure> failures = new TreeMap<>();

    AxialIntegral(Integrand integrand) {
        this.integrand = integrand;
        layout = new PanelLayout(integrand);
    }

    void run(Scheduler scheduler, Workers workers, Progress progress) {
        List<Panel> pending = layout.first();
        for (int round = 1; !pending.isEmpty(); round++) {
            List<SectionTask> tasks = pending.stream()
                    .flatMap(layout::tasks)
                    .filter(asked::add)
                    .sorted(Comparator.comparingDouble(SectionTask::re).reversed())
                    .toList();
            scheduler.solve("node", tasks);
            pending.forEach(panel -> reduce(panel, scheduler, workers));
            List<ToneSum> sums = IntStream.range(0, integrand.study().tones().size())
                    .filter(tone -> !failures.containsKey(tone))
                    .mapToObj(this::sum)
                    .toList();
            progress.stage("integral along z, round " + round + ": estimated error "
                    + Numbers.rounded(
                            sums.stream().mapToDouble(ToneSum::error).max().orElse(Double.NaN), 2) + " after "
                    + Numbers.counted(asked.size(), "solve"));
            pending = round < MOST_ROUNDS && asked.size() < (long) MOST_SOLVES_PER_TONE * sums.size()
                    ? refine(sums)
                    : List.of();
        }
    }

    private void reduce(Panel panel, Scheduler scheduler, Workers workers) {
        List<SectionTask> tasks = layout.tasks(panel).toList();
        tasks.stream()
                .flatMap(task -> scheduler.failure(task).stream())
                .findFirst()
                .ifPresentOrElse(
                        failure -> panel.tones().forEach(tone -> failures.putIfAbsent(tone, failure)),
                        () -> solved.add(new SolvedPanel(
                                integrand,
                                panel,
                                tasks.stream().map(scheduler::result).toList(),
                                layout.extent(),
                                workers)));
    }

    /** Takes out the panels that are most to blame, and returns those that replace them. */
    private List<Panel> refine(List<ToneSum> sums) {
        Map<SolvedPanel, ToneSum.Blame> worst = new LinkedHashMap<>();
        for (ToneSum sum : sums) {
            for (int link = 0; link < integrand.links().size(); link++) {
                culprits(sum.blame(link))
                        .forEach(blame -> worst.merge(
                                blame.panel(),
                                blame,
                                BinaryOperator.maxBy(Comparator.comparingDouble(ToneSum.Blame::size))));
            }
        }
        solved.removeAll(worst.keySet());
        return worst.values().stream().flatMap(blame -> mend(blame).stream()).toList();
    }

    private List<ToneSum.Blame> culprits(List<ToneSum.Blame> shares) {
        double accuracy = integrand.study().scene().accuracy();
        double error = shares.stream().mapToDouble(ToneSum.Blame::size).sum();
        List<ToneSum.Blame> culprits = new ArrayList<>();
        double stuck = 0;
        double left = error;
        for (ToneSum.Blame blame : error > accuracy ? shares : List.<ToneSum.Blame>of()) {
            // Once what cannot be mended exceeds the accuracy, smaller shares are not worth any solves.
            if (left + stuck <= KEPT * accuracy || stuck > accuracy) {
                break;
            }
            left -= blame.size();
            if (blame.size() == 0 || mend(blame).isEmpty()) {
                stuck += blame.size();
            } else {
                culprits.add(blame);
            }
        }
        return culprits;
    }

    private List<Panel> mend(ToneSum.Blame blame) {
        boolean hopeless = blame.flaw() == PanelLayout.Flaw.SOLVES
                && blame.panel().worst().estimatedError()
                        > Math.max(blame.panel().panel().accuracy(), PanelLayout.LOOSEST);
        return hopeless ? List.of() : layout.mend(blame.panel().panel(), blame.flaw());
    }

    /** The result at a frequency that did not fail. */
    ToneSum sum(int tone) {
        return new ToneSum(integrand, tone, solved);
    }

    /** By frequency, why one of its solves gave no result. */
    Map<Integer, Failure> failures() {
        return failures;
    }

    /** How many it has asked for. */
    int solves() {
        return asked.size();
    }
}
