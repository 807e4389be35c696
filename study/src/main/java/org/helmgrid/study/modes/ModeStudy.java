package org.helmgrid.study.modes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.ModeSearch;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.Preview;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Scheduler;

/** A study's search for resonances, done by a scheduler. */
public final class ModeStudy {
    private final StudySpec study;
    private final Preview preview;
    private final double expected;
    private final Scheduler scheduler;
    private final ModeSet found;

    /** Searches. A solve that fails ends it, since the modes near its node would be missed. */
    public ModeStudy(StudySpec study, ModeSearch search, Scheduler scheduler) {
        this.study = study;
        this.scheduler = scheduler;
        preview = search.preview();
        expected = search.expectedModes();
        found = search.run(steps -> {
            List<ModeTask> tasks =
                    steps.stream().map(step -> new ModeTask(step, 0)).toList();
            solve(scheduler, "node", tasks);
            return tasks.stream().map(scheduler::result).toList();
        });
    }

    private static void solve(Scheduler scheduler, String noun, List<ModeTask> tasks) {
        scheduler.solve(noun, tasks);
        tasks.stream()
                .flatMap(task -> scheduler.failure(task).stream())
                .findFirst()
                .ifPresent(failure -> {
                    throw failure.thrown();
                });
    }

    /** Solves for the fields that the pictures show, if any are wanted. */
    public void sampleFields() {
        if (study.field().isPresent() && !found.modes().isEmpty()) {
            solve(
                    scheduler,
                    "field",
                    IntStream.range(0, found.modes().size())
                            .mapToObj(this::fieldTask)
                            .toList());
        }
    }

    private ModeTask fieldTask(int mode) {
        return new ModeTask(found.step(mode), found.modes().get(mode).multiplicity());
    }

    /** After {@link #sampleFields}: the value of a mode at each point of the pictures' grid. */
    public IntFunction<Complex> field(int mode) {
        ModeTask task = fieldTask(mode);
        double[] numbers = scheduler.result(task);
        int earlier = (int) IntStream.range(0, mode)
                .mapToObj(found::step)
                .filter(task.step()::equals)
                .count();
        int first = earlier * (numbers.length / task.fields());
        return point -> new Complex(numbers[first + 2 * point], numbers[first + 2 * point + 1]);
    }

    /** What was asked. */
    public StudySpec study() {
        return study;
    }

    /** What was found. */
    public ModeSet found() {
        return found;
    }

    /** The number of modes by Weyl's estimate. */
    public double expected() {
        return expected;
    }

    /** The bodies after repair. */
    public List<Body> bodies() {
        return preview.bodies();
    }

    /** What was repaired or converted. */
    public List<String> notes() {
        return Stream.concat(study.notes().stream(), preview.notes().stream()).toList();
    }

    /** What looks wrong or is unsure. */
    public List<String> warnings() {
        return Stream.concat(study.warnings().stream(), found.warnings().stream())
                .distinct()
                .toList();
    }
}
