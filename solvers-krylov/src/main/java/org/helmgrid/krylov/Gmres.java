package org.helmgrid.krylov;

import java.util.Optional;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.api.solver.SystemTraits;

/**
 * The method {@code gmres}, preconditioned on the right, so that it minimises the true residual ‖b − Ax‖. It keeps two
 * vectors for each column and iteration since the last restart. Thread-safe.
 */
public final class Gmres implements IterativeMethod {
    /** A rough count: each column costs a whole iteration, but only one pass through a factorisation. */
    private static final int COLUMNS_THAT_REPAY_FACTORS = 8;

    /** The method. */
    public Gmres() {}

    @Override
    public String name() {
        return "gmres";
    }

    @Override
    public String description() {
        return "GMRES, preconditioned on the right, with optional restart; for any system";
    }

    /** Above {@link Direct} where the user has a preconditioner in mind, or coarse levels serve a few columns. */
    @Override
    public int preferenceFor(SystemTraits system) {
        boolean cheap = system.coarsens() && system.rightHandSides() < COLUMNS_THAT_REPAY_FACTORS;
        return system.preconditionerGiven() || cheap ? 75 : 25;
    }

    @Override
    public Optional<Preconditioner.Kind> preconditionerKind() {
        return Optional.of(Preconditioner.Kind.APPROXIMATE);
    }

    @Override
    public IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        int limit = rule.restart() > 0 ? Math.min(rule.restart(), a.size()) : a.size();
        return Restarts.solve(a, preconditioner, b, rule, monitor, residual -> new Arnoldi(residual, limit));
    }
}
