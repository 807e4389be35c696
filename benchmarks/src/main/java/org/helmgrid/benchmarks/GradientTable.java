package org.helmgrid.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Report;

/** What a gradient in 20 parameters costs, beside one solve of the same problem. */
final class GradientTable {
    private static final int PARAMETERS = 20;

    private GradientTable() {}

    static void print(Bench bench) {
        bench.warmUp();
        bench.table(
                "A gradient in 20 parameters, at the accuracy 1e-4",
                "scene | receivers | unknowns | solve, s | unknowns | gradient, s | over the solve");
        Boundary grass = Boundary.porousHalfSpace(200_000);
        for (double hertz : bench.small() ? List.of(250.0) : List.of(1000.0, 4000.0)) {
            String pitch = ", " + Math.round(hertz) + " Hz";
            row(
                    bench,
                    "a cap's 10 vertices, on grass" + pitch,
                    1,
                    design -> barrier(design).ground(grass).frequency(hertz));
            row(
                    bench,
                    "the same on hard ground" + pitch,
                    1,
                    design -> barrier(design).ground(Ground.HARD).frequency(hertz));
        }
        if (!bench.small()) {
            row(
                    bench,
                    "a cap's 10 vertices, on grass, 4000 Hz",
                    8,
                    design -> barrier(design).ground(grass).frequency(4000));
        }
        row(bench, "20 waves along a curve", 1, design -> curve(design).wavenumber(bench.small() ? 5 : 200));
    }

    private static void row(Bench bench, String name, int receivers, Function<Design, Problem.Builder> scene) {
        Map<String, Double> zeros = new LinkedHashMap<>();
        IntStream.range(0, PARAMETERS).forEach(i -> zeros.put("p" + i, 0.0));
        Design design = Design.of(zeros);
        List<Point> points = IntStream.range(0, receivers)
                .mapToObj(i -> new Point(20 + 3 * i, 1.5))
                .toList();
        Function<Design, Problem> problem = own -> scene.apply(own)
                .incident(Incident.pointSource(-5, 0.5))
                .points(points)
                .farField(0)
                .build();
        Timed<Report> solve =
                bench.time(3, () -> bench.run(problem.apply(design)).report());
        Timed<Report> gradient = bench.time(
                6, () -> bench.differentiate(design, problem).solution().report());
        bench.line(
                "| %s | %d | %d | %.3f | %d | %.3f | %.1f%s |",
                name,
                receivers,
                solve.value().unknowns(),
                solve.seconds(),
                gradient.value().unknowns(),
                gradient.seconds(),
                gradient.seconds() / solve.seconds(),
                gradient.value().converged() ? "" : " (missed)");
    }

    /** A hard wall 3 m high, with a star for its cap. */
    private static Problem.Builder barrier(Design design) {
        List<Point> vertices = new ArrayList<>(List.of(new Point(-0.1, 0), new Point(0.1, 0)));
        for (int i = 0; i < PARAMETERS / 2; i++) {
            double angle = -1.2 + i * (Math.PI + 2.4) / (PARAMETERS / 2.0 - 1);
            vertices.add(new Point(
                    (0.5 + 0.1 * (i % 2)) * Math.cos(angle) + design.get("p" + 2 * i),
                    2.5 + 0.5 * Math.sin(angle) + design.get("p" + (2 * i + 1))));
        }
        return Problem.builder().scatterer(Shapes.polygon(vertices), Boundary.hard());
    }

    /** A hard trefoil, whose radius has ten cosines and ten sines. */
    private static Problem.Builder curve(Design design) {
        double[] amplitudes = design.values().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        DoubleUnaryOperator radius = t -> {
            double sum = 1 + 0.2 * Math.cos(3 * t);
            for (int wave = 1; wave <= PARAMETERS / 2; wave++) {
                sum += amplitudes[2 * wave - 2] * Math.cos(wave * t) + amplitudes[2 * wave - 1] * Math.sin(wave * t);
            }
            return sum;
        };
        return Problem.builder()
                .scatterer(
                        Shapes.curve(
                                t -> radius.applyAsDouble(t) * Math.cos(t),
                                t -> radius.applyAsDouble(t) * Math.sin(t),
                                0,
                                2 * Math.PI),
                        Boundary.hard());
    }
}
