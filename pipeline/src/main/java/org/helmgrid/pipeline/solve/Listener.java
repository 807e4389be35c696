package org.helmgrid.pipeline.solve;

import java.util.function.Consumer;
import org.helmgrid.api.solver.IterativeMethod;

/**
 * Hears how a solve is going.
 *
 * @param stages takes the description of each stage
 * @param iterations takes each iteration's residual
 */
public record Listener(Consumer<String> stages, IterativeMethod.Monitor iterations) {
    void stage(String description) {
        stages.accept(description);
    }

    void iteration(int iteration, double residual) {
        iterations.iterated(iteration, residual);
    }
}
