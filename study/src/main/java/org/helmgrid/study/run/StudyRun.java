package org.helmgrid.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.axial.AxialStudy;
import org.helmgrid.study.axial.LossMap;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.Beams;
import org.helmgrid.study.results.ResultFiles;
import org.helmgrid.study.schedule.Checkpoints;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.ResultStore;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.Sweep;

/** A study that was solved. Until it is closed it holds its folder, whose checkpoints are where its results lie. */
public final class StudyRun implements AutoCloseable {
    private final Workbench bench;
    private final Optional<ResultFolder> home;
    private final Optional<Checkpoints> checkpoints;
    private final Findings findings;
    private final Digest digest;
    private boolean writtenHome;
    private boolean closed;

    private StudyRun(
            Workbench bench, Optional<StudyExecutor> executor, Optional<ResultFolder> home, Progress progress) {
        this.bench = bench;
        this.home = home;
        home.ifPresent(this::reserve);
        if (scheduled(bench.study(), executor)) {
            List<Body> bodies = Sweep.check(bench);
            checkpoints = home.map(folder -> new Checkpoints(folder.workArea("checkpoints"), bench));
            ResultStore store = checkpoints.isPresent() ? checkpoints.get() : ResultStore.inMemory();
            try (Scheduler scheduler = new Scheduler(bench, executor, store, progress)) {
                StudySpec study = bench.study();
                Findings solved = study.spatial()
                        ? AxialStudy.run(bench, bodies, scheduler, progress)
                        : Sweep.run(study, bodies, scheduler);
                findings = study.map()
                        .map(view -> new LossMap(study, view).addTo(solved, scheduler))
                        .orElse(solved);
            }
        } else {
            checkpoints = Optional.empty();
            findings = Sweep.single(bench, progress);
        }
        digest = Digest.of(
                findings,
                bench.solver(),
                Stream.of(home.flatMap(ResultFolder::warning), Beams.warning(bench.study()))
                        .flatMap(Optional::stream)
                        .toList());
    }

    /**
     * Solves a study.
     *
     * @param executor where; in this JVM if there is none
     * @param folder for checkpoints, and refused at once if it could not take the results; without one they stay in memory
     */
    public static StudyRun of(
            Workbench bench, Optional<StudyExecutor> executor, Optional<Path> folder, Progress progress) {
        if (bench.study().lacksWavenumber()) {
            throw new InputException(
                    bench.study().source().name() + " is a geometry file, so give --wavenumber or --frequency as well");
        }
        if (bench.study().scene().isForModesOnly()) {
            throw new InputException(
                    bench.study().source().name()
                            + " has a window of modes, but no wavenumber or frequency to solve at; use helmgrid modes, or give one");
        }
        bench.study().parameters().requireOneDesign();
        Optional<ResultFolder> home = folder.map(ResultFolder::open);
        try {
            return new StudyRun(bench, executor, home, progress);
        } catch (RuntimeException | Error e) {
            home.ifPresent(ResultFolder::close);
            throw e;
        }
    }

    /** Whether the study goes through the scheduler, and so can be resumed. A single solve in this JVM does not. */
    public static boolean scheduled(StudySpec study, Optional<StudyExecutor> executor) {
        return study.tones().size() > 1 || study.spatial() || study.map().isPresent() || executor.isPresent();
    }

    /** The results, which are read from the checkpoints as they are needed. */
    public Findings findings() {
        if (closed) {
            throw new IllegalStateException("these results were closed; read them before that");
        }
        return findings;
    }

    /** The command's exit code: 0 if all converged, and otherwise one of {@link Failure}'s. */
    public int exitCode() {
        return findings.failures().values().stream()
                .mapToInt(Failure::exitCode)
                .min()
                .orElse(digest.worst().converged() ? 0 : Failure.NOT_CONVERGED);
    }

    /** How it went. */
    public Digest digest() {
        return digest;
    }

    /**
     * Writes the result files, and returns their names. If every solve failed there are none, and the folder stays as it was.
     *
     * @param seconds how long the work has taken so far
     */
    public List<String> write(Path folder, DoubleSupplier seconds) {
        if (!findings().any()) {
            return List.of();
        }
        if (home.isPresent() && home.get().isAt(folder)) {
            List<String> names = publish(home.get(), seconds);
            writtenHome = true;
            return names;
        }
        try (ResultFolder other = ResultFolder.open(folder)) {
            reserve(other);
            return publish(other, seconds);
        }
    }

    private void reserve(ResultFolder folder) {
        folder.reserve(ResultFiles.names(bench.study()), bench.study().inputs());
    }

    private List<String> publish(ResultFolder folder, DoubleSupplier seconds) {
        ResultFiles.solved(findings, digest, Optional.empty(), folder, bench.workers(), seconds);
        return folder.publish();
    }

    /** Unlocks the folder. The checkpoints stay unless the result files beside them hold all, or there is nothing to resume. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if ((writtenHome && digest.worst().converged()) || !findings.any()) {
                checkpoints.ifPresent(Checkpoints::delete);
            }
        } finally {
            home.ifPresent(ResultFolder::close);
        }
    }
}
