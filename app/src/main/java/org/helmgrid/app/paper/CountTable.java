package org.helmgrid.app.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.study.results.Csv;
import org.helmgrid.study.text.Numbers;

/** One of the paper's tables, computed afresh. */
public final class CountTable {
    /** How many tables the paper has. */
    public static final int TABLES = 11;

    private static final int WIDTH = 9;

    private final List<PaperCell> cells;
    private final String[] counts;

    /** Solves every cell of the table with that number. */
    public CountTable(int number, Helmgrid solver, Workers workers) {
        cells = PaperCell.all().stream().filter(cell -> cell.table() == number).toList();
        counts = new String[cells.size()];
        workers.forEach(counts.length, i -> counts[i] = cells.get(i).count(solver));
    }

    /** Writes the tables as one CSV file, a cell to a row. */
    public static void write(List<CountTable> tables, OutputStream out) throws IOException {
        try (Csv csv = new Csv(
                out,
                Stream.concat(PaperCell.COLUMNS.stream(), Stream.of("iterations"))
                        .toList())) {
            for (CountTable table : tables) {
                for (int i = 0; i < table.counts.length; i++) {
                    table.cells.get(i).row().forEach(csv::text);
                    csv.text(table.counts[i]).endRow();
                }
            }
        }
    }

    /** The table as the paper lays it out: the finest mesh size h downwards and the coarsest H across. */
    public List<String> lines() {
        PaperCell first = cells.get(0);
        PaperShape obstacle = first.obstacle();
        List<Integer> columns = cells.stream()
                .map(PaperCell::coarseUnknowns)
                .distinct()
                .sorted(Comparator.comparingInt(coarse -> coarse == 0 ? Integer.MAX_VALUE : coarse))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add("Table " + first.table() + ": " + obstacle.label() + ", wavenumber "
                + Numbers.brief(first.wavenumber()) + ", "
                + (first.method() == PaperCell.Method.MULTIGRID ? "multigrid" : "GMRES with multigrid")
                + (first.postSmoothing() ? ", pre- and post-smoothing" : ", pre-smoothing only") + ", residual "
                + Numbers.brief(first.tolerance()));
        lines.add(line(
                "h",
                "unknowns",
                columns.stream().map(coarse -> coarse == 0 ? "none" : "H=" + obstacle.meshSize(coarse))));
        cells.stream()
                .map(PaperCell::unknowns)
                .distinct()
                .forEach(unknowns -> lines.add(line(
                        obstacle.meshSize(unknowns),
                        unknowns.toString(),
                        columns.stream().map(coarse -> entry(unknowns, coarse)))));
        return lines;
    }

    private String entry(int unknowns, int coarse) {
        for (int i = 0; i < counts.length; i++) {
            if (cells.get(i).unknowns() == unknowns && cells.get(i).coarseUnknowns() == coarse) {
                return counts[i] + " (" + cells.get(i).published() + ")";
            }
        }
        return "";
    }

    private static String line(String size, String unknowns, Stream<String> entries) {
        return Stream.concat(Stream.of(size, unknowns), entries)
                .map(text -> " ".repeat(Math.max(1, WIDTH - text.length())) + text)
                .collect(Collectors.joining())
                .stripTrailing();
    }
}
