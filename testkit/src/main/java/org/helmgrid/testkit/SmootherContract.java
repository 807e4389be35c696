package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;
import org.junit.jupiter.api.Test;

/** What every {@link Smoother} must do. Extend it in a test and supply the provider. */
public abstract class SmootherContract {
    /** For subclasses. */
    protected SmootherContract() {}

    /** The provider under test. */
    protected abstract Smoother smoother();

    /** An inner product that suits the single layer. */
    protected abstract InnerProduct innerProduct();

    @Test
    void isLinearAndKeepsSymmetry() {
        for (Level level : Operators.levels()) {
            LinearOperator step = smoother().on(level, innerProduct());
            Operators.checkLinear(step, level.operator().size(), 1e-12);
            assertThat(Operators.asymmetry(Matrices.dense(step))).isLessThan(1e-10);
        }
    }

    @Test
    void halvesAZigzagOfEveryOrderOnEveryMesh() {
        for (int count : new int[] {16, 128}) {
            for (int order = -1; order <= 1; order++) {
                Level level = new ModelLevel(Arcs.open(count, t -> t), Complex.ONE, order);
                ComplexMatrix zigzag =
                        Matrices.of(level.operator().size(), 1, (i, j) -> Complex.of(i % 2 == 0 ? 1 : -1));
                assertThat(remainder(level, zigzag, 1))
                        .as("order %d on %d arcs", order, count)
                        .isLessThan(0.6);
            }
        }
    }

    @Test
    void amplifiesNoError() {
        for (Level level : Operators.levels()) {
            assertThat(remainder(level, Matrices.random(level.operator().size(), 1, 4), 100))
                    .isLessThan(1);
        }
    }

    private double remainder(Level level, ComplexMatrix start, int steps) {
        LinearOperator correction = smoother().on(level, innerProduct()).times(level.operator());
        ComplexMatrix error = start.copy();
        for (int step = 0; step < steps; step++) {
            error.add(-1, correction.apply(error));
        }
        return error.norm(0) / start.norm(0);
    }
}
