package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.space.Coarsening;
import org.helmgrid.mesh.elements.AdaptiveMesh;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.field.Emission;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Traits;

/** One solve on one mesh, with the estimate of its error. Its terms are those of the table in docs/accuracy.md. */
final class Round {
    /** Errors of single entries mostly average out, so that an output keeps at most this share of the matrix's tolerance. */
    private static final double AVERAGED = 0.25;
    /** From this cancellation on, it is measured how much the outputs amplify the matrix's errors. That may be far more. */
    private static final double CANCELLING = 5;
    /** Rounding leaves about this much, relative to an output in which nothing cancels. */
    private static final double ROUNDING = 2e-14;
    /** That of the matrix alone: twice the most that discs on a mode showed against their series. */
    private static final double ENTRY_ROUNDING = 3e-15;
    /** A corner's error falls algebraically, so the highest degree shows at least one part in so many of it. */
    private static final double MOST_HIDDEN = 5;
    /** An eigenvalue that is less sure than this share of itself may truly be zero, and the outputs anything. */
    private static final double MOST_DRIFT = 0.25;
    /** On thin bodies round-off was seen to reach this many times its usual size. */
    private static final double NOISE = 30;
    /** From this gain on, a mode costs digits that a user may miss. */
    private static final double SHARP = 1e3;

    /** A refinement aims at this share of what is allowed, so that one more round mostly suffices. */
    private static final double AIM = 0.25;
    /** The most that one refinement sets out to gain. */
    private static final double STEEPEST = 1e-4;

    private final Model model;
    private final AdaptiveMesh mesh;
    private final Tolerances tolerances;
    private final Solved solved;
    private final Fields fields;
    private final Estimate estimate;
    private final ModeEffect mode;
    private final Optional<Derivatives> derivatives;
    /** How many times the outputs amplify a relative error of the matrix, where that was measured. */
    private final double sensitivity;
    /** Those of the solution, or of the mode while that is unsure. */
    private final double[] tails;

    /** Solves the system of that mesh, and keeps no matrix. */
    Round(Model model, AdaptiveMesh mesh, LinearSystem system, Tolerances tolerances, Optional<Adjoint> adjoint) {
        this.model = model;
        this.mesh = mesh;
        this.tolerances = tolerances;
        solved = system.solve(tolerances.residual());
        Optional<ComplexMatrix> adjoints = adjoint.map(own -> own.solve(system, tolerances));
        system.progress().stage("estimating the error");
        ComplexMatrix solution = solved.iteration().solution();
        fields = fieldsOf(solution);

        List<SideTraits> sides = Traits.of(model);
        Optional<WeakestMode> weakest = mayResonate(system, sides) ? WeakestMode.of(system, sides) : Optional.empty();

        Tails ofSolution =
                system.tails(adjoints.map(own -> Adjoint.beside(solution, own)).orElse(solution));
        IntUnaryOperator checkDegree = ofSolution.telling(mesh::checkDegree);
        Coarsening coarsening = Coarsening.ofDegrees(solved.space(), checkDegree);
        LinearSystem.Subspace check = system.in(coarsening);
        ComplexMatrix poorer = check.solve(system.loads(), solution, tolerances.residual());
        mode = weakest.map(found -> found.effect(check, solution)).orElse(ModeEffect.NONE);

        Optional<Adjoint.Result> differentiated = adjoint.map(own -> {
            system.progress().stage("differentiating");
            return own.differentiate(solved, adjoints.orElseThrow(), check, poorer, fields, tolerances);
        });
        derivatives = differentiated.map(Adjoint.Result::derivatives);
        Estimate direct = compare(poorer)
                .or(new Estimate(differentiated.map(Adjoint.Result::difference).orElse(0.0), 1));
        if (model.setup().receivers().isEmpty()
                && !model.isEnclosed()
                && sides.stream().noneMatch(SideTraits::kinked)) {
            estimate = direct;
        } else {
            ComplexMatrix change = Disturbances.ofLeavingOut(
                    system, coarsening.prolongation(), solution, poorer, tolerances.residual());
            Fields scrambled = fieldsOf(change.add(1, solution));
            // Random phases would turn the infinite, reactive flow at a jump of the pressure into power.
            estimate = direct.or(
                    Emission.pressureJumps(model)
                            ? Estimate.withoutEmission(model, fields, scrambled)
                            : Estimate.of(model, fields, scrambled));
        }
        sensitivity =
                weakest.isPresent() || estimate.cancellation() > CANCELLING ? measuredSensitivity(system, weakest) : 0;
        tails = (mode.drift() > MOST_DRIFT ? system.tails(weakest.orElseThrow().density()) : ofSolution)
                .above(checkDegree);
    }

    /**
     * Laplace's equation has no modes. Where GMRES converged unaided, the search would cost as much as the solve. It is then made
     * only if some side guides slow waves, since those leak so little that the loads can miss their mode.
     */
    private boolean mayResonate(LinearSystem system, List<SideTraits> sides) {
        return !model.equation().isStatic()
                && (!system.solvedUnaided()
                        || sides.stream().anyMatch(side -> side.slowestWave() > model.wavenumber()));
    }

    private double measuredSensitivity(LinearSystem system, Optional<WeakestMode> weakest) {
        ComplexMatrix solution = solved.iteration().solution();
        ComplexMatrix change = Disturbances.ofMatrix(system, solution);
        // Quadrature errs alike on all elements, so its errors can add up along a mode.
        weakest.ifPresent(found -> change.add(1, found.disturbance(solution)));
        // Small enough for the outputs to respond in proportion, and far above their round-off.
        double step = 1e-3 / Math.max(1, mode.gain());
        return compare(change.scale(step).add(1, solution)).difference() / step;
    }

    private Estimate compare(ComplexMatrix other) {
        return Estimate.of(model, fields, fieldsOf(other));
    }

    private Fields fieldsOf(ComplexMatrix coefficients) {
        return new Fields(
                model,
                Stream.concat(Stream.of(Density.of(solved.space(), coefficients)), solved.known().stream())
                        .toList(),
                tolerances.summing());
    }

    /** The estimated error of the outputs. */
    double error() {
        return meshError() + algebraicError() + (modeIsSure() ? 0 : 1);
    }

    /** What a finer mesh would remove. */
    double meshError() {
        return estimate.difference() + Math.min(mesh.hiddenError(), MOST_HIDDEN * estimate.difference());
    }

    /** What the two solutions share, so that their difference cannot show it. */
    double algebraicError() {
        double byCancelling = (AVERAGED * tolerances.compression() + ROUNDING) * estimate.cancellation();
        return Math.max(byCancelling, matrixError() * sensitivity) + residualError();
    }

    /** Whether the two solutions may differ by nothing but the noise of the tolerances and of round-off. */
    boolean differsByNoise() {
        return meshError() < NOISE * algebraicError();
    }

    /**
     * Stopping short of the tolerance is no failure if the accuracy can bear it, or if round-off is the cause. At a resonance
     * the solution is far larger than the loads, and so is its round-off.
     */
    boolean iterationFailed(double accuracy) {
        return solved.failed()
                && !(residualError() < accuracy / 2)
                && !(solved.iteration().residual() * mode.residualShare() < Solved.ROUND_OFF);
    }

    private double residualError() {
        return solved.iteration().residual()
                * Math.max(estimate.cancellation(), mode.gain() > 0 ? sensitivity * mode.residualShare() : 0);
    }

    private double matrixError() {
        return AVERAGED * tolerances.compression() + ENTRY_ROUNDING;
    }

    /** Whether neither the mesh nor the tolerances can have moved a resonance off the problem's wavenumber. */
    boolean modeIsSure() {
        return mode.drift() <= MOST_DRIFT && matrixError() * mode.gain() <= MOST_DRIFT;
    }

    /** Whether a resonance is what amplifies its errors. */
    boolean resonates() {
        return !modeIsSure() || mode.gain() > SHARP;
    }

    /** The factor by which tolerances must be tighter than for outputs that amplify nothing. */
    double amplification(double accuracy) {
        // An unsure mode's gain is still growing, and must stay clear of the next round's tolerance.
        double toPlaceMode = mode.gain() * (modeIsSure() ? accuracy : accuracy / STEEPEST);
        return Math.max(toPlaceMode, Math.max(estimate.cancellation(), sensitivity));
    }

    /** Whether it came nearer to an answer than the earlier round: by its error, or by closing in on a mode. */
    boolean improvesOn(Round earlier) {
        return error() < 0.7 * earlier.error() || (!modeIsSure() && mode.gain() > 2 * earlier.mode.gain());
    }

    /** The mesh for the next round; the same one if it is not what is in the way. */
    AdaptiveMesh nextMesh(double accuracy) {
        if (mode.drift() > MOST_DRIFT) {
            return mesh.refine(tails, Math.max(STEEPEST, AIM * AIM * MOST_DRIFT / mode.drift()));
        }
        return meshError() < accuracy / 3 ? mesh : mesh.refine(tails, Math.max(STEEPEST, AIM * accuracy / meshError()));
    }

    Solved solved() {
        return solved;
    }

    Tolerances tolerances() {
        return tolerances;
    }

    Outcome outcome(Optional<String> shortfall) {
        return new Outcome(solved, fields, OptionalDouble.of(error()), shortfall, derivatives);
    }
}
