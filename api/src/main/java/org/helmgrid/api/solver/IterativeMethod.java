package org.helmgrid.api.solver;

import java.util.Optional;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;

/** The service that solves Ax = b by iteration, from x = 0. */
public interface IterativeMethod extends Plugin {
    /**
     * Solves for every column of b, which is left as it is. A zero column gives zero. Failure to converge is reported in
     * the result, not thrown.
     *
     * @param preconditioner an approximation of A⁻¹
     */
    IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor);

    /** Its {@link #preference} for such a system. */
    default int preferenceFor(SystemTraits system) {
        return preference();
    }

    /** The kind of preconditioner that suits it, if any of that kind will do. The preferred one is then the default. */
    default Optional<Preconditioner.Kind> preconditionerKind() {
        return Optional.empty();
    }

    /** The name of the preconditioner to use when the user names none and {@link #preconditionerKind} yields none. */
    default String defaultPreconditioner() {
        return "multigrid";
    }

    /** Whether it works only where operator and preconditioner are real, symmetric and positive definite. */
    default boolean needsDefiniteness() {
        return false;
    }

    /** Hears of each iteration, on the solving thread. It may throw to abandon the solve. */
    @FunctionalInterface
    interface Monitor {
        /** Hears nothing. */
        Monitor NONE = (iteration, residual) -> {};

        /** After an iteration, counted from 1, with the largest relative residual of any column. */
        void iterated(int iteration, double residual);
    }
}
