package org.helmgrid.krylov;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;

/** The iteration x ← x + B(b − Ax). */
final class FixedPoint {
    /** A residual this many times the first has no way back. */
    private static final double RUNAWAY = 1e6;

    private FixedPoint() {}

    /** @param patience makes each column's test for stagnation */
    static IterationResult solve(Iteration run, LinearOperator preconditioner, Supplier<Patience> patience) {
        Map<Column, Patience> watches = new HashMap<>();
        for (List<Column> columns = run.running(); !columns.isEmpty(); columns = run.running()) {
            List<ComplexMatrix> corrections = Vectors.apply(
                    preconditioner, columns.stream().map(Column::residual).toList());
            for (int j = 0; j < columns.size(); j++) {
                columns.get(j).x.add(1, corrections.get(j));
            }
            run.measure(columns);
            for (Column column : columns) {
                double residual = column.latest();
                if (residual > RUNAWAY
                        || watches.computeIfAbsent(column, c -> patience.get()).runsOut(residual)) {
                    // Round-off makes a stagnant residual jitter, so only a clear rise counts as growth.
                    column.end(residual > 10 * column.least() ? Status.DIVERGED : Status.STAGNATED);
                }
            }
            run.iterated();
        }
        return run.result();
    }
}
