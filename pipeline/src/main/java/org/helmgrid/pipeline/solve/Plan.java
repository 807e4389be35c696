package org.helmgrid.pipeline.solve;

import java.util.Optional;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;

/**
 * How a linear system of a known size will be solved, and what that takes.
 *
 * @param storage keeps the matrix
 * @param method iterates
 * @param preconditioner serves the method
 * @param unknowns the size
 * @param bytes about the most heap that it needs
 * @param fallback the factorisation that takes over if the iteration is slow
 */
public record Plan(
        OperatorStorage storage,
        IterativeMethod method,
        Preconditioner preconditioner,
        long unknowns,
        long bytes,
        Optional<Plan> fallback) {
    /** The most unknowns in one system. */
    static final long MOST_UNKNOWNS = 50_000_000;

    /** On the same matrix. */
    Plan with(IterativeMethod other, Preconditioner its) {
        return new Plan(storage, other, its, unknowns, bytes, Optional.empty());
    }

    Plan orElse(Plan sure) {
        return new Plan(storage, method, preconditioner, unknowns, bytes, Optional.of(sure));
    }

    boolean factorises() {
        return preconditioner.kind() == Preconditioner.Kind.EXACT;
    }

    /** Whether the heap has room for one copy of the matrix beyond the three that were counted. */
    boolean hasRoomToSpare() {
        return bytes / 3 * 4 <= HeapBudget.HEAP.capacity();
    }

    boolean fits() {
        return unknowns <= MOST_UNKNOWNS && bytes <= HeapBudget.HEAP.capacity();
    }
}
