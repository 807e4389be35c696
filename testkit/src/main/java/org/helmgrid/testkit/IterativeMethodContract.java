package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.IterativeMethod.Monitor;
import org.helmgrid.api.solver.StoppingRule;
import org.junit.jupiter.api.Test;

/** What every {@link IterativeMethod} must do. Extend it in a test and supply the provider. */
public abstract class IterativeMethodContract {
    private static final int SIZE = 40;
    private static final StoppingRule RULE = new StoppingRule(1e-11, 400, 0);

    private final ComplexMatrix matrix = Matrices.definite(SIZE, 1);
    // The preconditioned eigenvalues lie between 0.6 and 1.4.
    private final LinearOperator rough =
            Matrices.operator(ComplexMatrix.identity(SIZE).scale(0.6));

    /** For subclasses. */
    protected IterativeMethodContract() {}

    /** The provider under test. */
    protected abstract IterativeMethod method();

    private IterationResult solve(ComplexMatrix b, StoppingRule rule) {
        return method().solve(Matrices.operator(matrix), rough, b, rule, Monitor.NONE);
    }

    private double trueResidual(IterationResult result, ComplexMatrix b) {
        return Matrices.error(Matrices.product(matrix, result.solution()), b);
    }

    @Test
    void solvesEachColumnToItsOwnScale() {
        double[] scales = {1, 0, 1e-200, 1e200};
        ComplexMatrix x = Matrices.random(SIZE, scales.length, 2);
        ComplexMatrix image = Matrices.product(matrix, x);
        ComplexMatrix b =
                Matrices.of(SIZE, scales.length, (i, j) -> image.get(i, j).times(scales[j]));
        ComplexMatrix given = b.copy();
        IterationResult result = solve(b, RULE);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(b.re()).isEqualTo(given.re());
        assertThat(result.solution().column(1).re()).containsOnly(0);
        for (int j : new int[] {0, 2, 3}) {
            assertThat(Matrices.error(result.solution().column(j).scale(1 / scales[j]), x.column(j)))
                    .isLessThan(1e-10);
        }
    }

    @Test
    void givesZeroForZeroAtOnce() {
        for (int columns = 0; columns <= 2; columns++) {
            IterationResult result = solve(new ComplexMatrix(SIZE, columns), RULE);
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.iterations()).isZero();
            assertThat(result.residual()).isZero();
            assertThat(Matrices.norm(result.solution())).isZero();
        }
    }

    @Test
    void takesOneStepWithTheExactInverse() {
        LinearOperator inverse = Matrices.operator(Matrices.inverse(matrix));
        IterationResult result =
                method().solve(Matrices.operator(matrix), inverse, Matrices.random(SIZE, 2, 3), RULE, Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isEqualTo(1);
    }

    @Test
    void tellsTheMonitorOfEveryIteration() {
        List<Double> heard = new ArrayList<>(List.of(1.0));
        IterationResult result = method().solve(
                        Matrices.operator(matrix), rough, Matrices.random(SIZE, 2, 4), RULE, (iteration, residual) -> {
                            assertThat(iteration).isEqualTo(heard.size());
                            heard.add(residual);
                        });
        assertThat(result.history()).isEqualTo(heard).hasSize(result.iterations() + 1);
    }

    @Test
    void reportsTheTrueResidualWhenTheIterationsRunOut() {
        ComplexMatrix b = Matrices.random(SIZE, 1, 5);
        IterationResult result = solve(b, new StoppingRule(1e-11, 3, 0));
        assertThat(result.status()).isEqualTo(Status.EXHAUSTED);
        assertThat(result.iterations()).isEqualTo(3);
        assertThat(result.residual()).isCloseTo(trueResidual(result, b), withinPercentage(1e-6));
    }

    @Test
    void stagnatesEarlyBelowRoundOff() {
        ComplexMatrix b = Matrices.random(SIZE, 1, 6);
        IterationResult result = solve(b, new StoppingRule(1e-25, 10_000, 0));
        assertThat(result.status()).isEqualTo(Status.STAGNATED);
        assertThat(result.iterations()).isLessThan(120);
        assertThat(result.residual()).isLessThan(1e-14).isCloseTo(trueResidual(result, b), withinPercentage(1));
    }

    @Test
    void doesNotClaimToSolveAnInconsistentSystem() {
        ComplexMatrix singular = ComplexMatrix.identity(SIZE);
        singular.set(0, 0, Complex.ZERO);
        IterationResult result =
                method().solve(Matrices.operator(singular), rough, Matrices.random(SIZE, 1, 7), RULE, Monitor.NONE);
        assertThat(result.status()).isIn(Status.STAGNATED, Status.DIVERGED);
        assertThat(result.residual()).isGreaterThan(1e-3);
    }

    @Test
    void divergesAtOnceOnNumbersThatAreNotFinite() {
        ComplexMatrix spoilt = matrix.copy();
        spoilt.set(3, 5, Complex.of(Double.NaN));
        IterationResult result =
                method().solve(Matrices.operator(spoilt), rough, Matrices.random(SIZE, 1, 8), RULE, Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.iterations()).isLessThan(3);
        assertThat(solve(spoilt.column(5), RULE).status()).isEqualTo(Status.DIVERGED);
    }
}
