package org.helmgrid.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.design.BoundedSearch;
import org.helmgrid.study.design.DesignStep;
import org.helmgrid.study.design.History;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.Parametrisation;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.DesignReport;
import org.helmgrid.study.results.LevelSums;
import org.helmgrid.study.results.ResultFiles;
import org.helmgrid.study.schedule.Checkpoints;
import org.helmgrid.study.schedule.ResultStore;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;

/**
 * A study's search for its best design, from its input to its files.
 *
 * @param report what was found
 * @param digest of the fresh solve of the best design, with the search's own warnings and errors
 * @param files the names of those that were written
 */
public record OptimizeRun(DesignReport report, Digest digest, List<String> files) {
    /** A step needs nothing but the receivers. */
    private static final List<String> BARE = List.of(
            "plots=false", "boundary=false", "far_field=0", "axis=null", "map=null", "field=null", "diffusion=null");

    /**
     * Searches with a checkpoint for each design, from which it resumes. It then solves the best afresh, and writes the results.
     *
     * @param seconds how long the work has taken so far
     */
    public static OptimizeRun into(
            Path path, Workbench bench, Optional<StudyExecutor> executor, Progress progress, DoubleSupplier seconds) {
        StudySpec study = bench.study();
        Aim aim = study.parameters()
                .aim()
                .orElseThrow(
                        () -> new InputException(
                                study.source().name()
                                        + " does not say what to optimise; add, for instance, optimize: {maximize: insertion_loss, vary: {height: [2, 4]}}"));
        aim.requireStart();
        try (ResultFolder folder = ResultFolder.open(path)) {
            folder.reserve(DesignReport.names(study), study.inputs());
            Design first = study.parameters().part(aim.names());
            bench.solver().checkGradient(first, study.parameters().problems(study, 0));
            Checkpoints checkpoints = new Checkpoints(folder.workArea("design-checkpoints"), bench);
            Stepper stepper = new Stepper(bench, aim, executor, checkpoints, progress);
            History history = BoundedSearch.run(aim, stepper.step(first), stepper::step);
            progress.stage("solving the best design afresh");
            try (StudyRun run = StudyRun.of(
                    bench.at(history.found().design(), List.of()), executor, Optional.empty(), bench.silence())) {
                requireAll(run.findings());
                progress.stage("writing results");
                DesignReport report = new DesignReport(study, history, run.findings());
                Digest digest = run.digest()
                        .with(
                                Stream.concat(report.warnings().stream(), folder.warning().stream())
                                        .toList(),
                                report.errors());
                ResultFiles.solved(run.findings(), digest, Optional.of(report), folder, bench.workers(), seconds);
                List<String> files = folder.publish();
                checkpoints.delete();
                return new OptimizeRun(report, digest, files);
            }
        }
    }

    private static void requireAll(Findings findings) {
        findings.failures().values().stream().findFirst().ifPresent(failure -> {
            throw failure.thrown();
        });
    }

    /** Solves the designs of a search in turn, or finds them stored. */
    private static final class Stepper {
        private final Workbench bench;
        private final Aim aim;
        private final Optional<StudyExecutor> executor;
        private final ResultStore store;
        private final Progress progress;
        private int count;

        Stepper(Workbench bench, Aim aim, Optional<StudyExecutor> executor, ResultStore store, Progress progress) {
            this.bench = bench;
            this.aim = aim;
            this.executor = executor;
            this.store = store;
            this.progress = progress;
        }

        DesignStep step(Design design) {
            String key = Integer.toString(count);
            Optional<DesignStep> known = store.load(key)
                    .flatMap(DesignStep::decode)
                    .filter(step -> step.design().equals(design));
            DesignStep step = known.orElseGet(() -> count == 0 ? solve(design) : attempt(design));
            if (known.isEmpty()) {
                store.store(key, step.encode());
            }
            progress.stage("step " + count++ + ": "
                    + (step.isValid() ? DesignReport.decibels(bench.study(), step.value()) : "invalid, stepping back")
                    + (known.isPresent() ? ", resumed" : "") + "; " + Parametrisation.describe(design));
            return step;
        }

        private DesignStep attempt(Design design) {
            try {
                return solve(design);
            } catch (InputException | LimitException e) {
                return DesignStep.invalid(design, String.valueOf(e.getMessage()));
            }
        }

        private DesignStep solve(Design design) {
            List<KeyChange> changes = Stream.concat(
                            BARE.stream(),
                            Stream.of(
                                    "gradient=" + aim.names().stream().collect(Collectors.joining("', '", "['", "']"))))
                    .map(change -> KeyChange.parse("output." + change))
                    .toList();
            try (StudyRun run = StudyRun.of(bench.at(design, changes), executor, Optional.empty(), bench.silence())) {
                requireAll(run.findings());
                LevelSums sums = LevelSums.overall(run.findings(), bench.study().combined());
                double value = sums.mean(aim.quantity());
                List<Double> slopes = sums.slopes(aim.quantity());
                if (!Double.isFinite(value) || !slopes.stream().allMatch(Double::isFinite)) {
                    throw new InputException(
                            "optimize: a receiver has no " + aim.quantity().words() + " for "
                                    + Parametrisation.describe(design)
                                    + ", since it lies in a solid, on a screen or a source, or where the field is zero; move it");
                }
                return new DesignStep(
                        design,
                        value,
                        slopes,
                        LevelSums.spectrum(run.findings(), aim.quantity()),
                        run.digest().errors().stream().findFirst().orElse(""));
            }
        }
    }
}
