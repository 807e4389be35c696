package org.helmgrid.benchmarks;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The parts that time the way from geometry to far field at a requested accuracy, in a warm JVM. */
final class AccuracyTables {
    static final String HEADER = "case | accuracy | unknowns | s | far field's error";

    private AccuracyTables() {}

    static void cells(Bench bench) {
        bench.warmUp();
        bench.table("Geometry to far field at 360 angles", HEADER);
        for (Case each : Case.compared(bench)) {
            row(bench, each, 1e-4, 0.7);
            row(bench, each, 1e-8, 0.7);
        }
        row(bench, new Case(Shape.ROUGH, 10.2), bench.small() ? 1e-2 : 1e-4, 0.7);
        row(bench, new Case(Shape.BODIES, 10.2), 1e-4, 0.7);
    }

    static void frequency(Bench bench) {
        bench.warmUp();
        bench.table("Ten times the frequency", HEADER);
        double low = bench.small() ? 20 : 200;
        double before = row(bench, new Case(Shape.CIRCLE, low), 1e-4, 1.5).seconds();
        double after = row(bench, new Case(Shape.CIRCLE, 10 * low), 1e-4, 5).seconds();
        bench.line("%nRatio of the times: %.1f", after / before);
    }

    static void directions(Bench bench) {
        bench.warmUp();
        bench.table(
                "Incident directions on the square at κ = 50.4, accuracy 1e-4, each with its far field",
                "directions | unknowns | s | far field's error, direction 0");
        double one = directions(bench, 1);
        bench.line("%nRatio of the times: %.1f", directions(bench, 360) / one);
    }

    private static double directions(Bench bench, int count) {
        Problem.Builder builder = Shape.SQUARE.at(50.4);
        for (int direction = count - 1; direction >= 0; direction--) {
            builder.incident(Incident.planeWave(direction));
        }
        List<Complex> exact = bench.reference(Shape.SQUARE, 50.4);
        Timed<Bench.Result> run = bench.time(2, () -> bench.solve(builder.build()));
        bench.line(
                "| %d | %,d | %.4f | %s |",
                count,
                run.value().report().unknowns(),
                run.seconds(),
                run.value().error(exact));
        return run.seconds();
    }

    /** Measures for that many seconds, and prints a row under {@link #HEADER}. */
    static Timed<Bench.Result> row(Bench bench, Case problem, double accuracy, double budget) {
        List<Complex> exact = problem.reference(bench);
        Timed<Bench.Result> run = bench.time(budget, () -> problem.solve(bench, accuracy));
        bench.line(
                "| %s | %.0e | %,d | %.4f | %s |",
                problem.label(),
                accuracy,
                run.value().report().unknowns(),
                run.seconds(),
                run.value().error(exact));
        return run;
    }
}
