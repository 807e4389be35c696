package org.helmgrid.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.helmgrid.api.internal.VectorSwitch;

/** Prints the named parts as Markdown tables. It runs in the repository's root, where the launcher is. */
public final class Runner {
    private static final String SMALL = "--small";
    private static final Map<String, Part> PARTS = new TreeMap<>(Map.ofEntries(
            Map.entry("hankel", OperatorTables::hankel),
            Map.entry("operators", OperatorTables::operators),
            Map.entry("growth", OperatorTables::growth),
            Map.entry("density", DensityTable::print),
            Map.entry("cells", AccuracyTables::cells),
            Map.entry("frequency", AccuracyTables::frequency),
            Map.entry("directions", AccuracyTables::directions),
            Map.entry("convergence", Convergence::print),
            Map.entry("iterations", KindTables::iterations),
            Map.entry("radiators", KindTables::radiators),
            Map.entry("rows", KindTables::rows),
            Map.entry("circles", LargeTables::circles),
            Map.entry("multipole", LargeTables::products),
            Map.entry("large", LargeTables::commands),
            Map.entry("spectrum", LargeTables::spectrum),
            Map.entry("cold", CommandTables::cold),
            Map.entry("million", CommandTables::million),
            Map.entry("gradient", GradientTable::print),
            Map.entry("python", PythonTable::print),
            Map.entry("modes", ModeTables::ell),
            Map.entry("drums", ModeTables::drums),
            Map.entry("resonances", ModeTables::campaign),
            Map.entry("outdoors", OutdoorTables::costs),
            Map.entry("spatial", OutdoorTables::campaign),
            Map.entry("sweep", SweepTables::print)));

    private interface Part {
        void print(Bench bench) throws IOException;
    }

    private Runner() {}

    /** Takes the parts' names and {@code --small}. A part that fails does not stop the rest, but sets the exit code. */
    public static void main(String[] arguments) {
        List<String> names =
                Stream.of(arguments).filter(name -> !name.equals(SMALL)).toList();
        if (names.isEmpty() || !PARTS.keySet().containsAll(names)) {
            System.err.println("usage: benchmarks/run [" + SMALL + "] PART..., with parts from " + PARTS.keySet());
            System.exit(2);
        }
        Bench bench =
                new Bench(new PrintWriter(System.out, true, StandardCharsets.UTF_8), names.size() < arguments.length);
        bench.line(
                "Java %s, %d threads on %d cores, heap %d MiB, vector instructions: %s",
                Runtime.version(),
                Bench.THREADS,
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20,
                VectorSwitch.unavailable().orElse("available"));
        int failures = 0;
        for (String name : names) {
            long start = System.nanoTime();
            try {
                Objects.requireNonNull(PARTS.get(name)).print(bench);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                bench.line("%nThe part %s FAILED: %s", name, e);
                failures++;
            }
            bench.line("%n<!-- %s took %.0f s -->", name, (System.nanoTime() - start) / 1e9);
        }
        System.exit(failures == 0 ? 0 : 1);
    }
}
