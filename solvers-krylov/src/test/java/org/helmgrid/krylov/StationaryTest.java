package org.helmgrid.krylov;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.IterativeMethod.Monitor;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.testkit.IterativeMethodContract;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationaryTest extends IterativeMethodContract {
    @Override
    protected IterativeMethod method() {
        return new Stationary();
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, CONVERGED, 20",
        "0.9, CONVERGED, 132",
        "1, STAGNATED, 16",
        "1.5, DIVERGED, 16",
        "-200, DIVERGED, 3"
    })
    void followsTheRateOfItsErrorOperator(double rate, Status status, int iterations) {
        IterationResult result = method().solve(
                        Matrices.operator(ComplexMatrix.identity(4).scale(1 - rate)),
                        LinearOperator.identity(4),
                        Matrices.random(4, 1, 1),
                        new StoppingRule(1e-6, 500, 0),
                        Monitor.NONE);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.iterations()).isEqualTo(iterations);
    }
}
