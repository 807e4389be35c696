package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.space.Coarsening;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.AdaptiveMesh;
import org.helmgrid.mesh.elements.Goal;
import org.helmgrid.mesh.elements.Mesh;
import org.helmgrid.mesh.elements.MeshDesign;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Traits;

/** A model's matrix on a given mesh, for loads that are not its problem's own. Immutable. */
public final class Resolvent {

    /** A mode may be even or odd on an element, so that only two degrees more are sure to show what it lacks. */
    private static final int DEGREES_TO_SPARE = 2;

    private final Model model;
    private final AdaptiveMesh mesh;
    private final Space space;
    private final double tolerance;
    private final Plan plan;

    /**
     * Solutions in one basis.
     *
     * @param whole on the mesh
     * @param poorer on its check degrees
     */
    public record Solutions(ComplexMatrix whole, ComplexMatrix poorer) {}

    /** With that relative tolerance for the matrix. It throws a {@code LimitException} if a solve would not fit. */
    public Resolvent(Model model, AdaptiveMesh mesh, double tolerance) {
        this.model = model;
        this.mesh = mesh;
        this.tolerance = tolerance;
        Mesh designed = mesh.mesh();
        space = new Space(
                model.layout(),
                designed.elements(),
                IntStream.range(0, designed.elements().size())
                        .map(e -> Math.max(designed.degrees()[e], mesh.checkDegree(e) + DEGREES_TO_SPARE))
                        .toArray());
        plan = planFor(model, space.size(), tolerance);
    }

    /** A mesh for every free field of a model up to its wavenumber. It throws a {@code LimitException} if the waves are too many. */
    public static AdaptiveMesh meshFor(Model model, double accuracy, double tolerance) {
        // A surface wave that dies out at a real frequency keeps its height all around at a resonance.
        List<SideTraits> sides = Traits.of(model).stream()
                .map(side -> new SideTraits(
                        side.slowestWave(),
                        Complex.ZERO,
                        side.softness(),
                        side.frontDensity(),
                        side.backDensity(),
                        side.transmits(),
                        side.kinks()))
                .toList();
        MeshDesign design =
                new MeshDesign(model.contour(), new Goal(accuracy, sides, Traits.ofFloor(model), List.of(), List.of()));
        planFor(model, (long) Math.min(1e15, design.polynomialsForWaves()) + 1, tolerance);
        return design.mesh();
    }

    private static Plan planFor(Model model, long unknowns, double tolerance) {
        Plan plan = new Planner(model).planOrRefuse(new Planner.Size(unknowns, model.surfaceWavelengths(), tolerance));
        return plan.fallback().orElse(plan);
    }

    /** The basis. */
    public Space space() {
        return space;
    }

    /** About the most heap that a solve needs. */
    public long bytes() {
        return plan.bytes();
    }

    /** Solves for those loads to that relative residual, and for the first so many on the check degrees too. */
    public Solutions solve(ComplexMatrix loads, int checked, double residual) {
        IterativeMethod.Monitor cancellable =
                (iteration, reached) -> model.workers().checkCancelled();
        return HeapBudget.HEAP.with(plan.bytes(), model.workers(), new Listener(stage -> {}, cancellable), () -> {
            GalerkinLevel level = new GalerkinLevel(
                    model, space, assemble(model.regions(tolerance)), () -> assemble(model.staticRegions()));
            LevelSolver solver = new LevelSolver(model, plan, () -> level, false);
            ComplexMatrix whole = solver.solve(loads, residual, cancellable).solution();
            if (checked == 0) {
                return new Solutions(whole, new ComplexMatrix(space.size(), 0));
            }
            solver.release();
            Coarsening check = Coarsening.ofDegrees(space, mesh::checkDegree);
            ComplexMatrix restricted = check.prolongation().transpose().times(loads.block(0, space.size(), 0, checked));
            return new Solutions(
                    whole,
                    check.prolongation()
                            .times(solver.on(() -> level.restrictedTo(check))
                                    .solveAgain(restricted, residual, cancellable)));
        });
    }

    private StoredOperator assemble(Regions regions) {
        return plan.storage()
                .assemble(
                        new GalerkinMatrix(space, regions),
                        tolerance,
                        model.parts().resources());
    }
}
