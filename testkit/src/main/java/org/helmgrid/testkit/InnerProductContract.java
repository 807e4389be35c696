package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.junit.jupiter.api.Test;

/** What every {@link InnerProduct} must do. Extend it in a test and supply the provider. */
public abstract class InnerProductContract {
    /** For subclasses. */
    protected InnerProductContract() {}

    /** The provider under test. */
    protected abstract InnerProduct innerProduct();

    @Test
    void hasASymmetricPositiveDefiniteGramMatrix() {
        for (Level level : Operators.levels()) {
            ComplexMatrix gram = Matrices.dense(innerProduct().inverseGram(level));
            assertThat(gram.rows()).isEqualTo(level.operator().size());
            assertThat(Operators.asymmetry(gram)).isLessThan(1e-14);
            assertThat(leastPivot(gram)).isPositive();
        }
    }

    @Test
    void itsDirectionsAndTheCoarserLevelSpanTheSpace() {
        for (Level level : Operators.levels()) {
            ComplexMatrix directions = Matrices.dense(innerProduct().localDirections(level));
            assertThat(directions.columns()).isEqualTo(level.operator().size());
            level.coarser().ifPresent(coarser -> {
                ComplexMatrix coarse = Matrices.dense(coarser.prolongation());
                ComplexMatrix frame = Matrices.product(directions.transpose(), directions)
                        .add(1, Matrices.product(coarse, coarse.transpose()));
                assertThat(leastPivot(frame)).isGreaterThan(1e-8);
            });
        }
    }

    /** Of Cholesky's elimination, relative to the diagonal: positive just if the real part is positive definite. */
    private static double leastPivot(ComplexMatrix a) {
        int n = a.rows();
        double[] b = a.re().clone();
        double least = 1;
        for (int k = 0; k < n; k++) {
            least = Math.min(least, b[k + k * n] / Math.abs(a.get(k, k).re()));
            for (int j = k + 1; j < n; j++) {
                for (int i = k + 1; i < n; i++) {
                    b[i + j * n] -= b[i + k * n] * b[k + j * n] / b[k + k * n];
                }
            }
        }
        return least;
    }
}
