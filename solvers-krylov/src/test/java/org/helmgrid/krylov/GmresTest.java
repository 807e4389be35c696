package org.helmgrid.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmresTest extends IterativeMethodContract {
    @Override
    protected IterativeMethod method() {
        return new Gmres();
    }

    private IterationResult solve(ComplexMatrix a, ComplexMatrix b, int restart) {
        return method().solve(
                        Matrices.operator(a),
                        LinearOperator.identity(a.rows()),
                        b,
                        new StoppingRule(1e-12, 1000, restart),
                        Monitor.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void solvesAComplexMatrixWithoutSymmetry(int restart) {
        ComplexMatrix a = Matrices.random(60, 60, 1).add(12, ComplexMatrix.identity(60));
        ComplexMatrix x = Matrices.random(60, 3, 2);
        IterationResult result = solve(a, Matrices.product(a, x), restart);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(Matrices.error(result.solution(), x)).isLessThan(1e-11);
        assertThat(result.history()).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void takesOneStepForEachDistinctEigenvalue() {
        ComplexMatrix a = Matrices.of(50, 50, (i, j) -> i.equals(j) ? Complex.polar(1 + i % 5, i % 5) : Complex.ZERO);
        assertThat(solve(a, Matrices.random(50, 1, 3), 0).iterations()).isEqualTo(5);
    }

    @Test
    void outlastsThePlateauOfACyclicShiftUnlessRestarted() {
        ComplexMatrix shift = Matrices.of(30, 30, (i, j) -> Complex.of(i == (j + 1) % 30 ? 1 : 0));
        ComplexMatrix b = ComplexMatrix.identity(30).column(0);
        assertThat(solve(shift, b, 0).status()).isEqualTo(Status.CONVERGED);
        IterationResult restarted = solve(shift, b, 10);
        assertThat(restarted.status()).isEqualTo(Status.STAGNATED);
        assertThat(restarted.iterations()).isEqualTo(10);
    }

    @Test
    void appliesTheOperatorToAllColumnsAtOnce() {
        List<Integer> widths = new ArrayList<>();
        LinearOperator matrix = Matrices.operator(Matrices.definite(30, 4));
        LinearOperator counted = LinearOperator.of(30, (x, y) -> {
            widths.add(x.columns());
            matrix.apply(x, y);
        });
        method().solve(
                        counted,
                        LinearOperator.identity(30),
                        Matrices.random(30, 8, 5),
                        new StoppingRule(1e-12, 4, 0),
                        Monitor.NONE);
        assertThat(widths).containsExactly(8, 8, 8, 8, 8);
    }

    @Test
    void namesSizesThatDoNotFit() {
        assertThatThrownBy(() -> solve(ComplexMatrix.identity(3), new ComplexMatrix(4, 1), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("right-hand side 4");
    }
}
