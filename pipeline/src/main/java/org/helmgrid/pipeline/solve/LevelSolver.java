package org.helmgrid.pipeline.solve;

import java.util.Optional;
import java.util.function.Supplier;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod.Monitor;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Model;
import org.jspecify.annotations.Nullable;

/** A plan's method on one level, whose preconditioner is built when it is first needed, and kept. For one thread at a time. */
final class LevelSolver {
    /** A factorisation that GMRES cannot mend in so many steps is no use. */
    private static final int MOST_MENDING_STEPS = 60;

    /** A residual at the level of round-off differs by up to this factor when it is computed again. */
    private static final double RESIDUAL_SCATTER = 10;

    private final Model model;
    private final Supplier<GalerkinLevel> source;
    private Plan plan;
    /** Whether one application of the preconditioner was seen to be a solve. */
    private boolean exact;

    private @Nullable Operators operators;

    private record Operators(LinearOperator matrix, LinearOperator preconditioner) {}

    LevelSolver(Model model, Plan plan, Supplier<GalerkinLevel> source, boolean exact) {
        this.model = model;
        this.plan = plan;
        this.source = source;
        this.exact = exact;
    }

    /** The plan that gave the last solution. */
    Plan plan() {
        return plan;
    }

    /** The solver for a subspace, which starts from what this one has learnt. */
    LevelSolver on(Supplier<GalerkinLevel> subspace) {
        return new LevelSolver(model, plan, subspace, exact);
    }

    /** The first solve, which shows how good the preconditioner is. */
    IterationResult solve(ComplexMatrix loads, double tolerance, Monitor monitor) {
        Plan first = plan;
        IterationResult result = iterateOrMend(loads, tolerance, monitor);
        exact = plan.equals(first) && plan.factorises() && result.iterations() <= 1;
        return result;
    }

    /** A compressed factorisation pivots only within clusters, and can lose its digits on thin bodies. GMRES then takes over. */
    private IterationResult iterateOrMend(ComplexMatrix loads, double tolerance, Monitor monitor) {
        IterationResult result = iterate(plan, loads, tolerance, monitor);
        Optional<Plan> mending = Solved.failed(result) ? new Planner(model).mending(plan) : Optional.empty();
        if (mending.isPresent()) {
            IterationResult mended = iterate(mending.get(), loads, tolerance, monitor);
            if (!(mended.residual() >= result.residual())) {
                plan = mending.get();
                return mended;
            }
        }
        return result;
    }

    /** A further solution, for the estimate. It skips the residual where it can, since an error only adds caution. */
    ComplexMatrix solveAgain(ComplexMatrix loads, double tolerance, Monitor monitor) {
        return exact
                ? operators().preconditioner().apply(loads)
                : iterateOrMend(loads, tolerance, monitor).solution();
    }

    /** The inverse, if the first solve has shown the preconditioner to be one. */
    Optional<LinearOperator> inverse() {
        return exact ? Optional.of(operators().preconditioner()) : Optional.empty();
    }

    /** Frees the preconditioner, which is built again if it is needed. */
    void release() {
        operators = null;
    }

    private IterationResult iterate(Plan chosen, ComplexMatrix loads, double tolerance, Monitor monitor) {
        Controls options = model.controls();
        int most = chosen.factorises() && model.parts().method().isEmpty()
                ? Math.min(MOST_MENDING_STEPS, options.maxIterations())
                : options.maxIterations();
        int restart =
                options.restart() == 0 && chosen.storage().sumsWaves() ? Planner.SUMMED_RESTART : options.restart();
        StoppingRule rule = new StoppingRule(tolerance, most, restart);
        LinearOperator matrix = operators().matrix();
        IterationResult result = chosen.method().solve(matrix, operators().preconditioner(), loads, rule, monitor);
        return verified(result, matrix, loads, tolerance);
    }

    /** The result, with the true residual in place of one that a method reported wrongly. */
    private static IterationResult verified(
            IterationResult result, LinearOperator matrix, ComplexMatrix loads, double tolerance) {
        // The sum of the columns tells of all at the price of one product.
        ComplexMatrix solution = new ComplexMatrix(loads.rows(), 1);
        ComplexMatrix load = new ComplexMatrix(loads.rows(), 1);
        for (int j = 0; j < loads.columns(); j++) {
            double weight = loads.norm(j) > 0 ? 1 / (loads.norm(j) * loads.columns()) : 0;
            solution.add(weight, result.solution().column(j));
            load.add(weight, loads.column(j));
        }
        double residual = matrix.apply(solution).add(-1, load).norm(0);
        return residual <= RESIDUAL_SCATTER * Math.max(result.residual(), tolerance) + Solved.ROUND_OFF
                ? result
                : new IterationResult(
                        result.solution(),
                        IterationResult.Status.STAGNATED,
                        result.iterations(),
                        residual,
                        result.history());
    }

    private Operators operators() {
        if (operators == null) {
            GalerkinLevel level = source.get();
            try {
                operators = new Operators(
                        level.operator(),
                        plan.preconditioner().build(level, model.parts().smoothing()));
            } catch (ArithmeticException e) {
                throw new InputException(
                        "the matrix is singular (" + e.getMessage()
                                + "); look for bodies that coincide, or leave solver.formulation and mesh to the program",
                        e);
            }
        }
        return operators;
    }
}
