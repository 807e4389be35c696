package org.helmgrid.pipeline.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.wiring.Parts;

/**
 * How a linear system of a known size will be solved, and what that takes.
 *
 * @param storage keeps the matrix
 * @param method iterates
 * @param preconditioner serves the method
 * @param unknowns the size
 * @param bytes about the most heap that it needs
 */
public record Plan(
        OperatorStorage storage, IterativeMethod method, Preconditioner preconditioner, long unknowns, long bytes) {
    /** The most unknowns in one system. */
    private static final long MOST_UNKNOWNS = 50_000_000;
    /** For the mesh, the levels and the Krylov vectors of one wave. */
    private static final long BYTES_PER_UNKNOWN = 700;
    /** From this length of surface on, and for so few incident waves, a {@link PlainIteration} is tried first. */
    private static final double PLAIN_WAVELENGTHS = 90;

    private static final int PLAIN_WAVES = 2;
    /** The most unknowns that are factorised in full when a compressed factorisation fails: a minute or so. */
    private static final int MOST_DENSE = 8000;

    /** The user's choices, completed by the fastest defaults for that size and that many wavelengths of surface. */
    static Plan of(Model model, long unknowns, double wavelengths, double compression) {
        Parts parts = model.parts();
        int size = (int) Math.min(unknowns, 2_000_000_000);
        boolean symmetric = model.isSymmetric();
        Offers offers = new Offers(model);
        ToLongFunction<OperatorStorage> cost =
                storage -> storage.estimateBytes(size, symmetric, wavelengths, compression);
        OperatorStorage storage = parts.storage().orElseGet(() -> offers.storage(cost));
        IterativeMethod method = parts.method().orElseGet(() -> offers.method(unknowns));
        Complex square = model.regions().main().free().squaredWavenumber();
        if (method.needsDefiniteness() && !(symmetric && square.re() <= 0 && square.im() == 0)) {
            throw new InputException("solver.method: " + method.name()
                    + " needs a positive definite matrix, as in Laplace's equation; use gmres for waves");
        }
        Preconditioner preconditioner = parts.preconditioner().orElseGet(() -> offers.preconditioner(method));
        return new Plan(
                storage, method, preconditioner, unknowns, bytes(model, unknowns, (double) cost.applyAsLong(storage)));
    }

    private static long bytes(Model model, long unknowns, double matrix) {
        // Factors or coarse levels take about as much again as the matrix, and a check solve its own copy of both.
        double copies = model.controls().mesh().isPresent() ? 2 : 3;
        double vectors = (double) unknowns * (BYTES_PER_UNKNOWN + 200L * (new Excitation(model).columns() - 1));
        return (long) (copies * Math.abs(matrix) + vectors);
    }

    /** The plan to try first, where the choice was left to the program and a factorisation would take longest. */
    Optional<Plan> plain(Model model) {
        boolean promising = model.parts().method().isEmpty()
                && model.parts().preconditioner().isEmpty()
                && factorises()
                && !model.isEnclosed()
                && model.controls().tolerance().isEmpty()
                && model.surfaceWavelengths() >= PLAIN_WAVELENGTHS
                && new Excitation(model).columns() <= PLAIN_WAVES;
        Offers offers = new Offers(model);
        return offers.identity()
                .filter(none -> promising)
                .flatMap(none -> offers.iteration(unknowns)
                        .map(iteration -> new Plan(storage, iteration, none, unknowns, bytes)));
    }

    /** The plan that mends a poor factorisation by GMRES around it, where the method was left to the program. */
    Optional<Plan> withGmres(Model model) {
        return new Offers(model)
                .iteration(unknowns)
                .filter(gmres -> factorises() && model.parts().method().isEmpty() && gmres != method)
                .map(gmres -> new Plan(storage, gmres, preconditioner, unknowns, bytes));
    }

    /** The plan that factorises the full matrix, pivoting over all of it, where the storage was left to the program. */
    Optional<Plan> dense(Model model) {
        if (!factorises() || model.parts().storage().isPresent() || unknowns > MOST_DENSE) {
            return Optional.empty();
        }
        return new Offers(model)
                .fullStorage()
                .filter(dense -> dense != storage)
                .map(dense -> new Plan(dense, method, preconditioner, unknowns, bytes(model, unknowns, (double)
                        dense.estimateBytes((int) unknowns, false, 0, 0))))
                .filter(Plan::fits);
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

    /** This plan, if it fits. */
    Plan orRefuse(Model model, double wavelengths, double compression) {
        if (fits()) {
            return this;
        }
        String remedy = model.controls().mesh().isPresent()
                ? "use fewer elements"
                : "check the unit of length (a file in millimetres needs scale: 0.001), lower the frequency or the accuracy";
        throw new LimitException(String.format(
                Locale.ROOT,
                "this would not fit in memory: the scene is %,.1f wavelengths across with %,.1f wavelengths of surface, and its"
                        + " %,d unknowns with operator: %s need about %,d MiB, where the heap has %,d MiB. About %,d unknowns would"
                        + " fit; %s%s, or raise the heap with JAVA_OPTS=-Xmx",
                model.wavenumber() / (2 * Math.PI),
                wavelengths,
                unknowns,
                storage.name(),
                bytes >> 20,
                HeapBudget.HEAP.capacity() >> 20,
                mostThatFit(model, wavelengths, compression),
                remedy,
                model.parts().storage().isPresent() ? ", leave solver.operator out" : ""));
    }

    /** By bisection. With fewer unknowns, a mesh for an accuracy has fewer wavelengths in proportion; a fixed one keeps them. */
    private long mostThatFit(Model model, double wavelengths, double compression) {
        long fitting = 0;
        long tooMany = Math.min(unknowns, MOST_UNKNOWNS + 1);
        while (tooMany - fitting > 1) {
            long middle = (fitting + tooMany) / 2;
            double share = model.controls().mesh().isPresent() ? 1 : (double) middle / unknowns;
            if (of(model, middle, share * wavelengths, compression).fits()) {
                fitting = middle;
            } else {
                tooMany = middle;
            }
        }
        return fitting;
    }
}
