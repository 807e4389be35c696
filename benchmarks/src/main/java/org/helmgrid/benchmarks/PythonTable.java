package org.helmgrid.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.helmgrid.api.Complex;

/** Calls from Python against whole commands. It needs a {@code python3} with NumPy. */
final class PythonTable {
    private static final Case CIRCLE = new Case(Shape.CIRCLE, 10);

    private PythonTable() {}

    static void print(Bench bench) throws IOException {
        Command.prepareLauncher();
        int calls = bench.small() ? 20 : 200;
        bench.table(
                "Calls from Python against the command without plots: " + CIRCLE.label(),
                "accuracy | command s | first call s | tenth call s | median of " + calls
                        + " calls s | command over median | far field's error");
        for (double accuracy : new double[] {1e-4, 1e-8}) {
            double cold;
            try (Command command = new Command(
                    CIRCLE.shape().problemFile() + "wavenumber: " + CIRCLE.wavenumber() + "\naccuracy: " + accuracy)) {
                cold = bench.time(3, command::launch).seconds();
            }
            List<String> lines = python(accuracy, calls);
            List<Double> seconds =
                    lines.stream().limit(calls).map(Double::valueOf).toList();
            List<Complex> farField = lines.stream()
                    .skip(calls)
                    .map(line -> line.split(" ", -1))
                    .map(parts -> new Complex(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])))
                    .toList();
            double median = seconds.stream().sorted().toList().get(calls / 2);
            bench.line(
                    "| %.0e | %.2f | %.2f | %.3f | %.4f | %.0f | %.1e |",
                    accuracy,
                    cold,
                    seconds.get(0),
                    seconds.get(9),
                    median,
                    cold / median,
                    Bench.difference(farField, CIRCLE.reference(bench)));
        }
    }

    private static List<String> python(double accuracy, int calls) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                "python3",
                "benchmarks/warm_calls.py",
                String.valueOf(accuracy),
                String.valueOf(calls),
                String.valueOf(Bench.THREADS));
        builder.environment().put("PYTHONPATH", "python/src");
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("python3 ended with code " + process.exitValue());
        }
        return output.lines().toList();
    }
}
