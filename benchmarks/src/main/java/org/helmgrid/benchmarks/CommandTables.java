package org.helmgrid.benchmarks;

import java.io.IOException;
import java.util.Locale;

/** The parts that time whole commands. */
final class CommandTables {
    private static final String HEADER = "case | s | far field's error";

    private CommandTables() {}

    static void cold(Bench bench) throws IOException {
        Command.prepareLauncher();
        bench.table("Cold commands at accuracy 1e-8, without plots", HEADER);
        for (Case each : Case.compared(bench)) {
            row(bench, each, "accuracy: 1.0e-8");
        }
    }

    static void million(Bench bench) throws IOException {
        Command.prepareLauncher();
        int unknowns = 8 * bench.unknowns();
        bench.table(String.format(Locale.ROOT, "Cold command with %,d unknowns in a 4 GB heap", unknowns), HEADER);
        row(
                bench,
                new Case(Shape.SQUARE, 10.2),
                "mesh: {elements: " + unknowns
                        + "}\nsolver: {formulation: single-layer, tolerance: 1.0e-8, compression: 1.0e-6}");
    }

    private static void row(Bench bench, Case each, String settings) throws IOException {
        try (Command command =
                new Command(each.shape().problemFile() + "wavenumber: " + each.wavenumber() + "\n" + settings)) {
            double seconds = bench.time(2, command::launch).seconds();
            bench.line(
                    "| %s | %.2f | %.1e |",
                    each.label(), seconds, Bench.difference(command.farField(), each.reference(bench)));
        }
    }
}
