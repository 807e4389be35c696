package org.helmgrid.multigrid;

import java.util.Optional;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoothing;

/** One V-cycle from a zero start, b ↦ Mg(0, b): the paper's approximate inverse B. */
final class Cycle implements LinearOperator {
    private final LinearOperator operator;
    private final LinearOperator smoother;
    private final SparseMatrix restriction;
    private final SparseMatrix prolongation;
    private final LinearOperator coarseCycle;
    private final boolean postSmoothing;

    private Cycle(Level level, Level.Coarser coarser, Smoothing smoothing) {
        operator = level.operator();
        smoother = smoothing.smoother().on(level, smoothing.innerProduct());
        prolongation = coarser.prolongation();
        restriction = prolongation.transpose();
        coarseCycle = on(coarser.level(), smoothing);
        postSmoothing = smoothing.post();
    }

    /** On the coarsest level, the inverse itself where the storage can afford it. */
    static LinearOperator on(Level level, Smoothing smoothing) {
        Optional<Level.Coarser> coarser = level.coarser();
        return coarser.isPresent()
                ? new Cycle(level, coarser.get(), smoothing)
                : level.operator().roughInverse();
    }

    @Override
    public int size() {
        return operator.size();
    }

    @Override
    public void apply(ComplexMatrix b, ComplexMatrix s) {
        // s = Rb
        smoother.apply(b, s);
        // s += Cᵀ Mg(0, C(b − Vs))
        prolongation.addTimes(coarseCycle.apply(restriction.times(residual(b, s))), s);
        if (postSmoothing) {
            // s += R(b − Vs)
            s.add(1, smoother.apply(residual(b, s)));
        }
    }

    private ComplexMatrix residual(ComplexMatrix b, ComplexMatrix s) {
        return operator.apply(s).scale(-1).add(1, b);
    }
}
