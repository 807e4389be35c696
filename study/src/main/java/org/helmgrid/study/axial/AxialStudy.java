package org.helmgrid.study.axial;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.Preview;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.Sweep;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** Solves a study that has sources in three dimensions. */
public final class AxialStudy {
    /** In the campaign and the examples, refining took up to about this many times the solves of the first round. */
    private static final int GROWTH = 6;

    private AxialStudy() {}

    private static List<Integrand> integrands(StudySpec study, List<Body> bodies) {
        return study.emitters().stream()
                .filter(Emitter::spatial)
                .map(Emitter::spread)
                .distinct()
                .map(spread -> new Integrand(study, bodies, spread))
                .toList();
    }

    /** How many solves a study will take, as the least and a guess at the most. Without sources in three dimensions they are equal. */
    public static IntSummaryStatistics foretell(StudySpec study, List<Body> bodies) {
        int fixed = (study.planar() ? study.tones().size() : 0)
                + study.map().map(view -> new LossMap(study, view).solves()).orElse(0);
        int first = 0;
        int most = 0;
        for (Integrand integrand : integrands(study, bodies)) {
            PanelLayout layout = new PanelLayout(integrand);
            List<Panel> panels = layout.first();
            int solves = (int) panels.stream().flatMap(layout::tasks).distinct().count();
            first += solves;
            most += GROWTH * solves
                    + panels.stream()
                            .mapToInt(panel -> layout.waves(panel)
                                    * Math.min(2 * panel.anchors(), Anchors.enough(integrand, panel.tones())))
                            .sum();
        }
        return IntStream.of(fixed + first, fixed + most).summaryStatistics();
    }

    /** What the solver makes of the scene at one wavenumber. A receiver along z from a spherical source is not on it. */
    public static Preview preview(Workbench bench, int tone) {
        StudySpec study = bench.study();
        boolean spherical = study.emitters().stream().allMatch(emitter -> emitter.spread() == Emitter.Spread.SPHERICAL);
        return bench.solver()
                .check(study.problem(tone).toBuilder()
                        .points(Link.receivers(study, spherical ? Emitter.Spread.SPHERICAL : Emitter.Spread.UNIFORM))
                        .build());
    }

    /** Solves the two-dimensional sources as a sweep, and integrates the others. */
    public static Findings run(Workbench bench, List<Body> bodies, Scheduler scheduler, Progress progress) {
        StudySpec study = bench.study();
        Optional<Findings> planar =
                study.planar() ? Optional.of(Sweep.run(study, bodies, scheduler)) : Optional.empty();
        Map<Integer, Failure> failures =
                new TreeMap<>(planar.map(Findings::failures).orElse(Map.of()));
        List<AxialIntegral> integrals =
                integrands(study, bodies).stream().map(AxialIntegral::new).toList();
        for (AxialIntegral integral : integrals) {
            integral.run(scheduler, bench.workers(), progress);
            integral.failures().forEach(failures::putIfAbsent);
        }
        String note = "the integral along z took "
                + Numbers.counted(
                        integrals.stream().mapToInt(AxialIntegral::solves).sum(), "solve") + " in the plane";
        Map<Integer, ToneResult> results = new HashMap<>();
        IntStream.range(0, study.tones().size())
                .filter(tone -> !failures.containsKey(tone))
                .forEach(tone -> results.put(
                        tone,
                        AxialResult.of(
                                study,
                                planar.flatMap(sweep -> sweep.run(tone)).orElseGet(() -> unsolved(bench, tone)),
                                integrals.stream()
                                        .map(integral -> integral.sum(tone))
                                        .toList(),
                                note)));
        return new Findings(study, bodies, tone -> Objects.requireNonNull(results.get(tone)), failures);
    }

    /** Warnings come from the scene at κ itself, since those of a node would speak of a wavenumber that nobody asked for. */
    private static ToneResult unsolved(Workbench bench, int tone) {
        Preview preview = preview(bench, tone);
        return new ToneResult(
                tone,
                bench.study().problem(tone).wavenumber(),
                Figures.EXACT,
                List.of(),
                Map.of(),
                preview.notes(),
                preview.warnings(),
                "",
                Map.of());
    }
}
