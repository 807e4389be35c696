package org.helmgrid.study.sweep;

import java.util.Optional;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Task;
import org.helmgrid.study.schedule.Workbench;

/**
 * The solve at one wavenumber for a {@link FittedSweep}: tighter than was asked, to leave room for the fit. It shares its checkpoint
 * with the plain solve.
 *
 * @param plain that solve
 */
record SampleTask(ToneTask plain) implements Task<ToneResult> {
    private static final double SHARE = 0.1;

    @Override
    public String key() {
        return plain.key();
    }

    @Override
    public String label(StudySpec study) {
        return plain.label(study);
    }

    @Override
    public double cost(StudySpec study) {
        return plain.cost(study);
    }

    @Override
    public long bytes(Workbench bench) {
        return plain.bytes(bench);
    }

    @Override
    public byte[] solve(Workbench bench) {
        Problem problem = bench.study().problem(plain.tone());
        Solution solution = bench.solver()
                .run(problem.toBuilder().accuracy(SHARE * problem.accuracy()).build(), bench.silence());
        return ToneFormat.encode(ToneResult.of(bench.study(), plain.tone(), solution, bench.silence()));
    }

    @Override
    public Optional<ToneResult> decode(byte[] bytes) {
        return plain.decode(bytes);
    }

    @Override
    public boolean converged(ToneResult result) {
        return plain.converged(result);
    }

    @Override
    public String describe(ToneResult result) {
        return plain.describe(result);
    }
}
