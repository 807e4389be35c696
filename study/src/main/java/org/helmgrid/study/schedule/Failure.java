package org.helmgrid.study.schedule;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.study.text.Numbers;

/**
 * Why a command, or one task of a study, gave no result.
 *
 * @param exitCode 1 for a bug, 2 for bad input, 4 for a limit
 * @param message for the user
 * @param trace the stack trace
 */
public record Failure(int exitCode, String message, String trace) implements Serializable {
    /** The exit code of a bug. */
    public static final int BUG = 1;

    /** The exit code of bad input. */
    public static final int BAD_INPUT = 2;

    /** The exit code of results that did not converge or missed the accuracy. */
    public static final int NOT_CONVERGED = 3;

    /** The exit code of work that would not fit. */
    public static final int LIMIT = 4;

    /** Sorts an exception by whose fault it is, looking through any that wrap it. */
    public static Failure of(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException || cause instanceof LimitException) {
                return new Failure(
                        cause instanceof InputException ? BAD_INPUT : LIMIT,
                        String.valueOf(cause.getMessage()),
                        trace.toString());
            }
            if (cause instanceof OutOfMemoryError) {
                return new Failure(
                        LIMIT,
                        "out of memory with a heap of "
                                + Numbers.bytes(Runtime.getRuntime().maxMemory())
                                + "; raise it with JAVA_OPTS=-Xmx, or ask for less accuracy or fewer elements",
                        trace.toString());
            }
        }
        return new Failure(
                BUG,
                "this is a bug in Helmgrid or in a plugin: " + thrown
                        + "; please report it with the output of --verbose",
                trace.toString());
    }

    /** An exception of the kind that caused it, for a study that cannot go on without the solve. */
    public RuntimeException thrown() {
        return switch (exitCode) {
            case BAD_INPUT -> new InputException(message);
            case LIMIT -> new LimitException(message);
            default -> new IllegalStateException(trace);
        };
    }
}
