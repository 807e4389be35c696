package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.space.Coarsening;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.AdaptiveMesh;
import org.helmgrid.mesh.elements.Goal;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.pipeline.SolverOptions;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** Solves on a predicted mesh, estimates the error from the solution, and refines until the outputs meet the accuracy. */
final class AccurateSolve implements Strategy {
    /** The share of the accuracy that the matrix and the iteration may each cost. */
    private static final double ALGEBRAIC_SHARE = 2e-3;

    private static final double TIGHTEST = 1e-15;
    /** Rounding leaves about this much, relative to an output in which nothing cancels. */
    private static final double ROUNDING = 2e-14;

    /** Errors of single entries mostly average out, so that an output keeps at most this share of the matrix's tolerance. */
    private static final double AVERAGED = 0.25;
    /** A corner's error falls algebraically, so the highest degree shows at least one part in so many of it. */
    private static final double MOST_HIDDEN = 5;

    private static final int MOST_ROUNDS = 16;
    private static final int MOST_IDLE_ROUNDS = 3;

    private final Model model;
    private final double accuracy;
    private final AdaptiveMesh first;
    private final Plan plan;

    AccurateSolve(Model model, double accuracy) {
        this.model = model;
        this.accuracy = accuracy;
        double compression = compression(expectedCancellation());
        // Far too large a scene is refused before its mesh is made.
        long fewest = (long) Math.min(1e15, 3.5 * model.surfaceWavelengths())
                + 2L * model.contour().sides().size();
        Plan.of(model, fewest, compression).orRefuse(model, compression);
        List<Double> wavenumbers = IntStream.range(0, model.equations().size())
                .mapToObj(model::wavenumber)
                .toList();
        List<Point> receivers =
                model.problem().points().stream().map(model.frame()::inward).toList();
        first = AdaptiveMesh.design(
                model.contour(),
                new Goal(Math.max(accuracy, 1e-13), wavenumbers, new Excitation(model).sources(), receivers));
        plan = Plan.of(model, model.space(first.mesh()).size(), compression).orRefuse(model, compression);
    }

    /** A small hard body scatters only κ times what its layers would if nothing cancelled. */
    private double expectedCancellation() {
        return model.wavenumber() == 0 ? 1 : Math.max(2, 1 / model.wavenumber());
    }

    private double algebraic(double cancellation) {
        return Math.max(TIGHTEST, ALGEBRAIC_SHARE * accuracy / cancellation);
    }

    private double compression(double cancellation) {
        return model.problem().solver().compression().orElse(algebraic(cancellation));
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public LinearSystem assemble(Progress progress) {
        return new LinearSystem(model, model.space(first.mesh()), plan, compression(expectedCancellation()), progress);
    }

    @Override
    public Outcome solve(Progress progress) {
        Round round = round(first, plan, expectedCancellation(), progress);
        Round best = round;
        int idle = 0;
        for (int count = 1; !(round.error() <= accuracy); count++) {
            double cancellation =
                    Math.max(round.cancellation(), round.estimate().cancellation());
            boolean tightens = compression(cancellation) < round.compression() / 2;
            if (round.solved().iteration().status() != IterationResult.Status.CONVERGED
                    && !(round.solved().iteration().residual()
                                    * round.estimate().cancellation()
                            < accuracy / 2)
                    && !(round.solved().iteration().residual() < 1e-11)) {
                return round.outcome(Optional.of(Outcome.failure(round.solved(), round.tolerance())));
            }
            if (!tightens && round.floor() > accuracy && round.estimate().difference() < round.floor()) {
                SolverOptions options = model.problem().solver();
                return missed(
                        best,
                        options.compression().isPresent() || options.tolerance().isPresent()
                                ? "solver.compression and solver.tolerance allow no more; leave them out"
                                : "double precision allows no more for these outputs; ask for less");
            }
            if (idle == MOST_IDLE_ROUNDS || count == MOST_ROUNDS) {
                return missed(
                        best,
                        "refining no longer helps, as at a resonance, a cusp or the limit of double precision; ask for less");
            }
            double difference = round.estimate().difference();
            AdaptiveMesh mesh = difference < accuracy / 3
                    ? round.mesh()
                    : round.mesh().refine(round.misses(), Math.max(1e-4, 0.25 * accuracy / difference));
            Plan next = Plan.of(model, model.space(mesh.mesh()).size(), compression(cancellation));
            if (!next.fits()) {
                return missed(
                        best,
                        "a mesh of " + next.unknowns()
                                + " unknowns would not fit in memory; raise the heap with JAVA_OPTS=-Xmx, or ask for less");
            }
            round = round(mesh, next, cancellation, progress);
            idle = round.error() < 0.7 * best.error() ? 0 : idle + 1;
            best = round.error() < best.error() ? round : best;
        }
        return round.outcome(Optional.empty());
    }

    private Outcome missed(Round best, String reason) {
        return best.outcome(Optional.of(String.format(
                Locale.ROOT,
                "the accuracy %.1e was not reached: the estimated error is %.1e with %d unknowns, and %s",
                accuracy,
                best.error(),
                best.solved().space().size(),
                reason)));
    }

    private Round round(AdaptiveMesh mesh, Plan chosen, double cancellation, Progress progress) {
        double compression = compression(cancellation);
        double tolerance = model.problem().solver().tolerance().orElse(Math.max(1e-13, algebraic(cancellation)));
        Space space = model.space(mesh.mesh());
        LinearSystem system = new LinearSystem(model, space, chosen, compression, progress);
        Solved solved = system.solve(tolerance);
        progress.stage("estimating the error");
        Tails tails = system.tails(solved.iteration().solution());
        IntUnaryOperator checkDegree = tails.telling(mesh::checkDegree);
        ComplexMatrix check = system.solveIn(
                Coarsening.ofDegrees(space, checkDegree), solved.iteration().solution(), tolerance);
        double summing = Math.max(TIGHTEST, algebraic(cancellation) / 10);
        Fields fields = new Fields(model, solved.densities(), summing);
        Fields poorer = new Fields(
                model,
                Stream.concat(Stream.of(Density.of(space, check)), solved.known().stream())
                        .toList(),
                summing);
        Estimate estimate = Estimate.of(model.problem(), fields, poorer);
        return new Round(
                mesh,
                solved,
                fields,
                estimate,
                IntStream.range(0, space.elements().size())
                        .mapToDouble(e -> tails.above(e, checkDegree.applyAsInt(e)))
                        .toArray(),
                cancellation,
                compression,
                tolerance);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Round(
            AdaptiveMesh mesh,
            Solved solved,
            Fields fields,
            Estimate estimate,
            double[] misses,
            double cancellation,
            double compression,
            double tolerance) {
        /** What the two solutions share, so that their difference cannot show it. */
        double floor() {
            return (AVERAGED * compression + solved.iteration().residual() + ROUNDING) * estimate.cancellation();
        }

        double error() {
            return estimate.difference() + Math.min(mesh.hiddenError(), MOST_HIDDEN * estimate.difference()) + floor();
        }

        Outcome outcome(Optional<String> shortfall) {
            return new Outcome(solved, fields, OptionalDouble.of(error()), shortfall);
        }
    }
}
