package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.AdaptiveMesh;
import org.helmgrid.mesh.elements.MeshDesign;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Model;

/**
 * Solves on a predicted mesh, and goes on in {@link Round}s until the estimated error meets the accuracy. Each round removes what
 * was in the way of the last: a failed factorisation, tolerances that the problem amplifies, or too coarse a mesh.
 */
final class AccurateSolve implements Strategy {
    private static final int MOST_ROUNDS = 16;
    /** After so many rounds without gain, refining has lost its way. */
    private static final int MOST_IDLE_ROUNDS = 2;
    /** The mesh is then designed anew, once, for this share of the accuracy. */
    private static final double FRESH_START = 1e-3;
    /** Meshing more polynomials than this takes seconds, so the scene is sized up first. */
    private static final double QUICK_TO_MESH = 2e5;

    /** A derivative has a larger error than its field, so its first mesh is designed for this share of the accuracy. */
    private static final double FOR_DERIVATIVES = 0.1;

    private static final String ROOM_RESONATES =
            "the room resonates at this frequency; move the frequency, or give a wall some absorption";

    private final Model model;
    private final Optional<Adjoint> adjoint;
    private final Planner planner;
    private final double accuracy;

    /** The length of all sides in wavelengths, those of surface waves included. */
    private final double wavelengths;

    private final Attempt first;

    /** The choices for one round. */
    private record Attempt(AdaptiveMesh mesh, Space space, double amplification, Tolerances tolerances, Plan plan) {}

    AccurateSolve(Model model, double accuracy, Optional<Adjoint> adjoint) {
        this.adjoint = adjoint;
        this.model = model;
        this.accuracy = accuracy;
        planner = new Planner(model);

        MeshDesign design = new MeshDesign(
                model.contour(), Goals.of(model, adjoint.isPresent() ? FOR_DERIVATIVES * accuracy : accuracy));
        wavelengths = design.wavelengths();
        // A small hard body scatters only κ times what its layers would if nothing cancelled.
        double amplification = model.equation().isStatic() ? 1 : Math.max(2, 1 / model.wavenumber());
        double compression = tolerances(amplification).compression();
        double fewest = Math.min(1e15, design.polynomialsForWaves())
                + 2.0 * model.contour().sides().size();
        if (fewest > QUICK_TO_MESH) {
            planner.planOrRefuse(new Planner.Size((long) fewest, wavelengths, compression));
        }
        first = attempt(design.mesh(), amplification, Optional::of);
        planner.planOrRefuse(new Planner.Size(first.space().size(), wavelengths, compression));
    }

    private Tolerances tolerances(double amplification) {
        return Tolerances.of(model.controls(), accuracy, amplification);
    }

    /** With the safer plan that earlier rounds have shown to be needed, where there is one. */
    private Attempt attempt(AdaptiveMesh mesh, double amplification, Function<Plan, Optional<Plan>> safer) {
        Space space = model.space(mesh.mesh());
        Tolerances tolerances = tolerances(amplification);
        Plan plan = planner.plan(new Planner.Size(space.size(), wavelengths, tolerances.compression()));
        return new Attempt(
                mesh, space, amplification, tolerances, safer.apply(plan).orElse(plan));
    }

    @Override
    public Plan plan() {
        return first.plan();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    private Round run(Attempt attempt, Listener progress) {
        return LinearSystem.solving(
                model,
                attempt.space(),
                attempt.plan(),
                attempt.tolerances().compression(),
                progress,
                system -> new Round(model, attempt.mesh(), system, attempt.tolerances(), adjoint));
    }

    private Optional<Plan> dense(Plan plan) {
        return planner.dense(plan.fallback().orElse(plan));
    }

    @Override
    public Outcome solve(Listener progress) {
        Attempt attempt = first;
        Round round = run(attempt, progress);
        Round best = round;
        boolean dense = false;
        boolean startedAfresh = false;
        int idle = 0;
        for (int count = 1; !(round.error() <= accuracy); count++) {
            double amplification = Math.max(attempt.amplification(), round.amplification(accuracy));
            boolean tightens = tolerances(amplification).tighterThan(round.tolerances());
            Function<Plan, Optional<Plan>> safer =
                    dense ? this::dense : round.solved().plan().storage().sumsWaves() ? Optional::of : Plan::fallback;
            if (round.iterationFailed(accuracy)) {
                if (dense || dense(attempt.plan()).isEmpty()) {
                    return round.outcome(Optional.of(
                            Outcome.failure(round.solved(), round.tolerances().residual(), model)));
                }
                dense = true;
                attempt = attempt(attempt.mesh(), attempt.amplification(), this::dense);
            } else if (!tightens && limitedByTolerances(round, idle)) {
                return missed(best, best.resonates() && model.isEnclosed() ? ROOM_RESONATES : precisionLimit());
            } else if (count == MOST_ROUNDS || (idle >= MOST_IDLE_ROUNDS && startedAfresh)) {
                return missed(best, best.resonates() && model.isEnclosed() ? ROOM_RESONATES : refinementLimit(best));
            } else if (idle >= MOST_IDLE_ROUNDS) {
                startedAfresh = true;
                idle = 0;
                MeshDesign finer = new MeshDesign(model.contour(), Goals.of(model, FRESH_START * accuracy));
                attempt = attempt(finer.mesh(), amplification / FRESH_START, safer);
            } else {
                attempt = attempt(round.nextMesh(accuracy), amplification, safer);
            }
            if (!attempt.plan().fits()) {
                return missed(
                        best,
                        "a mesh of " + attempt.plan().unknowns()
                                + " unknowns would not fit in memory; raise the heap with JAVA_OPTS=-Xmx");
            }
            Round last = round;
            round = run(attempt, progress);
            idle = round.improvesOn(best.modeIsSure() ? best : last) ? 0 : idle + 1;
            best = round.error() < best.error() || !best.modeIsSure() ? round : best;
        }
        return round.outcome(Optional.empty());
    }

    /** They alone exceed the accuracy, or refining has only stirred their noise. */
    private boolean limitedByTolerances(Round round, int idleRounds) {
        return round.algebraicError() > Math.max(accuracy, round.meshError())
                || (idleRounds > 0 && round.modeIsSure() && round.differsByNoise());
    }

    private String precisionLimit() {
        Controls options = model.controls();
        return options.compression().isPresent() || options.tolerance().isPresent()
                ? "solver.compression and solver.tolerance allow no more; leave them out"
                : "double precision allows no more for these outputs; ask for less";
    }

    private static String refinementLimit(Round best) {
        return best.modeIsSure()
                ? "neither refining nor a much finer mesh helps; look for a cusp, or a receiver on a corner"
                : "the wavenumber is too near a resonance to tell how near; move it, or add some loss";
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
}
