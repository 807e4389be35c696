package org.helmgrid.krylov;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;

/**
 * The method {@code gmres}, preconditioned on the right, so that it minimises the true residual ‖b − Ax‖. It keeps two
 * vectors for each column and iteration since the last restart. Thread-safe.
 */
public final class Gmres implements IterativeMethod {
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

    @Override
    public IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        int limit = rule.restart() > 0 ? Math.min(rule.restart(), a.size()) : a.size();
        return Restarts.solve(a, preconditioner, b, rule, monitor, residual -> new Arnoldi(residual, limit));
    }
}
