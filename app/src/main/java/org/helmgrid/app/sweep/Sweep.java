package org.helmgrid.app.sweep;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.input.Tones;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Findings;
import org.helmgrid.app.run.Run;
import org.helmgrid.app.text.Numbers;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Progress;

/** One study at several wavenumbers: skips those that are stored, hands the rest to an executor, and tells how far it is. */
public final class Sweep implements SweepExecutor.Listener {
    private final SweepExecutor.Job whole;
    private final Checkpoints checkpoints;
    private final Progress progress;
    private final Tones tones;
    private final double highest;
    private final Map<Integer, Failure> failures = new TreeMap<>();
    private int ended;
    private long start;
    private double costDone;
    private double costLeft;

    /**
     * Prepares a sweep.
     *
     * @param store a folder for the checkpoints alone
     */
    public Sweep(Study study, Helmgrid solver, Workers workers, List<Path> pluginPath, Path store, Progress progress) {

        this.tones = study.tones();
        this.progress = progress;
        List<Integer> order = IntStream.range(0, tones.size())
                .boxed()
                .sorted(Comparator.comparing(tones.values()::get).reversed())
                .toList();
        this.highest = tones.values().get(order.get(0));
        this.whole = new SweepExecutor.Job(study, order, solver, workers, pluginPath);
        this.checkpoints = new Checkpoints(store, whole);
    }

    /** Solves one wavenumber of a study in silence. */
    public static Run solveOne(Helmgrid solver, Study study, int tone) {
        Progress silent = stage -> {};
        return Run.of(study, tone, solver.run(study.problem(tone), silent), silent);
    }

    /** Solves what is not yet stored. The findings read from the checkpoints, until {@link #discardCheckpoints}. */
    public Findings run(SweepExecutor executor, List<Body> bodies) {
        // A run that fell short may do better now, with more memory.
        List<Integer> pending = whole.tones().stream()
                .filter(tone -> checkpoints
                        .load(tone)
                        .filter(run -> run.figures().converged())
                        .isEmpty())
                .toList();
        begin(pending);
        if (!pending.isEmpty()) {
            executor.run(
                    new SweepExecutor.Job(whole.study(), pending, whole.solver(), whole.workers(), whole.pluginPath()),
                    this);
        }
        return findings(bodies);
    }

    /** Removes the stored runs, once the result files hold them all. */
    public void discardCheckpoints() {
        checkpoints.delete();
    }

    @Override
    public void finished(Run run) {
        checkpoints.store(run);
        advance(
                run.tone(),
                Numbers.counted(run.figures().unknowns(), "unknown")
                        + (run.figures().converged() ? "" : ", not converged"));
    }

    @Override
    public synchronized void failed(int tone, Failure failure) {
        failures.put(tone, failure);
        advance(tone, "failed");
    }

    private synchronized void begin(List<Integer> pending) {
        ended = tones.size() - pending.size();
        costLeft = pending.stream().mapToDouble(this::cost).sum();
        start = System.nanoTime();
        String noun = tones.hertz() ? "frequency" : "wavenumber";
        progress.stage(
                ended > 0
                        ? "resuming: " + ended + " of " + Numbers.counted(tones.size(), noun) + " already solved"
                        : "solving " + Numbers.counted(tones.size(), noun) + ", the highest first");
    }

    private synchronized void advance(int tone, String outcome) {
        ended++;
        if (!failures.containsKey(tone)) {
            costDone += cost(tone);
        }
        costLeft -= cost(tone);
        double seconds = (System.nanoTime() - start) / 1e9 * costLeft / costDone;
        progress.stage("[" + ended + "/" + tones.size() + "] " + tones.label(tone) + ": " + outcome
                + (ended < tones.size() && costDone > 0
                        ? "; about " + Numbers.duration(Math.ceil(seconds)) + " left"
                        : ""));
    }

    private synchronized Findings findings(List<Body> bodies) {
        IntFunction<Run> store = tone -> checkpoints
                .load(tone)
                .orElseThrow(() -> new InputException("the stored result for " + tones.label(tone)
                        + " was removed or damaged meanwhile; run the same command again"));
        return new Findings(whole.study(), bodies, store, new TreeMap<>(failures));
    }

    /** A guess at the relative time of a solve: the unknowns grow with the wavenumber unless the mesh is fixed. */
    private double cost(int tone) {
        return whole.study().scene().mesh().isPresent()
                ? 1
                : 0.1 + tones.values().get(tone) / highest;
    }
}
