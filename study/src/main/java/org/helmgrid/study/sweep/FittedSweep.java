package org.helmgrid.study.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Scheduler;

/**
 * A fine spectrum at a few receivers from a part of its solves. The field is meromorphic in κ, so rational functions stand for it
 * between them. Each round solves within the gaps whose {@link GapFit} is not accurate, and a last one tries the widest of the rest.
 */
final class FittedSweep {
    /** Fewer wavenumbers, more rows or more digits would not repay the fit. */
    private static final int FEWEST_TONES = 200;

    private static final int MOST_ROWS = 32;
    private static final double TIGHTEST = 1e-9;

    private static final int FIRST_SOLVES = 2 * GapFit.WINDOW;

    /** One in so many gaps is tried at the end. */
    private static final int GAPS_PER_TRIAL = 8;

    private final StudySpec study;
    private final List<ToneTask> tasks;
    private final Scheduler scheduler;
    private final double[] wavenumbers;
    private final double[] paths;

    /** The tones in ascending order. A <em>rank</em> is a place in it. */
    private final int[] order;

    private final NavigableMap<Integer, ToneResult> solves = new TreeMap<>();

    /** Uneven steps keep a short wave from passing for a long one. They are the same in every run, so that it can resume. */
    private final SplittableRandom random = new SplittableRandom(1);

    private FittedSweep(StudySpec study, List<ToneTask> tasks, Scheduler scheduler) {
        this.study = study;
        this.tasks = tasks;
        this.scheduler = scheduler;
        wavenumbers = IntStream.range(0, tasks.size())
                .mapToDouble(tone -> study.problem(tone).wavenumber())
                .toArray();
        order = IntStream.range(0, tasks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(tone -> wavenumbers[tone]))
                .mapToInt(tone -> tone)
                .toArray();
        paths = IncidentWaves.sources(study.scene()).stream()
                .flatMapToDouble(source -> study.scene().points().stream().mapToDouble(source::distance))
                .toArray();
    }

    /** Whether a study asks for nothing that a fit could not give. */
    static boolean serves(StudySpec study, List<Body> bodies) {
        Problem scene = study.scene();
        int rows = scene.incidents().size() * scene.points().size();
        return study.tones().size() >= FEWEST_TONES
                && Set.copyOf(study.tones().values()).size() == study.tones().size()
                && rows > 0
                && rows <= MOST_ROWS
                && IncidentWaves.sources(scene).size() == scene.incidents().size()
                && !study.spatial()
                && !study.boundary()
                && scene.farFieldAngles().isEmpty()
                && !scene.isDriven()
                && scene.mesh().isEmpty()
                && scene.accuracy() >= TIGHTEST
                && Openness.holds(scene, bodies);
    }

    /** The result for each of the tasks, unless a solve fell short or gave more than receivers. All must then be solved. */
    static Optional<List<ToneResult>> of(StudySpec study, List<ToneTask> tasks, Scheduler scheduler) {
        return new FittedSweep(study, tasks, scheduler).run();
    }

    private Optional<List<ToneResult>> run() {
        boolean tried = false;
        for (List<Integer> ranks = firstRanks(); solve(ranks); ) {
            List<ToneResult> results = results();
            ranks = withinPoorGaps(results);
            if (ranks.isEmpty() && !tried) {
                tried = true;
                ranks = withinWidestGaps();
            }
            if (ranks.isEmpty()) {
                return Optional.of(results.stream()
                        .sorted(Comparator.comparingInt(ToneResult::tone))
                        .toList());
            }
        }
        return Optional.empty();
    }

    private List<Integer> firstRanks() {
        double step = (order.length - 1.0) / FIRST_SOLVES;
        IntStream inner =
                IntStream.range(1, FIRST_SOLVES).map(i -> (int) (step * (i + random.nextDouble(-0.45, 0.45))));
        IntStream pictured = IntStream.range(0, order.length)
                .filter(rank ->
                        study.field().filter(view -> view.tone() == order[rank]).isPresent());
        return Stream.of(IntStream.of(0, order.length - 1), inner, pictured)
                .flatMap(IntStream::boxed)
                .toList();
    }

    private boolean solve(List<Integer> ranks) {
        scheduler.solve(
                study.tones().noun(),
                ranks.stream().sorted(Comparator.reverseOrder()).map(this::task).toList());
        for (int rank : ranks) {
            if (scheduler.failure(task(rank)).isPresent()) {
                return false;
            }
            ToneResult result = scheduler.result(task(rank));
            if (!result.figures().converged()
                    || Stream.of(Output.values())
                            .anyMatch(output -> output != Output.POINTS
                                    && output != Output.FIELD
                                    && result.table(output).rows() > 0)) {
                return false;
            }
            solves.put(rank, result);
        }
        return true;
    }

    private SampleTask task(int rank) {
        return new SampleTask(tasks.get(order[rank]));
    }

    /** By rank. Every gap is fitted anew in each round, since new neighbours may expose it. */
    private List<ToneResult> results() {
        String note = String.format(
                Locale.ROOT,
                "%,d of the %,d values of the %s were solved, and the rest come from a rational fit, which the estimated error covers",
                solves.size(),
                order.length,
                study.tones().noun());
        List<ToneResult> known = List.copyOf(solves.values());
        List<Integer> ranks = List.copyOf(solves.keySet());
        List<ToneResult> results = new ArrayList<>(known.subList(0, 1));
        for (int gap = 0; gap + 1 < ranks.size(); gap++) {
            if (ranks.get(gap + 1) > ranks.get(gap) + 1) {
                GapFit fit = new GapFit(known, gap, paths);
                IntStream.range(ranks.get(gap) + 1, ranks.get(gap + 1))
                        .forEach(rank -> results.add(fit.at(order[rank], wavenumbers[order[rank]], note)));
            }
            results.add(known.get(gap + 1));
        }
        return results;
    }

    /** Of poor gaps side by side every other is left for the next round, since a solve helps its neighbours too. */
    private List<Integer> withinPoorGaps(List<ToneResult> results) {
        List<Integer> ranks = new ArrayList<>();
        boolean besideChosen = false;
        for (int start : solves.headMap(order.length - 1).keySet()) {
            besideChosen = !besideChosen
                    && results.subList(start + 1, end(start)).stream()
                            .anyMatch(result -> !(result.figures().estimatedError()
                                    <= study.scene().accuracy()));
            if (besideChosen) {
                ranks.add(within(start));
            }
        }
        return ranks;
    }

    private List<Integer> withinWidestGaps() {
        List<Integer> starts = List.copyOf(solves.headMap(order.length - 1).keySet());
        return IntStream.iterate(0, from -> from < starts.size(), from -> from + GAPS_PER_TRIAL)
                .mapToObj(from -> Collections.max(
                        starts.subList(from, Math.min(starts.size(), from + GAPS_PER_TRIAL)),
                        Comparator.comparingInt(start -> end(start) - start)))
                .filter(start -> end(start) > start + 1)
                .map(this::within)
                .toList();
    }

    private int end(int start) {
        return Objects.requireNonNull(solves.higherKey(start));
    }

    private int within(int start) {
        return start + 1 + (int) ((end(start) - start - 1) * random.nextDouble(0.35, 0.65));
    }
}
