package org.helmgrid.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** Compares a sweep with its single solves, and follows its memory as the frequencies grow in number. */
final class SweepTables {
    private static final String BARRIER = """
            ground: hard
            scatterers:
              - polygon: [[-0.1, 0], [0.1, 0], [0.1, 2.9], [0.5, 2.9], [0.5, 3], [-0.5, 3], [-0.5, 2.9], [-0.1, 2.9]]
                boundary: hard
            incident: {point_source: {at: [-6, 0.3]}}
            accuracy: 1.0e-3
            output: {plots: false, points: [[5, 1.5], [20, 1.5]]}
            """;
    private static final long SAMPLING_NANOS = 100_000_000;

    private SweepTables() {}

    static void print(Bench bench) throws IOException {
        Command.prepareLauncher();
        bench.warmUp();
        List<Integer> frequencies = IntStream.rangeClosed(1, bench.small() ? 2 : 6)
                .mapToObj(i -> 250 * i)
                .toList();
        bench.table(
                "A barrier on the ground at " + frequencies + " Hz",
                "JVM | sweep s | sum of single solves s | ratio | difference of the far fields");
        compare(bench, "warm", frequencies, Command::call, 1);
        compare(bench, "cold command", frequencies, Command::launch, 0);
        bench.table(
                "Memory of a sweep from 400 to 500 Hz",
                "frequencies | largest live heap sampled, above that at the start, MiB");
        for (int count : bench.small() ? List.of(2, 8) : List.of(16, 64, 256)) {
            try (Command sweep = new Command(BARRIER + "frequency: {from: 400, to: 500, count: " + count + "}")) {
                bench.line("| %d | %.1f |", count, peakBytes(sweep) / Bench.MEBIBYTE);
            }
        }
    }

    private static void compare(
            Bench bench, String label, List<Integer> frequencies, UnaryOperator<Command> way, double budget)
            throws IOException {
        try (Command sweep = new Command(BARRIER + "frequency: " + frequencies)) {
            double together = bench.time(frequencies.size() * budget, () -> way.apply(sweep))
                    .seconds();
            double apart = 0;
            List<Complex> fields = new ArrayList<>();
            for (int frequency : frequencies) {
                try (Command single = new Command(BARRIER + "frequency: " + frequency)) {
                    apart += bench.time(budget, () -> way.apply(single)).seconds();
                    fields.addAll(single.farField());
                }
            }
            bench.line(
                    "| %s | %.2f | %.2f | %.2f | %.1e |",
                    label, together, apart, together / apart, Bench.difference(sweep.farField(), fields));
        }
    }

    private static long peakBytes(Command sweep) {
        long before = Bench.liveBytes();
        long peak = before;
        CompletableFuture<Command> running = CompletableFuture.supplyAsync(sweep::call);
        while (!running.isDone()) {
            LockSupport.parkNanos(SAMPLING_NANOS);
            peak = Math.max(peak, Bench.liveBytes());
        }
        running.join();
        return peak - before;
    }
}
