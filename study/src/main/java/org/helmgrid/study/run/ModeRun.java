package org.helmgrid.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.helmgrid.pipeline.ModeSearch;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.results.ModeFiles;
import org.helmgrid.study.schedule.Checkpoints;
import org.helmgrid.study.schedule.ResultStore;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.schedule.Workbench;

/**
 * A study's search for resonances, from its input to its files.
 *
 * @param search what was found
 * @param warnings those of the search and of the folder
 * @param files the names of those that were written
 */
public record ModeRun(ModeStudy search, List<String> warnings, List<String> files) {

    /** Searches with the results of the solves in memory, and writes nothing. */
    public static ModeRun inMemory(Workbench bench, Optional<StudyExecutor> executor, Progress progress) {
        bench.study().parameters().requireOneDesign();
        ModeSearch valid = bench.solver().search(bench.study().scene());
        try (Scheduler scheduler = new Scheduler(bench, executor, ResultStore.inMemory(), progress)) {
            ModeStudy search = new ModeStudy(bench.study(), valid, scheduler);
            return new ModeRun(search, search.warnings(), List.of());
        }
    }

    /**
     * Searches with checkpoints in a folder, from which it resumes, and writes the results there.
     *
     * @param seconds how long the work has taken so far
     */
    public static ModeRun into(
            Path path, Workbench bench, Optional<StudyExecutor> executor, Progress progress, DoubleSupplier seconds) {
        StudySpec study = bench.study();
        study.parameters().requireOneDesign();
        ModeSearch valid = bench.solver().search(study.scene());
        try (ResultFolder folder = ResultFolder.open(path)) {
            folder.reserve(ModeFiles.names(study), study.inputs());
            // Apart from those of a sweep of the same file, which may be unfinished.
            Checkpoints checkpoints = new Checkpoints(folder.workArea("mode-checkpoints"), bench);
            ModeStudy search;
            try (Scheduler scheduler = new Scheduler(bench, executor, checkpoints, progress)) {
                search = new ModeStudy(study, valid, scheduler);
                search.sampleFields();
            }
            progress.stage("writing results");
            List<String> warnings = Stream.concat(search.warnings().stream(), folder.warning().stream())
                    .toList();
            ModeFiles.write(search, warnings, folder, bench.workers(), seconds);
            List<String> files = folder.publish();
            if (search.found().converged()) {
                checkpoints.delete();
            }
            return new ModeRun(search, warnings, files);
        }
    }
}
