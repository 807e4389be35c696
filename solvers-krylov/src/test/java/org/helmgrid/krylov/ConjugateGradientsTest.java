package org.helmgrid.krylov;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.IterativeMethod.Monitor;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.testkit.IterativeMethodContract;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest extends IterativeMethodContract {
    @Override
    protected IterativeMethod method() {
        return new ConjugateGradients();
    }

    private IterationResult solveSecondDifferences(double diagonal) {
        ComplexMatrix a =
                Matrices.of(200, 200, (i, j) -> Complex.of(i.equals(j) ? diagonal : Math.abs(i - j) == 1 ? -1 : 0));
        return method().solve(
                        Matrices.operator(a),
                        LinearOperator.identity(200),
                        Matrices.of(200, 1, (i, j) -> Complex.of(2)),
                        new StoppingRule(1e-10, 500, 0),
                        Monitor.NONE);
    }

    @Test
    void findsTheParabolaThoughTheResidualFirstRises() {
        IterationResult result = solveSecondDifferences(2);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isEqualTo(100);
        assertThat(Matrices.error(result.solution(), Matrices.of(200, 1, (i, j) -> Complex.of((i + 1.0) * (200 - i)))))
                .isLessThan(1e-10);
    }

    @Test
    void noticesAnIndefiniteMatrix() {
        assertThat(solveSecondDifferences(1).status()).isEqualTo(Status.DIVERGED);
    }
}
