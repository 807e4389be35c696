package org.helmgrid.krylov.preconditioner;

import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;

/** The preconditioner {@code schwarz}: the finest operator's rough inverse. Thread-safe. */
public final class Schwarz implements Preconditioner {
    /** The preconditioner. */
    public Schwarz() {}

    @Override
    public String name() {
        return "schwarz";
    }

    @Override
    public String description() {
        return "inverses of overlapping windows for the operator multipole, and the factorisation for others";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public Kind kind() {
        return Kind.LOCAL;
    }

    @Override
    public LinearOperator build(Level finest, Smoothing smoothing) {
        return finest.operator().roughInverse();
    }
}
