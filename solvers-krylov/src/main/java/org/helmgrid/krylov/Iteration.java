package org.helmgrid.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterationResult.Status;
import org.helmgrid.api.solver.IterativeMethod.Monitor;
import org.helmgrid.api.solver.StoppingRule;

/** The bookkeeping of one solve: which columns still iterate, the history, and the result. */
final class Iteration {
    private static final List<Status> WORST_LAST =
            List.of(Status.CONVERGED, Status.EXHAUSTED, Status.STAGNATED, Status.DIVERGED);

    private final LinearOperator a;
    private final StoppingRule rule;
    private final Monitor monitor;
    private final List<Column> columns;
    private final List<Double> history = new ArrayList<>();

    Iteration(LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
        if (a.size() != b.rows() || preconditioner.size() != b.rows()) {
            throw new InputException("the operator has size " + a.size() + ", the preconditioner "
                    + preconditioner.size() + " and the right-hand side " + b.rows() + "; they must be equal");
        }
        if (!(rule.tolerance() >= 0) || rule.maxIterations() < 0 || rule.restart() < 0) {
            throw new InputException("tolerance, iterations and restart must each be at least 0, not " + rule);
        }
        this.a = a;
        this.rule = rule;
        this.monitor = monitor;
        columns = IntStream.range(0, b.columns())
                .mapToObj(j -> new Column(b.column(j), rule.tolerance()))
                .toList();
        history.add(worst(Column::latest));
    }

    /** How many more iterations are allowed. */
    int remaining() {
        return rule.maxIterations() - iterations();
    }

    /** The columns that have not ended; none once the iterations have run out. */
    List<Column> running() {
        return remaining() > 0 ? columns.stream().filter(Column::running).toList() : List.of();
    }

    /** Finds the true residuals of those columns. */
    void measure(List<Column> chosen) {
        List<ComplexMatrix> images =
                Vectors.apply(a, chosen.stream().map(column -> column.x).toList());
        for (int j = 0; j < chosen.size(); j++) {
            chosen.get(j).measure(images.get(j));
        }
    }

    /** Counts an iteration. */
    void iterated() {
        double residual = worst(Column::latest);
        history.add(residual);
        monitor.iterated(iterations(), residual);
    }

    IterationResult result() {
        ComplexMatrix solution = new ComplexMatrix(a.size(), columns.size());
        int status = 0;
        for (int j = 0; j < columns.size(); j++) {
            solution.setBlock(0, j, columns.get(j).solution());
            status = Math.max(status, WORST_LAST.indexOf(columns.get(j).status()));
        }
        return new IterationResult(solution, WORST_LAST.get(status), iterations(), worst(Column::least), history);
    }

    private int iterations() {
        return history.size() - 1;
    }

    private double worst(ToDoubleFunction<Column> figure) {
        return columns.stream().mapToDouble(figure).max().orElse(0);
    }
}
