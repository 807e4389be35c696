package org.helmgrid.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Report;
import org.helmgrid.pipeline.Service;

/** The parts that measure the kernel and the operators of constant elements. */
final class OperatorTables {
    private static final List<Shape> SHAPES = List.of(Shape.SQUARE, Shape.ROUGH, Shape.BODIES);
    private static final double WAVENUMBER = 10.2;

    private OperatorTables() {}

    static void hankel(Bench bench) {
        bench.table("Hankel functions H0 and H1, one thread", "arguments | ns a pair | relative error");
        int batches = 50;
        double[] ends = {0, 1, 10, 1000};
        for (int i = 0; i + 1 < ends.length; i++) {
            HankelBatch batch = new HankelBatch(ends[i], ends[i + 1]);
            double seconds = bench.time(i == 0 ? 3 : 1, () -> {
                        for (int b = 1; b < batches; b++) {
                            batch.evaluate();
                        }
                        return batch.evaluate();
                    })
                    .seconds();
            bench.line(
                    "| (%.0f, %.0f) | %.2f | %.1e |",
                    ends[i], ends[i + 1], 1e9 * seconds / batches / HankelBatch.SIZE, batch.error());
        }
    }

    static void operators(Bench bench) {
        bench.warmUp();
        bench.table(
                "Single layer operators at tolerance 1e-6 (κ = 0 is Laplace)",
                "scene | κ | unknowns | assembly s | MiB | product s | stored GB/s | product's error");
        for (Shape shape : SHAPES) {
            for (double wavenumber : new double[] {WAVENUMBER, bench.small() ? 50 : 1000, 0}) {
                operator(bench, shape, wavenumber, bench.unknowns());
            }
        }
        operator(bench, Shape.SQUARE, WAVENUMBER, 8 * bench.unknowns());
    }

    private static void operator(Bench bench, Shape shape, double wavenumber, int unknowns) {
        SingleLayerMatrix matrix = new SingleLayerMatrix(
                shape.uniform(wavenumber, unknowns, SingleLayerMatrix.OPTIONS.with(Service.OPERATOR, "hmatrix")),
                Workers.of(Bench.THREADS));
        Timed<StoredOperator> assembly = bench.time(4, matrix::assemble);
        StoredOperator operator = assembly.value();
        ComplexMatrix x = matrix.noise();
        ComplexMatrix y = x.copy();
        double product = bench.time(1, () -> {
                    operator.apply(x, y);
                    return y;
                })
                .seconds();
        bench.line(
                "| %s | %s | %,d | %.3f | %.1f | %.4f | %.1f | %.1e |",
                shape.label(),
                wavenumber,
                operator.size(),
                assembly.seconds(),
                operator.bytes() / Bench.MEBIBYTE,
                product,
                operator.bytes() / product / 1e9,
                matrix.productError(x, y));
    }

    static void growth(Bench bench) {
        bench.warmUp();
        bench.table(
                "Whole solves at κ = 10.2, compression 1e-6, residual 1e-8",
                "scene | unknowns | iterations | assembly s | total s | operator MiB | time × | memory × | far field's error");
        for (Shape shape : SHAPES) {
            List<Complex> exact = bench.reference(shape, WAVENUMBER);
            List<Timed<Bench.Result>> runs = new ArrayList<>();
            for (int unknowns : new int[] {bench.unknowns(), 8 * bench.unknowns()}) {
                Problem problem = shape.uniform(WAVENUMBER, unknowns, SingleLayerMatrix.OPTIONS);
                Timed<Bench.Result> run = bench.time(2, () -> bench.solve(problem));
                runs.add(run);
                Report report = run.value().report();
                bench.line(
                        "| %s | %,d | %d | %.2f | %.2f | %.1f | %.1f | %.1f | %s |",
                        shape.label(),
                        report.unknowns(),
                        report.iterations(),
                        report.assemblySeconds(),
                        run.seconds(),
                        report.operatorBytes() / Bench.MEBIBYTE,
                        run.seconds() / runs.get(0).seconds(),
                        (double) report.operatorBytes()
                                / runs.get(0).value().report().operatorBytes(),
                        run.value().error(exact));
            }
        }
    }
}
