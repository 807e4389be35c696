package org.helmgrid.study.schedule;

import java.util.List;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.text.Numbers;

/** Tells how far a round of tasks is, and guesses the time that is left. Thread-safe. */
final class Countdown {
    /** The least time between two lines about minor tasks. */
    private static final long QUIET_NANOS = 2_000_000_000;

    private final Progress progress;
    private final StudySpec study;
    private final int total;
    private final long start = System.nanoTime();
    private long lastSaid = start;
    private int ended;
    private double costDone;
    private double costLeft;

    /** Announces the round, of which all but the pending tasks are stored. */
    Countdown(Progress progress, StudySpec study, String noun, int total, List<? extends Task<?>> pending) {
        this.progress = progress;
        this.study = study;
        this.total = total;
        ended = total - pending.size();
        costLeft = pending.stream().mapToDouble(task -> task.cost(study)).sum();
        progress.stage(
                ended > 0
                        ? "resuming: " + ended + " of " + Numbers.counted(total, noun) + " already solved"
                        : "solving " + Numbers.counted(total, noun));
    }

    synchronized void solved(Task<?> task, String outcome) {
        costDone += task.cost(study);
        advance(task, outcome);
    }

    /** A failure says nothing of how fast the rest will be. */
    synchronized void failed(Task<?> task) {
        advance(task, "failed");
    }

    private void advance(Task<?> task, String outcome) {
        ended++;
        costLeft -= task.cost(study);
        if (task.minor() && System.nanoTime() - lastSaid < QUIET_NANOS) {
            return;
        }
        lastSaid = System.nanoTime();
        double seconds = (System.nanoTime() - start) / 1e9 * costLeft / costDone;
        progress.stage("[" + ended + "/" + total + "] " + task.label(study) + ": " + outcome
                + (ended < total && costDone > 0 ? "; about " + Numbers.duration(Math.ceil(seconds)) + " left" : ""));
    }
}
