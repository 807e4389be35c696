package org.helmgrid.krylov.preconditioner;

import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;

/** The preconditioner {@code none}: the identity. Thread-safe. */
public final class NoPreconditioner implements Preconditioner {
    /** The preconditioner. */
    public NoPreconditioner() {}

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "no preconditioning, for comparison";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public Kind kind() {
        return Kind.IDENTITY;
    }

    @Override
    public LinearOperator build(Level finest, Smoothing smoothing) {
        return LinearOperator.identity(finest.operator().size());
    }
}
