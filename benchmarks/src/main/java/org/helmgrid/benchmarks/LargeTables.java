package org.helmgrid.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Service;

/** The parts on short waves, many bodies and fine spectra. Commands are also timed with the launcher that BASELINE names, if any. */
final class LargeTables {
    private static final String OUTPUT = "output: {plots: false, boundary: false}\n";
    private static final String CIRCLE = "circle: {center: [0, 0], radius: 1}";
    private static final String KITE = "curve: {x: 'cos(t) + 0.65*cos(2*t) - 0.65', y: '1.5*sin(t)'}";
    private static final String CAVITY = "polyline: [[0, 0.8], [0, 1], [1, 1], [1, 0], [0, 0], [0, 0.2]]";
    private static final List<Double> ANGLES =
            IntStream.range(0, 360).asDoubleStream().boxed().toList();
    private static final Optional<String> BASELINE = Optional.ofNullable(System.getenv("BASELINE"));

    private LargeTables() {}

    private static String file(String shape, String boundary, double wavenumber) {
        return "scatterers: {" + shape + ", boundary: " + boundary + "}\nwavenumber: " + wavenumber + "\n" + OUTPUT;
    }

    static void circles(Bench bench) throws IOException {
        Command.prepareLauncher();
        bench.table(
                "Commands on the unit circle",
                "boundary | κ | unknowns | iterations | operator MiB | s | far field's error");
        for (String boundary : List.of("soft", "hard")) {
            for (double wavenumber : bench.small() ? List.of(20.0) : List.of(2000.0, 20_000.0)) {
                try (Command command = new Command(file(CIRCLE, boundary, wavenumber))) {
                    double seconds = Timed.once(command::launch).seconds();
                    List<Complex> exact = boundary.equals("soft")
                            ? Bessel.circleFarField(wavenumber, ANGLES)
                            : Bessel.hardCircleFarField(wavenumber, ANGLES);
                    bench.line(
                            "| %s | %.0f | %s | %s | %.0f | %.1f | %.0e |",
                            boundary,
                            wavenumber,
                            command.summary("unknowns"),
                            command.summary("iterations"),
                            Long.parseLong(command.summary("operator_bytes")) / Bench.MEBIBYTE,
                            seconds,
                            Bench.difference(command.farField(), exact));
                }
            }
        }
    }

    static void products(Bench bench) {
        bench.table(
                "The multipole operator on the unit circle, with ten constants to the wavelength and tolerance 1e-6",
                "κ | unknowns | assembly s | MiB | product s | product's error");
        for (int wavenumber : bench.small() ? List.of(100) : List.of(2000, 20_000)) {
            SingleLayerMatrix matrix = new SingleLayerMatrix(
                    Shape.CIRCLE.uniform(
                            wavenumber, 10 * wavenumber, SingleLayerMatrix.OPTIONS.with(Service.OPERATOR, "multipole")),
                    Workers.of(Bench.THREADS));
            Timed<StoredOperator> assembly = bench.time(2, matrix::assemble);
            ComplexMatrix x = matrix.noise();
            Timed<ComplexMatrix> product = bench.time(3, () -> assembly.value().apply(x));
            bench.line(
                    "| %d | %,d | %.2f | %.0f | %.3f | %.0e |",
                    wavenumber,
                    x.rows(),
                    assembly.seconds(),
                    assembly.value().bytes() / Bench.MEBIBYTE,
                    product.seconds(),
                    matrix.productError(x, product.value()));
        }
    }

    static void commands(Bench bench) throws IOException {
        Command.prepareLauncher();
        bench.table(
                "Commands at the default accuracy",
                "case | unknowns | operator | iterations | s | estimated error | baseline s | ratio | difference from the baseline");
        double share = bench.small() ? 0.01 : 1;
        command(bench, "soft kite", file(KITE, "soft", 3000 * share));
        command(bench, "hard kite", file(KITE, "hard", 3000 * share));
        command(bench, "hard cavity", file(CAVITY, "hard", 3000 * share));
        int rows = bench.small() ? 3 : 30;
        command(
                bench,
                "equal discs",
                crowd(
                        rows,
                        rows,
                        place -> String.format(
                                Locale.ROOT, "circle: {center: [%f, %f], radius: 0.3}", place.x(), place.y())));
        Random random = new Random(1);
        command(
                bench,
                "unequal ellipses",
                crowd(
                        bench.small() ? 3 : 25,
                        bench.small() ? 3 : 20,
                        place -> String.format(
                                Locale.ROOT,
                                "ellipse: {center: [%f, %f], radii: [%f, %f]}",
                                place.x() + random.nextDouble(-0.1, 0.1),
                                place.y() + random.nextDouble(-0.1, 0.1),
                                random.nextDouble(0.15, 0.35),
                                random.nextDouble(0.15, 0.35))));
    }

    private static String crowd(int columns, int rows, Function<Point, String> shape) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Point(Math.floorDiv(i, rows), i % rows))
                .map(place -> "  - {" + shape.apply(place) + ", boundary: hard}\n")
                .collect(Collectors.joining("", "wavenumber: 3\n" + OUTPUT + "scatterers:\n", ""));
    }

    private static void command(Bench bench, String name, String problem) throws IOException {
        try (Command command = new Command(problem);
                Command earlier = new Command(problem)) {
            double seconds = Timed.once(command::launch).seconds();
            double before = baselineSeconds(earlier);
            bench.line(
                    "| %s | %s | %s | %s | %.1f | %.0e | %.1f | %.1f | %.0e |",
                    name,
                    command.summary("unknowns"),
                    command.summary("operator"),
                    command.summary("iterations"),
                    seconds,
                    Double.parseDouble(command.summary("estimated_error")),
                    before,
                    before / seconds,
                    BASELINE.isPresent() ? Bench.difference(command.farField(), earlier.farField()) : Double.NaN);
        }
    }

    private static double baselineSeconds(Command command) {
        return BASELINE.map(launcher ->
                        Timed.once(() -> command.launch(launcher, "-Xmx8g")).seconds())
                .orElse(Double.NaN);
    }

    static void spectrum(Bench bench) throws IOException {
        Command.prepareLauncher();
        String barrier = """
ground: hard
scatterers: {polyline: [[0, 0], [0, 3]], boundary: hard}
incident: {point_source: {at: [-6, 0.3]}}
"""
                + (bench.small()
                        ? "frequency: {from: 50, to: 100, count: 200}"
                        : "frequency: {from: 50, to: 2000, count: 2000}")
                + "\noutput: {plots: false, boundary: false, points: [[20, 1.5]], far_field: ";
        bench.table(
                "A fine spectrum behind a screen, as a command",
                "s | baseline s | ratio | largest error, over the field at its frequency");
        // Asking for a far field has every frequency solved.
        try (Command fitted = new Command(barrier + "0}");
                Command earlier = new Command(barrier + "0}");
                Command solved = new Command(barrier + "1}\naccuracy: 1.0e-6")) {
            double seconds = Timed.once(fitted::launch).seconds();
            double before = baselineSeconds(earlier);
            List<Complex> found = fitted.scattered();
            List<Complex> exact = solved.launch().scattered();
            bench.line(
                    "| %.1f | %.1f | %.1f | %.0e |",
                    seconds,
                    before,
                    before / seconds,
                    IntStream.range(0, exact.size())
                            .mapToDouble(i -> found.get(i).minus(exact.get(i)).abs()
                                    / exact.get(i).abs())
                            .max()
                            .orElseThrow());
        }
    }
}
