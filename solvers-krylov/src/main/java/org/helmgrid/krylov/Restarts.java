package org.helmgrid.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;

/**
 * Drives one recurrence for each column, in step, so that they share their products. A recurrence's own residual drifts
 * from the true one, so it only proposes to stop: the true residual decides, and starts the next recurrence if need be.
 */
final class Restarts {
    /** Round-off keeps a recurrence from reducing the true residual by more than this. */
    private static final double DEEPEST = 1e-14;

    private final Iteration run;
    private final double tolerance;
    private final Function<ComplexMatrix, Recurrence> start;

    private Restarts(Iteration run, double tolerance, Function<ComplexMatrix, Recurrence> start) {
        this.run = run;
        this.tolerance = tolerance;
        this.start = start;
    }

    /** @param start makes a recurrence from a residual, which it must not change */
    static IterationResult solve(
            LinearOperator a,
            LinearOperator preconditioner,
            ComplexMatrix b,
            StoppingRule rule,
            IterativeMethod.Monitor monitor,
            Function<ComplexMatrix, Recurrence> start) {
        Iteration run = new Iteration(a, preconditioner, b, rule, monitor);
        new Restarts(run, rule.tolerance(), start).iterate(a, preconditioner);
        return run.result();
    }

    private void iterate(LinearOperator a, LinearOperator preconditioner) {
        List<Pass> passes = run.running().stream().map(this::begin).toList();
        while (!passes.isEmpty()) {
            List<ComplexMatrix> preconditioned = Vectors.apply(
                    preconditioner,
                    passes.stream().map(pass -> pass.recurrence.next()).toList());
            List<ComplexMatrix> directions = new ArrayList<>();
            for (int j = 0; j < passes.size(); j++) {
                directions.add(passes.get(j).recurrence.direction(preconditioned.get(j)));
            }
            passes = advance(passes, Vectors.apply(a, directions));
        }
    }

    /** Completes an iteration, and returns the passes that go on. */
    private List<Pass> advance(List<Pass> passes, List<ComplexMatrix> images) {
        List<Pass> going = new ArrayList<>();
        List<Pass> ended = new ArrayList<>();
        for (int j = 0; j < passes.size(); j++) {
            Pass pass = passes.get(j);
            pass.column.estimate(pass.recurrence.advance(images.get(j)));
            if (!pass.column.running() || pass.recurrence.spent() || pass.arrived() || run.remaining() == 1) {
                pass.recurrence.correct(pass.column.x);
                ended.add(pass);
            } else {
                going.add(pass);
            }
        }
        // A pass that claims to have arrived and did not halve the true residual has met round-off.
        double[] required = ended.stream()
                .mapToDouble(pass -> (pass.arrived() ? 0.5 : 0.999) * pass.first)
                .toArray();
        run.measure(ended.stream().map(Pass::column).toList());
        run.iterated();
        for (int j = 0; j < ended.size() && run.remaining() > 0; j++) {
            Column column = ended.get(j).column;
            if (column.latest() > required[j]) {
                column.end(Status.STAGNATED);
            }
            if (column.running()) {
                going.add(begin(column));
            }
        }
        return going;
    }

    private Pass begin(Column column) {
        double first = column.latest();
        return new Pass(column, start.apply(column.residual()), first, Math.max(tolerance, DEEPEST * first));
    }

    private record Pass(Column column, Recurrence recurrence, double first, double goal) {
        boolean arrived() {
            return column.latest() <= goal;
        }
    }
}
