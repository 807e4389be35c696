package org.helmgrid.pipeline.solve;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;

/**
 * GMRES on the balanced equations, in the hope of sparing a factorisation. At high frequency a factorisation costs hundreds of products, and a
 * combined-field equation on a body that traps no waves needs a few dozen. The trial ends as soon as its pace shows that it will not be done in time.
 */
final class TrialIteration {
    private static final int MOST_ITERATIONS = 120;

    /** A factorisation costs more products the more unknowns there are: about one for so many. */
    private static final int UNKNOWNS_PER_ITERATION = 100;
    /** The pace of fewer iterations says little. */
    private static final int TRIAL = 15;
    /** A correction is wanted to two digits, however small it is. */
    private static final double LOOSEST = 1e-2;

    private final IterativeMethod gmres;
    private final LinearOperator operator;
    private final SparseMatrix rowWeights;

    /** From balanced residuals to densities. */
    private final UnaryOperator<ComplexMatrix> inverse;

    /** Without a preconditioner, it only balances the matrix. */
    TrialIteration(
            IterativeMethod gmres,
            LinearOperator operator,
            MatrixEntries entries,
            Optional<LinearOperator> preconditioner) {
        this.gmres = gmres;
        this.operator = operator;
        rowWeights = diagonal(entries.size(), entries::rowWeight);
        if (preconditioner.isEmpty()) {
            inverse = diagonal(entries.size(), entries::columnWeight)::times;
        } else {
            SparseMatrix unbalance = diagonal(entries.size(), i -> 1 / entries.rowWeight(i));
            inverse = residual -> preconditioner.get().apply(unbalance.times(residual));
        }
    }

    private static SparseMatrix diagonal(int size, IntToDoubleFunction value) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(size);
        IntStream.range(0, size).forEach(i -> builder.add(i, i, value.applyAsDouble(i)));
        return builder.build(size, size);
    }

    /** The solution in the whole space, unless it would take too long. */
    Optional<IterationResult> solve(ComplexMatrix loads, double tolerance, IterativeMethod.Monitor monitor) {
        return iterate(diagonal(operator.size(), i -> 1), loads, tolerance, monitor);
    }

    /**
     * The solution in the span of some of the basis functions, which the columns of the selection pick. It starts from the whole
     * solution, and so has only a few digits to gain.
     */
    Optional<ComplexMatrix> solveIn(
            SparseMatrix selection,
            ComplexMatrix loads,
            ComplexMatrix whole,
            double tolerance,
            IterativeMethod.Monitor monitor) {
        SparseMatrix restriction = selection.transpose();
        ComplexMatrix start = selection.times(restriction.times(whole));
        ComplexMatrix rest = operator.apply(start).scale(-1).add(1, loads);
        ComplexMatrix balancedRest = restriction.times(rowWeights.times(rest));
        ComplexMatrix balancedLoads = rowWeights.times(loads);
        double left = IntStream.range(0, loads.columns())
                .mapToDouble(j -> balancedRest.norm(j) / (balancedLoads.norm(j) + Double.MIN_NORMAL))
                .max()
                .orElse(0);
        return iterate(selection, rest, Math.min(LOOSEST, tolerance / left), monitor)
                .map(correction -> start.add(1, correction.solution()));
    }

    private Optional<IterationResult> iterate(
            SparseMatrix selection, ComplexMatrix loads, double tolerance, IterativeMethod.Monitor monitor) {
        SparseMatrix restriction = selection.transpose();

        UnaryOperator<ComplexMatrix> test = y -> restriction.times(rowWeights.times(y));
        int size = restriction.rows();
        int most = Math.max(MOST_ITERATIONS, Math.min(Planner.SUMMED_RESTART, size / UNKNOWNS_PER_ITERATION));
        IterationResult result;
        try {
            result = gmres.solve(
                    LinearOperator.of(size, (x, y) -> y.setBlock(0, 0, test.apply(operator.apply(selection.times(x))))),
                    LinearOperator.of(
                            size, (x, y) -> y.setBlock(0, 0, restriction.times(inverse.apply(selection.times(x))))),
                    test.apply(loads),
                    new StoppingRule(tolerance, most, most),
                    (iteration, residual) -> {
                        monitor.iterated(iteration, residual);
                        if (iteration >= TRIAL && residual > Math.pow(tolerance, (double) iteration / most)) {
                            throw new TooSlow();
                        }
                    });
        } catch (TooSlow e) {
            return Optional.empty();
        }
        return result.status() == IterationResult.Status.CONVERGED
                ? Optional.of(new IterationResult(
                        selection.times(result.solution()),
                        result.status(),
                        result.iterations(),
                        result.residual(),
                        result.history()))
                : Optional.empty();
    }

    private static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
