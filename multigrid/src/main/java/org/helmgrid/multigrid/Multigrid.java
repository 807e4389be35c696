package org.helmgrid.multigrid;

import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;

/** The preconditioner {@code multigrid}: one V-cycle, with a factorisation on the coarsest level. Thread-safe. */
public final class Multigrid implements Preconditioner {
    /** The preconditioner. */
    public Multigrid() {}

    @Override
    public String name() {
        return "multigrid";
    }

    @Override
    public String description() {
        return "one V-cycle, with a direct solve on the coarsest level";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public LinearOperator build(Level finest, Smoothing smoothing) {
        return Cycle.on(finest, smoothing);
    }
}
