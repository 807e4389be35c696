package org.helmgrid.study.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.schedule.Workbench;

/** Solves a study at each of its wavenumbers. */
public final class Sweep {
    private Sweep() {}

    /** Solves a study with one wavenumber in this thread, telling of every stage and iteration. */
    public static Findings single(Workbench bench, Progress progress) {
        if (bench.study().diffusion() || bench.study().differentiates()) {
            ToneResult only = bench.study().diffusion()
                    ? DiffuserSolves.of(bench, 0, progress)
                    : GradientSolve.of(bench, 0, progress);
            return new Findings(bench.study(), check(bench), tone -> only, Map.of());
        }
        Solution solution = bench.solver().run(bench.study().scene(), progress);
        ToneResult result = ToneResult.of(bench.study(), 0, solution, progress);
        return new Findings(bench.study(), solution.bodies(), tone -> result, Map.of());
    }

    /** The bodies after repair. A fault in the scene or a plugin's name would fail every wavenumber alike, so it is found here. */
    public static List<Body> check(Workbench bench) {
        List<Double> values = bench.study().tones().values();
        return bench.solver()
                .check(bench.study().problem(values.indexOf(Collections.min(values))))
                .bodies();
    }

    /** Solves all wavenumbers as one round, the highest first, unless a fit serves. The findings then read from the scheduler's store. */
    public static Findings run(StudySpec study, List<Body> bodies, Scheduler scheduler) {
        List<Double> values = study.tones().values();
        double highest = Collections.max(values);
        List<ToneTask> tasks = IntStream.range(0, values.size())
                .mapToObj(tone -> new ToneTask(tone, highest > 0 ? values.get(tone) / highest : 1))
                .toList();
        Optional<List<ToneResult>> fitted =
                FittedSweep.serves(study, bodies) ? FittedSweep.of(study, tasks, scheduler) : Optional.empty();
        if (fitted.isPresent()) {
            return new Findings(study, bodies, fitted.get()::get, Map.of());
        }
        scheduler.solve(
                study.tones().noun(),
                tasks.stream()
                        .sorted(Comparator.comparingDouble(ToneTask::height).reversed())
                        .toList());
        Map<Integer, Failure> failures = new TreeMap<>();
        tasks.forEach(task -> scheduler.failure(task).ifPresent(failure -> failures.put(task.tone(), failure)));
        return new Findings(study, bodies, tone -> scheduler.result(tasks.get(tone)), failures);
    }
}
