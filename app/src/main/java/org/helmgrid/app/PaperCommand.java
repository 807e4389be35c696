package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.Session;
import org.helmgrid.app.paper.CountTable;
import org.helmgrid.app.paper.PaperFigures;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reruns the paper's experiments. */
@Command(
        name = "paper",
        description = "Recompute the tables and figures of the multigrid paper by Gemmrich, Gopalakrishnan and Nigam.")
final class PaperCommand implements Runnable {
    private static final String TABLES = "tables.csv";

    @Option(names = "--table", paramLabel = "N", description = "Only table N, from 1 to 11, and no figures.")
    private @Nullable Integer table;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for results (default: paper).")
    private Path out = Path.of("paper");

    private final Session session;

    PaperCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        if (table != null && (table < 1 || table > CountTable.TABLES)) {
            throw new InputException("--table must be from 1 to " + CountTable.TABLES + ", not " + table);
        }
        Console console = session.console();
        try (ResultFolder folder = ResultFolder.open(out)) {
            folder.reserve(
                    table != null
                            ? List.of(TABLES)
                            : Stream.concat(Stream.of(TABLES), PaperFigures.NAMES.stream())
                                    .toList(),
                    List.of());
            console.warnings(folder.warning().stream().toList());
            console.summary("Iterations here, with the published count in brackets; * is no convergence.");
            console.summary("");
            List<CountTable> tables = (table != null
                            ? IntStream.of(table)
                            : IntStream.rangeClosed(1, CountTable.TABLES))
                    .mapToObj(this::compute)
                    .toList();
            folder.write(TABLES, stream -> CountTable.write(tables, stream));
            if (table == null) {
                console.stage("drawing the figures");
                Pictures.unavailable()
                        .ifPresentOrElse(
                                why -> console.warnings(List.of(why)),
                                () -> PaperFigures.write(session.solver(), folder));
            }
            List<String> files = folder.publish();
            console.summary("Done in " + Numbers.duration(session.seconds()) + ". Results in " + folder.path() + ": "
                    + String.join(", ", files));
        }
    }

    private CountTable compute(int number) {
        session.console().stage("computing table " + number);
        CountTable counts = new CountTable(number, session.solver(), session.workers());
        counts.lines().forEach(session.console()::summary);
        session.console().summary("");
        return counts;
    }
}
