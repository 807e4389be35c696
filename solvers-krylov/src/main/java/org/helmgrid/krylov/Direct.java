package org.helmgrid.krylov;

import java.util.Optional;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.StoppingRule;

/**
 * The method {@code direct}: x = Bb for a factorisation B, then iterative refinement for as long as the tolerance is
 * missed and the residual halves. The first solve counts as one iteration. Thread-safe.
 */
public final class Direct implements IterativeMethod {
    /** Refinement has reached round-off once so many steps fail to halve the residual. */
    private static final int PATIENT_STEPS = 2;

    private static final double LEAST_GAIN = 0.5;

    /** The method. */
    public Direct() {}

    @Override
    public String name() {
        return "direct";
    }

    @Override
    public String description() {
        return "a factorisation with iterative refinement; best for many incident waves";
    }

    /** It serves every system, and yields to the iterations where they are faster. */
    @Override
    public int preference() {
        return 50;
    }

    @Override
    public Optional<Preconditioner.Kind> preconditionerKind() {
        return Optional.of(Preconditioner.Kind.EXACT);
    }

    @Override
    public String defaultPreconditioner() {
        return "factorization";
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
