package org.helmgrid.study.sweep;

import java.util.Optional;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Task;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.text.Numbers;

/**
 * The solve at one wavenumber of a sweep.
 *
 * @param tone its index in the study
 * @param height its wavenumber over the highest
 */
record ToneTask(int tone, double height) implements Task<ToneResult> {
    /** The time of a solve at a very low wavenumber over that at the highest; a rough guess, used only to foretell the time. */
    private static final double LEAST_COST = 0.1;

    /** Part of the stored format. */
    @Override
    public String key() {
        return Integer.toString(tone);
    }

    @Override
    public String label(StudySpec study) {
        return study.tones().label(tone);
    }

    /** The unknowns grow with the wavenumber unless the mesh is fixed. */
    @Override
    public double cost(StudySpec study) {
        return study.scene().mesh().isPresent() ? 1 : LEAST_COST + height;
    }

    @Override
    public long bytes(Workbench bench) {
        return bench.solver().check(bench.study().problem(tone)).bytes();
    }

    @Override
    public byte[] solve(Workbench bench) {
        if (bench.study().differentiates()) {
            return ToneFormat.encode(GradientSolve.of(bench, tone, bench.silence()));
        }
        if (bench.study().diffusion()) {
            return ToneFormat.encode(DiffuserSolves.of(bench, tone, bench.silence()));
        }
        Solution solution = bench.solver().run(bench.study().problem(tone), bench.silence());
        return ToneFormat.encode(ToneResult.of(bench.study(), tone, solution, bench.silence()));
    }

    @Override
    public Optional<ToneResult> decode(byte[] bytes) {
        return ToneFormat.decode(bytes).filter(result -> result.tone() == tone);
    }

    @Override
    public boolean converged(ToneResult result) {
        return result.figures().converged();
    }

    @Override
    public String describe(ToneResult result) {
        return Numbers.counted(result.figures().unknowns(), "unknown");
    }
}
