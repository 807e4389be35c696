package org.helmgrid.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.pipeline.SolverOptions;

/** The parts that hold each kind of problem against plain scattering. */
final class KindTables {
    private static final Boundary HARD = Boundary.hard();
    private static final Boundary GRASS = Boundary.admittance(0.2, -0.15);
    private static final Outline SQUARE = Shapes.polygon(0, 0, 1, 0, 1, 1, 0, 1);

    private KindTables() {}

    private static Body square(Boundary right) {
        return Body.of("square", SQUARE, List.of(HARD, right, HARD, HARD));
    }

    static void iterations(Bench bench) {
        List<Integer> sizes = bench.small() ? List.of(250, 500) : List.of(1000, 4000, 16_000, 64_000);
        bench.table(
                "GMRES with the default cycle at κ = 10, to a residual of 1e-8: iterations (unknowns)",
                "scene" + " | ".repeat(sizes.size()));
        Incident source = Incident.pointSource(-0.5, 0.3);
        iterations(
                bench,
                "a barrier on grass",
                sizes,
                1,
                Problem.builder()
                        .ground(GRASS)
                        .scatterer(Shapes.polygon(0, 0, 0.2, 0, 0.2, 1, 0, 1), HARD)
                        .incident(source));
        iterations(bench, "a radiator", sizes, 1, Problem.builder().scatterer(square(Boundary.velocity(1))));
        iterations(
                bench,
                "a room",
                sizes,
                1,
                Problem.builder().enclosure(square(GRASS)).incident(Incident.pointSource(0.3, 0.4)));
        iterations(
                bench,
                "a square in a porous coat",
                sizes,
                1.6,
                Problem.builder()
                        .scatterer(
                                Shapes.polygon(-0.25, -0.25, 1.25, -0.25, 1.25, 1.25, -0.25, 1.25),
                                Boundary.porous(10_000))
                        .scatterer(square(HARD))
                        .incident(source));
        iterations(
                bench,
                "a row of squares",
                sizes,
                1,
                Problem.builder().period(1.3).scatterer(square(HARD)).incident(Incident.planeWave(-50)));
        iterations(
                bench,
                "an endless surface with wells",
                sizes,
                1,
                Problem.builder()
                        .period(1)
                        .scatterer(Shapes.polyline(0, 0, 0, -0.3, 0.6, -0.3, 0.6, 0, 1, 0), HARD)
                        .incident(Incident.planeWave(-50)));
    }

    private static void iterations(
            Bench bench, String name, List<Integer> sizes, double unknownsPerElement, Problem.Builder scene) {
        scene.wavenumber(10)
                .solver(SolverOptions.automatic()
                        .with(Service.METHOD, "gmres")
                        .withTolerance(1e-8)
                        .withCompression(1e-6));
        bench.line(
                "| %s | %s |",
                name,
                sizes.stream()
                        .map(size -> bench.run(scene.mesh(MeshOptions.ofElements((int) (size / unknownsPerElement)))
                                        .build())
                                .report())
                        .map(report -> String.format(
                                Locale.ROOT,
                                "%d%s (%,d)",
                                report.iterations(),
                                report.converged() ? "" : " missed",
                                report.unknowns()))
                        .collect(Collectors.joining(" | ")));
    }

    static void radiators(Bench bench) {
        bench.warmUp();
        bench.table(
                "A body that radiates, with its power, and the same body scattering; accuracy 1e-6",
                "body | κ | radiating s | scattering s | ratio");
        Outline circle = Shapes.circle(0, 0, 1);
        for (double wavenumber : bench.small() ? List.of(5.0) : List.of(10.0, 100.0, 1000.0)) {
            radiator(bench, "a square with one driven side", wavenumber, square(Boundary.velocity(1)), square(HARD));
            radiator(
                    bench,
                    "a pulsating circle",
                    wavenumber,
                    Body.of("circle", circle, Boundary.velocity(1)),
                    Body.of("circle", circle, HARD));
        }
    }

    private static void radiator(Bench bench, String name, double wavenumber, Body driven, Body hard) {
        ToDoubleFunction<Body> seconds = body -> bench.time(1.5, () -> {
                    Solution solution = bench.run(Problem.builder()
                            .scatterer(body)
                            .wavenumber(wavenumber)
                            .accuracy(1e-6)
                            .build());
                    return List.of(solution.farField(0, solution.problem().farFieldAngles()), solution.radiation(0));
                })
                .seconds();
        double radiating = seconds.applyAsDouble(driven);
        double scattering = seconds.applyAsDouble(hard);
        bench.line(
                "| %s | %.0f | %.4f | %.4f | %.2f |", name, wavenumber, radiating, scattering, radiating / scattering);
    }

    static void rows(Bench bench) {
        bench.warmUp();
        bench.table(
                "A row of period 1 with its orders, and one cell of it alone with its far field; accuracy 1e-6, direction −60°",
                "cell | κ | unknowns | row s | alone s | ratio");
        List<Body> disc = List.of(Body.of("disc", Shapes.circle(0, 0, 0.3), HARD));
        List<Body> square = List.of(Body.of("square", Shapes.polygon(0, 0, 0.7, 0, 0.7, 0.7, 0, 0.7), Boundary.soft()));
        List<Body> crystal = IntStream.range(0, 8)
                .mapToObj(y -> Body.of("disc", Shapes.circle(0, y, 0.35), HARD))
                .toList();
        // Order −m grazes at κ = 4πm/3, so the second is a Wood anomaly.
        for (double wavenumber : bench.small() ? List.of(8.0) : List.of(8.0, 40 * Math.PI / 3, 300.0)) {
            row(bench, "a hard disc", wavenumber, disc);
            row(bench, "a soft square", wavenumber, square);
            row(bench, "eight hard discs, one behind another", wavenumber / 4, crystal);
        }
    }

    private static void row(Bench bench, String name, double wavenumber, List<Body> cell) {
        Problem.Builder builder =
                Problem.builder().wavenumber(wavenumber).accuracy(1e-6).incident(Incident.planeWave(-60));
        cell.forEach(builder::scatterer);
        Problem single = builder.build();
        Problem row = builder.period(1).build();
        double repeated = bench.time(1.5, () -> bench.run(row).diffraction(0)).seconds();
        double alone = bench.time(1.5, () -> bench.solve(single)).seconds();
        bench.line(
                "| %s | %.1f | %d | %.4f | %.4f | %.2f |",
                name, wavenumber, bench.run(row).report().unknowns(), repeated, alone, repeated / alone);
    }
}
