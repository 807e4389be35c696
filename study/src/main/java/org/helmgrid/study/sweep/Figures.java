package org.helmgrid.study.sweep;

import org.helmgrid.pipeline.Report;

/**
 * The numbers of a {@link Report}, which says what each means.
 *
 * @param converged whether tolerance and accuracy were met
 * @param unknowns of the last linear system
 * @param iterations that it took
 * @param residual true and relative
 * @param estimatedError NaN with a fixed mesh
 * @param operatorBytes of the finest operator
 * @param assemblySeconds for the finest operator
 * @param solveSeconds on the last mesh
 * @param totalSeconds for everything
 */
public record Figures(
        boolean converged,
        int unknowns,
        int iterations,
        double residual,
        double estimatedError,
        long operatorBytes,
        double assemblySeconds,
        double solveSeconds,
        double totalSeconds) {
    /** What a solve that failed contributes. */
    public static final Figures FAILED = new Figures(false, 0, 0, 0, Double.NaN, 0, 0, 0, 0);

    /** What a formula contributes. */
    public static final Figures EXACT = new Figures(true, 0, 0, 0, 0, 0, 0, 0, 0);

    static Figures of(Report report) {
        return new Figures(
                report.converged(),
                report.unknowns(),
                report.iterations(),
                report.residual(),
                report.estimatedError().orElse(Double.NaN),
                report.operatorBytes(),
                report.assemblySeconds(),
                report.solveSeconds(),
                report.totalSeconds());
    }

    /** The same work, with another verdict on what was made of it. */
    public Figures judged(boolean met, double error) {
        return new Figures(
                met, unknowns, iterations, residual, error, operatorBytes, assemblySeconds, solveSeconds, totalSeconds);
    }

    /** The worse of each figure. */
    public Figures worst(Figures other) {
        double error = Double.isNaN(estimatedError) || other.estimatedError > estimatedError
                ? other.estimatedError
                : estimatedError;
        return new Figures(
                converged && other.converged,
                Math.max(unknowns, other.unknowns),
                Math.max(iterations, other.iterations),
                Math.max(residual, other.residual),
                error,
                Math.max(operatorBytes, other.operatorBytes),
                Math.max(assemblySeconds, other.assemblySeconds),
                Math.max(solveSeconds, other.solveSeconds),
                Math.max(totalSeconds, other.totalSeconds));
    }
}
