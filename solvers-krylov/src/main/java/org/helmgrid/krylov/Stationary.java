package org.helmgrid.krylov;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;

/**
 * The method {@code multigrid}: the stationary iteration x ← x + B(b − Ax), which with one cycle for B is the paper's
 * solver. It gives up after 15 steps that gain less than 5% together. Thread-safe.
 */
public final class Stationary implements IterativeMethod {
    /** A cycle that gains so little in so many steps would need thousands. */
    private static final int PATIENT_STEPS = 15;

    private static final double LEAST_GAIN = 0.95;

    /** The method. */
    public Stationary() {}

    @Override
    public String name() {
        return "multigrid";
    }

    @Override
    public String description() {
        return "the stationary iteration: one cycle after another, with no Krylov acceleration";
    }

    @Override
    public IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        return FixedPoint.solve(
                new Iteration(a, preconditioner, b, rule, monitor),
                preconditioner,
                () -> new Patience(PATIENT_STEPS, LEAST_GAIN, Double.POSITIVE_INFINITY));
    }
}
