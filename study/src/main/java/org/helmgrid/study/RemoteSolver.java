package org.helmgrid.study;

import java.io.IOException;
import org.helmgrid.api.Workers;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.schedule.Parcel;

/** The far end of a {@link StudyExecutor}. */
public final class RemoteSolver {
    private RemoteSolver() {}

    /**
     * Solves a task of a study, and returns the answer to send back. Bad input and a refusal for size are answers too, since
     * they would only recur. Whatever is thrown may be worth another try. Both arguments hold code to run or name it, so take
     * them only from a machine that you trust.
     *
     * @param study what {@link StudyExecutor#connect} was given
     * @param task what {@link StudyExecutor.Connection#solve} was given
     * @param workers the threads for this one solve
     * @throws IOException if the study's files cannot be unpacked into a temporary folder
     */
    public static byte[] solve(byte[] study, byte[] task, Workers workers) throws IOException {
        return Parcel.answer(study, task, workers);
    }
}
