package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellingTest {
    private static final Problem PROBLEM =
            Scenes.problem(Scenes.CIRCLE, Boundary.hard(), 5).accuracy(1e-8).build();

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private static void assertUsable(Solution solution) {
        Series exact = new Series(Boundary.hard(), 5, 0);
        assertThat(solution.farField(12.5).minus(exact.farField(12.5)).abs()).isLessThan(1e-7);
        assertThat(solution.field(2, 1)
                        .minus(Complex.polar(1, 10))
                        .minus(exact.scattered(new Point(2, 1)))
                        .abs())
                .isLessThan(1e-7);
        assertThat(solution.crossSections(0).orElseThrow().scattering()).isCloseTo(exact.extinction(), within(1e-6));
        assertThat(solution.surface(0).value(0).isFinite()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"assembling", "solving", "estimating"})
    void aConditionCancelsAtEveryStage(String stage) {
        AtomicBoolean reached = new AtomicBoolean();
        Helmgrid solver =
                Helmgrid.builder().workers(Workers.of(2).until(reached::get)).build();
        assertThatThrownBy(() -> solver.run(PROBLEM, now -> reached.compareAndSet(false, now.startsWith(stage))))
                .isInstanceOf(CancellationException.class);
        reached.set(false);
        assertUsable(solver.run(PROBLEM));
    }

    @Test
    void anInterruptCancels() {
        assertThatThrownBy(() -> Helmgrid.builder()
                        .build()
                        .run(PROBLEM, stage -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }

    @Test
    void aFinishedSolutionOutlivesBoth() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Solution solution = Helmgrid.builder()
                .workers(Workers.of(2).until(cancelled::get))
                .build()
                .run(PROBLEM);
        cancelled.set(true);
        Thread.currentThread().interrupt();
        assertUsable(solution);
    }
}
