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
 * The method {@code cg}: preconditioned conjugate gradients, for Hermitian positive definite systems. A direction of no
 * or negative energy ends it as diverged. It keeps three vectors a column, and ignores the restart length. Thread-safe.
 */
public final class ConjugateGradients implements IterativeMethod {
    /** The energy falls at each step, but the residual may rise for long before it does. */
    private static final int PATIENT_STEPS = 200;

    private static final double LEAST_GAIN = 0.999;

    /** The method. */
    public ConjugateGradients() {}

    @Override
    public String name() {
        return "cg";
    }

    @Override
    public String description() {
        return "conjugate gradients; for positive definite systems such as Laplace's";
    }

    @Override
    public int preferenceFor(SystemTraits system) {
        return system.definite() ? 100 : 0;
    }

    @Override
    public Optional<Preconditioner.Kind> preconditionerKind() {
        return Optional.of(Preconditioner.Kind.APPROXIMATE);
    }

    @Override
    public boolean needsDefiniteness() {
        return true;
    }

    @Override
    public IterationResult solve(
            LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        return Restarts.solve(a, preconditioner, b, rule, monitor, Descent::new);
    }

    private static final class Descent implements Recurrence {
        private final ComplexMatrix residual;
        private final ComplexMatrix direction;
        private final ComplexMatrix correction;
        private final Patience patience;
        private double product = Double.POSITIVE_INFINITY;
        private boolean spent;

        Descent(ComplexMatrix first) {
            residual = first.copy();
            direction = new ComplexMatrix(first.rows(), 1);
            correction = new ComplexMatrix(first.rows(), 1);
            patience = new Patience(PATIENT_STEPS, LEAST_GAIN, first.norm(0));
        }

        @Override
        public ComplexMatrix next() {
            return residual;
        }

        @Override
        public ComplexMatrix direction(ComplexMatrix preconditioned) {
            double previous = product;
            product = Vectors.dot(residual, preconditioned).re();
            return direction.scale(product / previous).add(1, preconditioned);
        }

        @Override
        public double advance(ComplexMatrix image) {
            double energy = Vectors.dot(direction, image).re();
            double step = product / energy;
            if (!(energy > 0) || step == 0 || !Double.isFinite(step)) {
                return Double.NaN;
            }
            correction.add(step, direction);
            double norm = residual.add(-step, image).norm(0);
            spent = patience.runsOut(norm);
            return norm;
        }

        @Override
        public boolean spent() {
            return spent;
        }

        @Override
        public void correct(ComplexMatrix x) {
            x.add(1, correction);
        }
    }
}
