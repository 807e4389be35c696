package org.helmgrid.benchmarks.campaign;

import java.util.Locale;
import org.helmgrid.pipeline.Report;

/**
 * How one solve kept the promise.
 *
 * @param accuracy what was asked for
 * @param error what the solve is shown to be off by: its distance from the reference less the reference's doubt, or
 *     what an identity demands
 * @param doubt the reference's
 */
record Verdict(double accuracy, Report report, double error, double doubt) {
    /** A miss counts as a fault from this accuracy on; a tighter one may be beyond double precision. */
    static final double ALWAYS_REACHABLE = 1e-8;

    double estimate() {
        return report.estimatedError().orElseThrow();
    }

    boolean silentlyWrong() {
        return report.converged() && !(error <= accuracy);
    }

    boolean underestimated() {
        return !(error <= estimate());
    }

    boolean missed() {
        return !report.converged() && accuracy >= ALWAYS_REACHABLE;
    }

    /** Whether the reference was too poor to acquit a solve that claims success. */
    boolean undecided() {
        return report.converged() && !silentlyWrong() && error + 2 * doubt > accuracy;
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%saccuracy %.1e, estimate %.1e, error %.1e (doubt %.0e), %d unknowns%s",
                silentlyWrong() ? "SILENTLY WRONG: " : underestimated() ? "underestimated: " : "",
                accuracy,
                estimate(),
                error,
                doubt,
                report.unknowns(),
                report.shortfall().map(why -> "; " + why).orElse(""));
    }
}
