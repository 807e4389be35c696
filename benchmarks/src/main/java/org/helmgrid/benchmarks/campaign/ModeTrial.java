package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.pipeline.Problem;

/**
 * How a search for resonances kept the promise.
 *
 * @param accuracy what was asked for
 * @param shortfall what it says it missed
 * @param modes the number that it found
 * @param solves the number that it took
 * @param lost the exact ones in the window that it lacks
 * @param error the largest of those that it found, over |κ|; large for a false one
 * @param underestimated whether any error is above its estimate
 */
record ModeTrial(
        double accuracy,
        Optional<String> shortfall,
        int modes,
        int solves,
        List<Complex> lost,
        double error,
        boolean underestimated) {

    /** What the exact answers may be wrong by. */
    private static final double DOUBT = 1e-12;

    /** Where the window has no lower end, exact modes are sought down to here. */
    private static final ModeWindow.Range ALL_DEPTHS = new ModeWindow.Range(-3, 0.1);

    static ModeTrial of(ModeScene scene, Helmgrid solver) {
        Problem problem = scene.problem();
        ModeSet found = solver.search(problem).run();
        ModeWindow window = problem.modes().orElseThrow();
        ModeWindow.Range real = window.real(problem.soundSpeed());
        ModeWindow.Range imaginary = window.imaginary().orElse(ALL_DEPTHS);
        List<Complex> exact = scene.equations().stream()
                .flatMap(equation -> equation.zeros(real, imaginary).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        double worst = 0;
        boolean underestimated = false;
        for (Mode mode : found.modes()) {
            Complex nearest = exact.stream()
                    .min(Comparator.comparingDouble(
                            zero -> zero.minus(mode.wavenumber()).abs()))
                    .orElse(Complex.ZERO);
            exact.remove(nearest);
            double error =
                    nearest.minus(mode.wavenumber()).abs() / mode.wavenumber().abs();
            worst = Math.max(worst, error);
            underestimated |= error > mode.estimatedError() + DOUBT;
        }
        List<Complex> lost = exact.stream()
                .filter(zero -> zero.re() > real.from()
                        && zero.re() < real.to()
                        && zero.im() > imaginary.from()
                        && zero.im() < imaginary.to() + DOUBT)
                .toList();
        return new ModeTrial(
                problem.accuracy(),
                found.shortfall(),
                found.modes().size(),
                found.solves(),
                lost,
                worst,
                underestimated);
    }

    boolean silentlyWrong() {
        return shortfall.isEmpty() && !(error <= accuracy && lost.isEmpty());
    }
}
