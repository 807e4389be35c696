package org.helmgrid.pipeline.solve;

import java.util.Locale;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.wiring.Parts;

/** Completes the user's choices for a model's linear systems by the fastest defaults, and refuses what would not fit. */
final class Planner {
    /** Where waves are summed, GMRES restarts after so many steps, unless the user says. */
    static final int SUMMED_RESTART = 200;

    /** For the mesh, the levels and the Krylov vectors of one wave. */
    private static final long BYTES_PER_UNKNOWN = 700;

    /** From this length of surface on, and for so few incident waves, a {@link TrialIteration} comes before a factorisation. */
    private static final double TRIAL_WAVELENGTHS = 90;

    private static final int TRIAL_WAVES = 2;

    /** From this length on, summing waves is sooner than compressing, by enough to bear a trial that fails. */
    private static final double SUMMED_WAVELENGTHS = 600;

    /** A mesh with more unknowns to the wavelength has too many near entries for that. */
    private static final double SUMMED_DENSITY = 15;

    /** The most unknowns that are factorised in full when a compressed factorisation fails: a minute or so. */
    private static final int MOST_DENSE = 8000;

    /** A row's entries cost so much that up to this size it is sooner to compute each once than to compress them. */
    private static final int MOST_DENSE_IN_ROW = 2500;

    /** For the tables of a row's standing waves, of which there are about a thousand in a cell of some depth. */
    private static final long ROW_BYTES_PER_UNKNOWN = 32_000;

    private final Model model;
    private final Parts parts;
    private final Offers offers;
    private final int columns;

    Planner(Model model) {
        this.model = model;
        parts = model.parts();
        offers = new Offers(model);
        columns = new Excitation(model).columns();
    }

    /** The unknowns of a system, its wavelengths of surface, and the tolerance of its matrix. */
    record Size(long unknowns, double wavelengths, double compression) {}

    Plan plan(Size size) {
        Plan usual = usual(size);
        Optional<Plan> summed = summed(size);
        if (summed.isEmpty() || usual.storage().sumsWaves()) {
            return summed.orElse(usual);
        }
        if (!usual.fits()) {
            return summed.filter(plan -> plan.bytes() < usual.bytes()).orElse(usual);
        }
        boolean sooner = invitesTrial(usual)
                && size.wavelengths() >= SUMMED_WAVELENGTHS
                && (double) size.unknowns() <= SUMMED_DENSITY * size.wavelengths();
        return summed.filter(plan -> sooner && plan.fits())
                .map(plan -> plan.orElse(usual))
                .orElse(usual);
    }

    private Plan usual(Size size) {
        OperatorStorage storage = parts.storage().orElseGet(() -> factorisable(size));
        if (storage.sumsWaves() && !model.regions().travelAsPlaneWaves()) {
            throw new InputException("solver.operator: " + storage.name()
                    + " needs waves in the open or over a hard or soft ground, and no period; leave it out");
        }
        IterativeMethod method = parts.method().orElseGet(() -> offers.method(size.unknowns()));
        Complex square = model.regions().main().free().squaredWavenumber();
        if (method.needsDefiniteness() && !(model.isSymmetric() && square.re() <= 0 && square.im() == 0)) {
            throw new InputException("solver.method: " + method.name()
                    + " needs a positive definite matrix, as in Laplace's equation; use gmres for waves");
        }
        return new Plan(
                storage,
                method,
                parts.preconditioner().orElseGet(() -> offers.preconditioner(method)),
                size.unknowns(),
                bytes(storage, size),
                Optional.empty());
    }

    /** A storage that does not sum waves: the user's, or else the one that promises to need least. */
    OperatorStorage factorisable(Size size) {
        return parts.storage()
                .filter(storage -> !storage.sumsWaves())
                .or(() -> offers.fullStorage()
                        .filter(dense -> model.site().period().isPresent()
                                && size.unknowns() <= MOST_DENSE_IN_ROW
                                && 4 * matrixBytes(dense, size) < HeapBudget.HEAP.capacity()))
                .orElseGet(() -> offers.storage(storage -> matrixBytes(storage, size)));
    }

    /** GMRES with a local preconditioner on a storage that sums waves, if the problem and the user allow it. */
    private Optional<Plan> summed(Size size) {
        if (!isLeftToProgram() || !model.regions().travelAsPlaneWaves()) {
            return Optional.empty();
        }
        return parts.storage()
                .or(offers::summingStorage)
                .filter(OperatorStorage::sumsWaves)
                .flatMap(storage -> offers.iteration(size.unknowns())
                        .flatMap(gmres -> offers.preconditioner(Preconditioner.Kind.LOCAL)
                                .map(local -> new Plan(
                                        storage,
                                        gmres,
                                        local,
                                        size.unknowns(),
                                        bytes(storage, size),
                                        Optional.empty()))));
    }

    private long matrixBytes(OperatorStorage storage, Size size) {
        return storage.estimateBytes(
                (int) Math.min(size.unknowns(), 2_000_000_000),
                model.isSymmetric(),
                size.wavelengths(),
                size.compression());
    }

    private long bytes(OperatorStorage storage, Size size) {
        double matrix = Math.abs((double) matrixBytes(storage, size));
        double vectors = (double) size.unknowns()
                * (BYTES_PER_UNKNOWN
                        + 200L * (columns - 1)
                        + (model.site().period().isPresent() ? ROW_BYTES_PER_UNKNOWN : 0));
        if (storage.sumsWaves()) {
            // The windows' inverses and the close pairs' integrals take half as much as the matrix. GMRES keeps two
            // vectors a step.
            return (long) (1.5 * matrix + vectors + 32.0 * SUMMED_RESTART * columns * (double) size.unknowns());
        }
        // Factors or coarse levels take about as much again as the matrix, and a check solve its own copy of both.
        return (long) ((model.controls().mesh().isPresent() ? 2 : 3) * matrix + vectors);
    }

    private boolean isLeftToProgram() {
        return parts.method().isEmpty()
                && parts.preconditioner().isEmpty()
                && !model.controls().smoothingNamed();
    }

    private boolean invitesTrial(Plan plan) {
        return isLeftToProgram()
                && plan.factorises()
                && !model.isEnclosed()
                && model.controls().tolerance().isEmpty()
                && model.surfaceWavelengths() >= TRIAL_WAVELENGTHS
                && columns <= TRIAL_WAVES;
    }

    /** The iteration to try first on a plan's matrix, where the choice was left to the program. */
    Optional<Plan> trial(Plan plan) {
        if (plan.storage().sumsWaves()) {
            return Optional.of(plan)
                    .filter(own ->
                            isLeftToProgram() && model.controls().tolerance().isEmpty());
        }
        return offers.preconditioner(Preconditioner.Kind.IDENTITY)
                .filter(none -> invitesTrial(plan))
                .flatMap(none -> offers.iteration(plan.unknowns()).map(gmres -> plan.with(gmres, none)));
    }

    /** The plan that mends a poor factorisation by GMRES around it, where the method was left to the program. */
    Optional<Plan> mending(Plan plan) {
        return offers.iteration(plan.unknowns())
                .filter(gmres -> plan.factorises() && parts.method().isEmpty() && gmres != plan.method())
                .map(gmres -> plan.with(gmres, plan.preconditioner()));
    }

    /** The plan that factorises the full matrix, pivoting over all of it, where the storage was left to the program. */
    Optional<Plan> dense(Plan plan) {
        if (!plan.factorises() || parts.storage().isPresent() || plan.unknowns() > MOST_DENSE) {
            return Optional.empty();
        }
        return offers.fullStorage()
                .filter(dense -> dense != plan.storage())
                .map(dense -> new Plan(
                        dense,
                        plan.method(),
                        plan.preconditioner(),
                        plan.unknowns(),
                        bytes(dense, new Size(plan.unknowns(), 0, 0)),
                        Optional.empty()))
                .filter(Plan::fits);
    }

    /** The plan, if it fits. */
    Plan planOrRefuse(Size size) {
        Plan plan = plan(size);
        if (plan.fits()) {
            return plan;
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
                size.wavelengths(),
                size.unknowns(),
                plan.storage().name(),
                plan.bytes() >> 20,
                HeapBudget.HEAP.capacity() >> 20,
                mostThatFit(size),
                remedy,
                parts.storage().isPresent() ? ", leave solver.operator out" : ""));
    }

    /** By bisection. With fewer unknowns, a mesh for an accuracy has fewer wavelengths in proportion; a fixed one keeps them. */
    private long mostThatFit(Size size) {
        long fitting = 0;
        long tooMany = Math.min(size.unknowns(), Plan.MOST_UNKNOWNS + 1);
        while (tooMany - fitting > 1) {
            long middle = (fitting + tooMany) / 2;
            double share = model.controls().mesh().isPresent() ? 1 : (double) middle / size.unknowns();
            if (plan(new Size(middle, share * size.wavelengths(), size.compression()))
                    .fits()) {
                fitting = middle;
            } else {
                tooMany = middle;
            }
        }
        return fitting;
    }
}
