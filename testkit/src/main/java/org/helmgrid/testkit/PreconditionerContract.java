package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;
import org.junit.jupiter.api.Test;

/** What every {@link Preconditioner} must do. Extend it in a test and supply the provider. */
public abstract class PreconditionerContract {
    /** For subclasses. */
    protected PreconditionerContract() {}

    /** The provider under test. */
    protected abstract Preconditioner preconditioner();

    /** Smoothing that suits the single layer, both before and after. */
    protected abstract Smoothing smoothing();

    @Test
    void isLinearAndKeepsSymmetry() {
        for (Level level : Operators.levels()) {
            LinearOperator inverse = preconditioner().build(level, smoothing());
            Operators.checkLinear(inverse, level.operator().size(), 1e-10);
            assertThat(Operators.asymmetry(Matrices.dense(inverse))).isLessThan(1e-9);
        }
    }

    @Test
    void leavesTheOperatorAsItWas() {
        for (Level level : Operators.levels()) {
            ComplexMatrix before = Matrices.dense(level.operator());
            preconditioner().build(level, smoothing()).apply(before);
            assertThat(Matrices.error(Matrices.dense(level.operator()), before)).isZero();
        }
    }

    @Test
    void isPositiveOnADefiniteProblem() {
        LinearOperator inverse = preconditioner().build(ModelLevel.singleLayer(Arcs.uniform(64)), smoothing());
        for (int frequency = 0; frequency <= 32; frequency++) {
            double step = 2 * Math.PI * frequency / 64;
            ComplexMatrix wave = Matrices.of(64, 1, (i, j) -> Complex.of(Math.cos(i * step)));
            assertThat(Matrices.product(wave.transpose(), inverse.apply(wave))
                            .get(0, 0)
                            .re())
                    .isPositive();
        }
    }

    @Test
    void isOfTheKindThatItDeclares() {
        for (Level level : Operators.levels()) {
            LinearOperator inverse = preconditioner().build(level, smoothing());
            ComplexMatrix x = Matrices.random(inverse.size(), 2, 1);
            if (preconditioner().kind() != Preconditioner.Kind.APPROXIMATE) {
                boolean exact = preconditioner().kind() == Preconditioner.Kind.EXACT;
                assertThat(Matrices.error(inverse.apply(exact ? level.operator().apply(x) : x), x))
                        .isLessThan(1e-9);
            }
        }
    }
}
