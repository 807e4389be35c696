package org.helmgrid.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.design.SeriesMember;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.Parametrisation;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.SeriesFiles;
import org.helmgrid.study.schedule.Checkpoints;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Workbench;

/**
 * A study at each value of its series, from its input to its files.
 *
 * @param series what the designs gave
 * @param warnings theirs and the folder's
 * @param files the names of those that were written; none if every design failed
 */
public record SeriesRun(SeriesFiles series, List<String> warnings, List<String> files) {
    /** A series has no pictures of single designs. */
    private static final List<KeyChange> UNDRAWN = List.of(KeyChange.parse("output.plots=false"));

    /**
     * Solves the designs one after another, with a checkpoint for each, and writes the results. One that is invalid is left out.
     *
     * @param seconds how long the work has taken so far
     */
    public static SeriesRun into(
            Path path, Workbench bench, Optional<StudyExecutor> executor, Progress progress, DoubleSupplier seconds) {
        StudySpec study = bench.study();
        if (study.parameters().series().isEmpty()) {
            throw new InputException(
                    study.source().name() + " has no series; give a parameter a list or a range of values");
        }
        List<Design> designs = study.parameters().designs();
        try (ResultFolder folder = ResultFolder.open(path)) {
            folder.reserve(SeriesFiles.names(study), study.inputs());
            Checkpoints checkpoints = new Checkpoints(folder.workArea("series-checkpoints"), bench);
            IntFunction<Optional<SeriesMember>> stored =
                    i -> checkpoints.load(Integer.toString(i)).flatMap(SeriesMember::decode);
            List<SeriesMember> members = new ArrayList<>();
            for (Design design : designs) {
                Optional<SeriesMember> known = stored.apply(members.size()).filter(SeriesMember::converged);
                SeriesMember member = known.orElseGet(() -> solve(design, bench, executor));
                if (known.isEmpty()) {
                    checkpoints.store(Integer.toString(members.size()), member.encode());
                }
                members.add(member.brief());
                progress.stage(
                        "design " + members.size() + " of " + designs.size() + ": " + Parametrisation.describe(design)
                                + (known.isPresent() ? ", resumed" : member.converged() ? "" : ", not converged"));
            }
            SeriesFiles series = new SeriesFiles(study, designs, members);
            boolean any = members.stream().anyMatch(member -> !member.figures().isEmpty() || member.converged());
            if (any) {
                series.write(
                        i -> stored.apply(i)
                                .orElseThrow(() -> new InputException(
                                        "the stored result for " + Parametrisation.describe(designs.get(i))
                                                + " was removed or damaged meanwhile; run the same command again")),
                        folder,
                        seconds);
            }
            List<String> files = any ? folder.publish() : List.of();
            if (series.converged() || !any) {
                checkpoints.delete();
            }
            return new SeriesRun(
                    series,
                    Stream.concat(series.warnings().stream(), folder.warning().stream())
                            .toList(),
                    files);
        }
    }

    private static SeriesMember solve(Design design, Workbench bench, Optional<StudyExecutor> executor) {
        try (StudyRun run = StudyRun.of(bench.at(design, UNDRAWN), executor, Optional.empty(), bench.silence())) {
            return run.findings().any()
                    ? SeriesFiles.member(design, run.findings(), run.digest(), run.exitCode(), bench.workers())
                    : SeriesMember.failed(
                            run.findings().failures().values().iterator().next());
        } catch (InputException | LimitException e) {
            return SeriesMember.failed(Failure.of(e));
        }
    }
}
