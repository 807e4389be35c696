package org.helmgrid.pipeline.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.helmgrid.api.Workers;
import org.helmgrid.api.solver.IterativeMethod;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final Listener DEAF = new Listener(stage -> {}, IterativeMethod.Monitor.NONE);

    private final HeapBudget budget = new HeapBudget(100);

    @Test
    void solvesThatFitTogetherRunTogether() {
        int inner = budget.with(
                60,
                Workers.of(1),
                DEAF,
                () -> CompletableFuture.supplyAsync(() -> budget.with(40, Workers.of(1), DEAF, () -> 7))
                        .join());
        assertThat(inner).isEqualTo(7);
    }

    @Test
    void aSolveWaitsUntilItFits() {
        CompletableFuture<String> waiting = new CompletableFuture<>();
        AtomicBoolean firstEnded = new AtomicBoolean();
        CompletableFuture<Boolean> second = budget.with(60, Workers.of(1), DEAF, () -> {
            CompletableFuture<Boolean> started = CompletableFuture.supplyAsync(() -> budget.with(
                    41, Workers.of(1), new Listener(waiting::complete, IterativeMethod.Monitor.NONE), firstEnded::get));
            CompletableFuture.anyOf(waiting, started).join();
            firstEnded.set(true);
            return started;
        });
        assertThat(second.join()).isTrue();
        assertThat(waiting).isCompletedWithValue("waiting for other solves to free memory");
    }

    @Test
    void aWaitingSolveCanBeCancelled() {
        Workers cancelled = Workers.of(1).until(() -> true);
        assertThatThrownBy(() -> budget.with(
                        60,
                        Workers.of(1),
                        DEAF,
                        () -> CompletableFuture.supplyAsync(() -> budget.with(60, cancelled, DEAF, () -> 1))
                                .join()))
                .hasRootCauseInstanceOf(CancellationException.class);
        assertThat(CompletableFuture.supplyAsync(() -> budget.with(100, cancelled, DEAF, () -> 2))
                        .join())
                .as("after the failure freed its share")
                .isEqualTo(2);
    }

    @Test
    void aSolveWithinASolveDoesNotWaitForIt() {
        assertThat(budget.with(
                        90,
                        Workers.of(1),
                        DEAF,
                        () -> budget.with(90, Workers.of(1).until(() -> true), DEAF, () -> 3)))
                .isEqualTo(3);
    }
}
