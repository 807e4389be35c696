package org.helmgrid.krylov;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.testkit.IterativeMethodContract;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;

class DirectTest extends IterativeMethodContract {
    @Override
    protected IterativeMethod method() {
        return new Direct();
    }

    @Test
    void refinesAnInexactFactorisation() {
        ComplexMatrix a = Matrices.random(30, 30, 1).add(10, ComplexMatrix.identity(30));
        ComplexMatrix inexact = Matrices.inverse(a.copy().add(1e-5, Matrices.random(30, 30, 2)));
        ComplexMatrix x = Matrices.random(30, 1, 3);
        IterationResult result = method().solve(
                        Matrices.operator(a),
                        Matrices.operator(inexact),
                        Matrices.product(a, x),
                        new StoppingRule(1e-13, 50, 0),
                        IterativeMethod.Monitor.NONE);
        assertThat(result.iterations()).isEqualTo(3);
        assertThat(Matrices.error(result.solution(), x)).isLessThan(1e-13);
    }
}
