package org.helmgrid.benchmarks;

import java.util.function.IntFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.pipeline.SolverOptions;
import org.helmgrid.pipeline.SurfaceValues;

/** Compares what compression does to the boundary density with what the mesh does to it. */
final class DensityTable {
    private static final SolverOptions TIGHT =
            SolverOptions.automatic().withCompression(1e-11).withTolerance(1e-12);

    private final Bench bench;

    private DensityTable(Bench bench) {
        this.bench = bench;
    }

    static void print(Bench bench) {
        bench.table(
                "Relative L² change of the square's density at κ = 10.2, from a solve at compression 1e-11",
                "unknowns | cause | whole boundary | middle 80% of each side");
        DensityTable table = new DensityTable(bench);
        table.compare(bench.unknowns());
        table.compare(8 * bench.unknowns());
    }

    private void compare(int unknowns) {
        ComplexMatrix exact = density(unknowns, TIGHT);
        ComplexMatrix loose = density(unknowns, SingleLayerMatrix.OPTIONS.withTolerance(1e-11));
        row("compression 1e-6, residual 1e-11", exact, i -> loose.get(i, 0).minus(exact.get(i, 0)));
        ComplexMatrix usual = density(unknowns, SolverOptions.automatic());
        row("default compression and residual", exact, i -> usual.get(i, 0).minus(exact.get(i, 0)));
        ComplexMatrix coarse = density(unknowns / 2, TIGHT);
        row("half the elements", exact, i -> coarse.get(i / 2, 0).minus(exact.get(i, 0)));
        // Means converge faster than the step function does, so this is the stricter yardstick.
        row(
                "half the elements, in their means",
                exact,
                i -> coarse.get(i / 2, 0)
                        .minus(exact.get(i, 0).plus(exact.get(i ^ 1, 0)).times(0.5)));
    }

    private ComplexMatrix density(int unknowns, SolverOptions options) {
        Solution solution = bench.run(Shape.SQUARE.uniform(10.2, unknowns, options));
        solution.report().shortfall().ifPresent(why -> bench.line("| %,d | not converged: %s | | |", unknowns, why));
        SurfaceValues surface = solution.surface(0);
        ComplexMatrix density = new ComplexMatrix(surface.size(), 1);
        for (int i = 0; i < surface.size(); i++) {
            density.set(i, 0, surface.density(i));
        }
        return density;
    }

    private void row(String cause, ComplexMatrix exact, IntFunction<Complex> change) {
        bench.line("| %,d | %s | %.1e | %.1e |", exact.rows(), cause, norm(exact, change, 0), norm(exact, change, 0.1));
    }

    /** The relative norm, leaving out that fraction of a side at each corner, where the density is unbounded. */
    private static double norm(ComplexMatrix exact, IntFunction<Complex> change, double margin) {
        int side = exact.rows() / 4;
        double changed = 0;
        double whole = 0;
        for (int i = 0; i < exact.rows(); i++) {
            if (Math.abs((i % side + 0.5) / side - 0.5) < 0.5 - margin) {
                changed += Math.pow(change.apply(i).abs(), 2);
                whole += Math.pow(exact.get(i, 0).abs(), 2);
            }
        }
        return Math.sqrt(changed / whole);
    }
}
