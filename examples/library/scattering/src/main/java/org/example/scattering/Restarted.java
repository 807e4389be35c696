package org.example.scattering;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;

/** Another method, restarted every 20 iterations. No ServiceLoader knows of it. */
record Restarted(IterativeMethod method) implements IterativeMethod {
    @Override
    public String name() {
        return "restarted-" + method.name();
    }

    @Override
    public String description() {
        return method.description();
    }

    @Override
    public IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        return method.solve(
                a, preconditioner, b, new StoppingRule(rule.tolerance(), rule.maxIterations(), 20), monitor);
    }
}
