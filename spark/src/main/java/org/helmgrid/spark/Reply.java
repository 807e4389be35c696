package org.helmgrid.spark;

import java.io.Serializable;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Run;
import org.helmgrid.app.run.RunFormat;
import org.helmgrid.app.sweep.SweepExecutor;

/** What a task sends back: a run in the format of a checkpoint, or why there is none. */
final class Reply implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] run;
    private final int exitCode;
    private final String message;
    private final String trace;

    private Reply(byte[] run, Failure otherwise) {
        this.run = run;
        this.exitCode = otherwise.exitCode();
        this.message = otherwise.message();
        this.trace = otherwise.trace();
    }

    static Reply of(Run run) {
        return new Reply(
                RunFormat.encode(run),
                new Failure(
                        Failure.BAD_INPUT,
                        "a worker's result cannot be read; give the whole cluster one version of Helmgrid",
                        ""));
    }

    static Reply of(Failure failure) {
        return new Reply(new byte[0], failure);
    }

    void deliver(int tone, SweepExecutor.Listener listener) {
        RunFormat.decode(run)
                .ifPresentOrElse(
                        listener::finished, () -> listener.failed(tone, new Failure(exitCode, message, trace)));
    }
}
