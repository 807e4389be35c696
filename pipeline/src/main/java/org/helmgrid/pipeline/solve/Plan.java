package org.helmgrid.pipeline.solve;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;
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
        boolean symmetric = GalerkinMatrix.symmetric(model.layout());
        ToDoubleFunction<OperatorStorage> cost =
                storage -> storage.estimateBytes(size, symmetric, wavelengths, compression);
        OperatorStorage storage = parts.storage()
                .or(() -> parts.plugins().all(OperatorStorage.class).stream()
                        .filter(candidate -> candidate.unavailable().isEmpty())
                        .min(Comparator.comparingDouble(cost)))
                .orElseGet(() -> parts.plugins().named(OperatorStorage.class, "dense"));
        IterativeMethod method =
                parts.method().orElseGet(() -> parts.plugins().named(IterativeMethod.class, defaultMethod(model)));
        if (method.needsDefiniteness()
                && !(symmetric && model.media().outer().squaredWavenumber().re() <= 0)) {
            throw new InputException("solver.method: " + method.name()
                    + " needs a positive definite matrix, as in Laplace's equation; use gmres for waves");
        }
        Preconditioner preconditioner = parts.preconditioner()
                .orElseGet(() -> parts.plugins().named(Preconditioner.class, method.defaultPreconditioner()));
        return new Plan(storage, method, preconditioner, unknowns, bytes(model, unknowns, cost.applyAsDouble(storage)));
    }

    private static long bytes(Model model, long unknowns, double matrix) {
        // Factors or coarse levels take about as much again as the matrix, and a check solve its own copy of both.
        double copies = model.problem().mesh().isPresent() ? 2 : 3;
        double vectors = (double) unknowns * (BYTES_PER_UNKNOWN + 200L * (new Excitation(model).columns() - 1));
        return (long) (copies * Math.abs(matrix) + vectors);
    }

    /** A mesh made for an accuracy has so few unknowns to the wavelength that multigrid has little to coarsen. */
    private static String defaultMethod(Model model) {
        if (model.wavenumber() == 0) {
            return "cg";
        }
        SolverOptions options = model.problem().solver();
        boolean iterative = model.parts().preconditioner().isPresent()
                || options.name(Service.SMOOTHER).isPresent()
                || options.name(Service.INNER_PRODUCT).isPresent()
                || (model.problem().mesh().isPresent()
                        && model.problem().incidents().size() < 8);
        return iterative ? "gmres" : "direct";
    }

    /** The plan to try first, where the choice was left to the program and a factorisation would take longest. */
    Optional<Plan> plain(Model model) {
        Parts parts = model.parts();
        SolverOptions options = model.problem().solver();
        boolean promising = parts.method().isEmpty()
                && defaultMethod(model).equals("direct")
                && options.tolerance().isEmpty()
                && model.surfaceWavelengths() >= PLAIN_WAVELENGTHS
                && new Excitation(model).columns() <= PLAIN_WAVES;
        return parts.plugins()
                .find(IterativeMethod.class, "gmres")
                .filter(gmres -> promising)
                .flatMap(gmres -> parts.plugins()
                        .find(Preconditioner.class, "none")
                        .map(none -> new Plan(storage, gmres, none, unknowns, bytes)));
    }

    /** The plan that mends a poor factorisation by GMRES around it, where the method was left to the program. */
    Optional<Plan> withGmres(Model model) {
        return model.parts()
                .plugins()
                .find(IterativeMethod.class, "gmres")
                .filter(gmres -> factorises() && model.parts().method().isEmpty() && gmres != method)
                .map(gmres -> new Plan(storage, gmres, preconditioner, unknowns, bytes));
    }

    /** The plan that factorises the full matrix, pivoting over all of it, where the storage was left to the program. */
    Optional<Plan> dense(Model model) {
        if (!factorises() || model.parts().storage().isPresent() || unknowns > MOST_DENSE) {
            return Optional.empty();
        }
        return model.parts()
                .plugins()
                .find(OperatorStorage.class, "dense")
                .filter(dense -> dense != storage)
                .map(dense -> new Plan(dense, method, preconditioner, unknowns, bytes(model, unknowns, (double)
                        dense.estimateBytes((int) unknowns, false, 0, 0))))
                .filter(Plan::fits);
    }

    boolean factorises() {
        return preconditioner.name().equals("factorization");
    }

    /** Whether the heap has room for one copy of the matrix beyond the three that were counted. */
    boolean hasRoomToSpare() {
        return bytes / 3 * 4 <= Runtime.getRuntime().maxMemory();
    }

    boolean fits() {
        return unknowns <= MOST_UNKNOWNS && bytes <= Runtime.getRuntime().maxMemory();
    }

    /** This plan, if it fits. */
    Plan orRefuse(Model model, double wavelengths, double compression) {
        if (fits()) {
            return this;
        }
        String remedy = model.problem().mesh().isPresent()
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
                Runtime.getRuntime().maxMemory() >> 20,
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
            double share = model.problem().mesh().isPresent() ? 1 : (double) middle / unknowns;
            if (of(model, middle, share * wavelengths, compression).fits()) {
                fitting = middle;
            } else {
                tooMany = middle;
            }
        }
        return fitting;
    }
}
