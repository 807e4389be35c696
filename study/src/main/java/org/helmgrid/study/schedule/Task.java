package org.helmgrid.study.schedule;

import java.io.Serializable;
import java.util.Optional;
import org.helmgrid.study.input.StudySpec;

/**
 * One of a study's independent solves. It holds only what tells it from the others, such as an index or a complex
 * wavenumber, since it may travel to another machine; the rest comes from the workbench.
 *
 * @param <R> what is kept of the solve
 */
public interface Task<R> extends Serializable {
    /** Names its checkpoint, so it is fit for a file name. Within a study, tasks with one key give one result. */
    String key();

    /** What messages call it, such as "500 Hz". */
    String label(StudySpec study);

    /** A guess at its time, relative to the other tasks. */
    double cost(StudySpec study);

    /** About how much heap it needs on its first mesh. */
    long bytes(Workbench bench);

    /** Solves it, and returns the result as it is stored: in an {@link Envelope}. */
    byte[] solve(Workbench bench);

    /** The result, unless the bytes are damaged or are not this task's. */
    Optional<R> decode(byte[] bytes);

    /** Whether the result is as good as was asked. One that is not is solved again on resuming, perhaps with more memory. */
    boolean converged(R result);

    /** Whether it is one of so many that progress should not name each. */
    default boolean minor() {
        return false;
    }

    /** A few words on the result, for the line of progress. */
    String describe(R result);
}
