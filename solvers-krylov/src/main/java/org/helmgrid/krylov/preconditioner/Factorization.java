package org.helmgrid.krylov.preconditioner;

import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;

/** The preconditioner {@code factorization}: the finest operator's own inverse. Thread-safe. */
public final class Factorization implements Preconditioner {
    /** The preconditioner. */
    public Factorization() {}

    @Override
    public String name() {
        return "factorization";
    }

    @Override
    public String description() {
        return "the inverse of the whole operator, dense or compressed as that is";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public LinearOperator build(Level finest, Smoothing smoothing) {
        return finest.operator().factor();
    }
}
