package org.helmgrid.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.design.History;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.SeriesFiles;
import org.helmgrid.study.run.ModeRun;
import org.helmgrid.study.run.OptimizeRun;
import org.helmgrid.study.run.SeriesRun;
import org.helmgrid.study.run.StudyRun;
import org.helmgrid.study.schedule.Workbench;

/**
 * A problem file that was read, ready to run. Bad input gives an {@link InputException}, and work that would not fit a
 * {@link LimitException}. Interrupting the calling thread cancels a run, which then throws {@link CancellationException}.
 * Immutable.
 */
public final class Study {
    private final Workbench bench;
    private final Optional<StudyExecutor> executor;
    private final Progress progress;

    private Study(Builder builder) {
        Helmgrid.Builder settings = Helmgrid.builder().workers(builder.workers);
        builder.pluginPath.forEach(settings::pluginPath);
        Helmgrid solver = settings.build();
        StudySpec study = StudyReader.read(builder.file, builder.changes, solver.providers(GeometryReader.class));
        bench = new Workbench(study, solver, builder.workers, List.copyOf(builder.pluginPath));
        executor = builder.executor;
        progress = builder.progress;
    }

    /** Reads a problem file, to be run on all cores of this machine. */
    public static Study read(Path file) {
        return builder(file).read();
    }

    /** For changes to the file's keys, or other threads, plugins, a progress listener or an executor. */
    public static Builder builder(Path file) {
        return new Builder(file);
    }

    /** The problem at each wavenumber or frequency, in the file's order. A source in three dimensions appears as the line source at its place. */
    public List<Problem> problems() {
        return IntStream.range(0, bench.study().tones().size())
                .mapToObj(bench.study()::problem)
                .toList();
    }

    /** Solves it, keeping the results in memory. */
    public StudyResults run() {
        return run(Optional.empty());
    }

    /**
     * Solves it with checkpoints in that folder, and resumes from those of an earlier run of this study there, be it by the
     * command line. The folder is locked until the results are closed. One that could not take the result files is refused
     * at once, though only {@link StudyResults#write} writes them.
     */
    public StudyResults run(Path folder) {
        return run(Optional.of(folder));
    }

    /** Finds the resonances in the file's window of {@code modes}, and writes nothing. */
    public ModeSet modes() {
        return ModeRun.inMemory(bench, executor, progress).search().found();
    }

    /** Finds them with checkpoints in that folder, resuming from any that are there, and writes the result files. */
    public ModeSet modes(Path folder) {
        return ModeRun.into(folder, bench, executor, progress, stopwatch())
                .search()
                .found();
    }

    /** Solves it for each value of the parameters that are series, with checkpoints in that folder, and writes the result files. */
    public List<SeriesRow> series(Path folder) {
        SeriesFiles series =
                SeriesRun.into(folder, bench, executor, progress, stopwatch()).series();
        return IntStream.range(0, series.designs().size())
                .mapToObj(i -> new SeriesRow(
                        series.designs().get(i),
                        Collections.unmodifiableMap(series.members().get(i).figures()),
                        series.members().get(i).errors()))
                .toList();
    }

    /** Looks for the design that the file's {@code optimize} asks for, with checkpoints in that folder, and writes the result files. */
    public Optimum optimize(Path folder) {
        OptimizeRun run = OptimizeRun.into(folder, bench, executor, progress, stopwatch());
        History history = run.report().history();
        return new Optimum(
                history.found().design(),
                history.start().value(),
                run.report().value(),
                history.steps().size(),
                run.digest().worst().converged(),
                run.digest().warnings());
    }

    private static DoubleSupplier stopwatch() {
        long start = System.nanoTime();
        return () -> (System.nanoTime() - start) / 1e9;
    }

    private StudyResults run(Optional<Path> folder) {
        long start = System.nanoTime();
        StudyRun run = StudyRun.of(bench, executor, folder, progress);
        return new StudyResults(run, (System.nanoTime() - start) / 1e9);
    }

    /** Collects the settings of a {@link Study}. Not thread-safe. */
    public static final class Builder {
        private final Path file;
        private final List<KeyChange> changes = new ArrayList<>();
        private final List<Path> pluginPath = new ArrayList<>();
        private Workers workers = Workers.all();
        private Optional<StudyExecutor> executor = Optional.empty();
        private Progress progress = description -> {};

        private Builder(Path file) {
            this.file = file;
        }

        /**
         * Changes a key, as {@code --set} does.
         *
         * @param key such as {@code solver.tolerance} or {@code scatterers.0.boundary}
         * @param yaml its value; the text {@code null} removes the key
         */
        public Builder set(String key, String yaml) {
            if (key.isBlank() || yaml.isBlank()) {
                throw new InputException("set needs a key and a value, not '" + key + "' and '" + yaml + "'");
            }
            changes.add(new KeyChange("set " + key + "=" + yaml, key.strip(), yaml));
            return this;
        }

        /** Runs on these threads; on all cores by default. {@link Workers#until} gives another way to cancel. */
        public Builder workers(Workers value) {
            workers = value;
            return this;
        }

        /** Also looks for providers in the jars of this folder. */
        public Builder pluginPath(Path folder) {
            pluginPath.add(folder);
            return this;
        }

        /** Reports to this listener. Of several solves it hears as each ends, from any thread but one at a time. */
        public Builder progress(Progress value) {
            progress = value;
            return this;
        }

        /** Solves on this executor, and not in this JVM. */
        public Builder executor(StudyExecutor value) {
            executor = Optional.of(value);
            return this;
        }

        /** Reads the file, and the files that it names. */
        public Study read() {
            return new Study(this);
        }
    }
}
