package org.helmgrid.pipeline.solve;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.space.Coarsening;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Model;

/** A model's equations on one mesh, assembled and ready to solve. For one thread at a time. */
public final class LinearSystem {
    /** With so many bytes of matrix for each unknown, a factorisation costs more than the dozen solves of one iteration. */
    private static final long DEAR_BYTES = 6000;

    /** The share of a matrix's tolerance for a row's waves, whose number grows with the digits. It is what the estimate allows for. */
    private static final double ROW_SHARE = 0.25;

    private final Model model;
    private final Plan plan;
    private final Listener progress;
    private final GalerkinMatrix matrix;
    private final GalerkinLevel finest;
    private final LevelSolver solver;
    private final double assemblySeconds;
    private final Forces forces;

    /** The solver that was used last. */
    private LevelSolver latest;
    /** The trial that solved the system, if one did. */
    private Optional<TrialIteration> trial = Optional.empty();

    private static GalerkinMatrix entries(Model model, Space space, Plan plan, double tolerance) {
        if (space.size() == 0) {
            throw new InputException(
                    "the mesh leaves no unknown, since a hard screen needs two elements; raise mesh.elements");
        }
        Regions regions = model.regions((model.site().period().isPresent() ? ROW_SHARE : Forces.SHARE) * tolerance);
        return plan.storage().keepsEveryEntry()
                ? GalerkinMatrix.readOnce(space, regions)
                : new GalerkinMatrix(space, regions);
    }

    /** Assembles the matrix and the right-hand sides to that relative tolerance. */
    private LinearSystem(Model model, GalerkinMatrix matrix, Plan plan, double tolerance, Listener progress) {
        this.model = model;
        this.matrix = matrix;
        this.plan = plan;
        this.progress = progress;
        Space space = matrix.space();
        Resources resources = model.parts().resources();
        progress.stage("assembling " + space.size() + " unknowns");
        forces = Forces.of(model, space, plan.storage(), tolerance);
        long start = System.nanoTime();
        StoredOperator operator = plan.storage().assemble(matrix, tolerance, resources);
        assemblySeconds = (System.nanoTime() - start) / 1e9;
        GalerkinLevel level = new GalerkinLevel(
                model,
                space,
                operator,
                () -> model.equation().isStatic()
                        ? operator
                        : (plan.storage().sumsWaves()
                                        ? new Planner(model).factorisable(new Planner.Size(space.size(), 0, tolerance))
                                        : plan.storage())
                                .assemble(new GalerkinMatrix(space, model.staticRegions()), tolerance, resources));
        finest = level;
        solver = new LevelSolver(model, plan, () -> level, false);
        latest = solver;
    }

    /** Does some work on the system within the heap's budget. If the plan's iteration is slow, it starts again on its fallback. */
    static <T> T solving(
            Model model, Space space, Plan plan, double tolerance, Listener progress, Function<LinearSystem, T> work) {
        GalerkinMatrix matrix = entries(model, space, plan, tolerance);
        Function<Plan, T> attempt = own -> HeapBudget.HEAP.with(
                own.bytes(),
                model.workers(),
                progress,
                () -> work.apply(new LinearSystem(model, matrix, own, tolerance, progress)));
        try {
            return attempt.apply(plan);
        } catch (Stalled e) {
            return attempt.apply(plan.fallback().orElseThrow());
        }
    }

    /** Unwinds the work on a matrix that is given up, so that its memory is free for the next. */
    private static final class Stalled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The finest level. */
    public GalerkinLevel finest() {
        return finest;
    }

    MatrixEntries entries() {
        return matrix;
    }

    /** The right-hand sides, which the caller must not change. */
    ComplexMatrix loads() {
        return forces.loads();
    }

    /** The size of a column of densities, in the scaling that balances the matrix. */
    double norm(ComplexMatrix densities, int column) {
        return norm(densities, column, i -> 1 / matrix.columnWeight(i));
    }

    /** Likewise of a column of loads. */
    double loadNorm(ComplexMatrix tested, int column) {
        return norm(tested, column, matrix::rowWeight);
    }

    private static double norm(ComplexMatrix values, int column, IntToDoubleFunction weight) {
        double sum = 0;
        for (int i = 0; i < values.rows(); i++) {
            double size = values.get(i, column).abs() * weight.applyAsDouble(i);
            sum += size * size;
        }
        return Math.sqrt(sum);
    }

    Listener progress() {
        return progress;
    }

    /** Solves to that relative residual. */
    Solved solve(double tolerance) {
        long start = System.nanoTime();
        Optional<Plan> first = new Planner(model).trial(plan);
        Optional<IterationResult> quick = Optional.empty();
        if (first.isPresent()) {
            progress.stage("solving with " + first.get().method().name());
            TrialIteration attempt = new TrialIteration(
                    first.get().method(),
                    finest.operator(),
                    matrix,
                    Optional.of(first.get().preconditioner())
                            .filter(own -> own.kind() != Preconditioner.Kind.IDENTITY)
                            .map(own -> own.build(finest, model.parts().smoothing())));
            quick = attempt.solve(loads(), tolerance, cancellable(progress::iteration));
            trial = quick.map(unused -> attempt);
            if (quick.isEmpty() && plan.fallback().isPresent()) {
                throw new Stalled();
            }
        }
        IterationResult result = quick.orElseGet(() -> {
            progress.stage("solving with " + plan.method().name());
            return solver.solve(loads(), tolerance, cancellable(progress::iteration));
        });
        return new Solved(
                finest.space(),
                result,
                forces.known(),
                trial.isPresent() ? first.orElseThrow() : solver.plan(),
                finest.operator().bytes(),
                assemblySeconds,
                (System.nanoTime() - start) / 1e9);
    }

    /** Whether {@link #solve} needed no factorisation or coarse level, and yet was quick. */
    boolean solvedUnaided() {
        return trial.isPresent();
    }

    /** After {@link #solve}: the solution for other loads. */
    ComplexMatrix respond(ComplexMatrix load, double tolerance) {
        IterativeMethod.Monitor quiet = cancellable(IterativeMethod.Monitor.NONE);
        return trial.flatMap(iteration -> iteration.solve(load, tolerance, quiet))
                .map(IterationResult::solution)
                .orElseGet(() -> turnTo(solver).solveAgain(load, tolerance, quiet));
    }

    /** After {@link #solve}: the Galerkin system in a subspace. */
    Subspace in(Coarsening coarsening) {
        SparseMatrix prolongation = coarsening.prolongation();
        LevelSolver restricted = solver.on(() -> finest.restrictedTo(coarsening));
        IterativeMethod.Monitor quiet = cancellable(IterativeMethod.Monitor.NONE);
        Optional<TrialIteration> shortcut = trial.or(this::aroundFactors);
        return (b, whole, tolerance) -> coarsening.space().size() == 0
                ? new ComplexMatrix(b.rows(), b.columns())
                : shortcut.flatMap(iteration -> iteration.solveIn(prolongation, b, whole, tolerance, quiet))
                        .orElseGet(() -> prolongation.times(turnTo(restricted)
                                .solveAgain(prolongation.transpose().times(b), tolerance, quiet)));
    }

    /** A subspace's own factorisation can be spared by iterating with that of the whole space, where it is dear. */
    private Optional<TrialIteration> aroundFactors() {
        boolean dear = finest.operator().bytes() > DEAR_BYTES * loads().columns() * matrix.size();
        return new Planner(model)
                .mending(plan)
                .filter(gmres -> dear)
                .flatMap(gmres -> solver.inverse()
                        .map(inverse ->
                                new TrialIteration(gmres.method(), finest.operator(), matrix, Optional.of(inverse))));
    }

    /** Where memory is short, only one solver at a time keeps its factors. */
    private LevelSolver turnTo(LevelSolver next) {
        if (next != latest && !plan.hasRoomToSpare()) {
            latest.release();
        }
        latest = next;
        return next;
    }

    /** Solves in a subspace. */
    interface Subspace {
        /** The solution for those loads, written in the full basis, given that in the whole space. */
        ComplexMatrix solve(ComplexMatrix loads, ComplexMatrix whole, double tolerance);
    }

    private IterativeMethod.Monitor cancellable(IterativeMethod.Monitor monitor) {
        return (iteration, residual) -> {
            model.workers().checkCancelled();
            monitor.iterated(iteration, residual);
        };
    }

    /** How a solution's energy is spread over the degrees. */
    Tails tails(ComplexMatrix solution) {
        return new Tails(finest, matrix, model.wavenumber(), solution);
    }
}
