package org.helmgrid.study.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;

/**
 * The tables and the summary of a command, for a program that wants no files.
 *
 * @param tables by the names of their files, without the extension
 * @param summary the text of {@code summary.json}
 */
public record ResultsInMemory(Map<String, List<ColumnWriter.Column>> tables, String summary) {

    private interface Entries {
        void addTo(Summary summary) throws IOException;
    }

    /** Those of a study with at least one run. */
    public static ResultsInMemory solved(Findings findings, Digest digest, Workers workers, double seconds)
            throws IOException {
        return of(
                findings.study(),
                ResultFiles.tables(findings, workers),
                summary -> summary.solved(findings, digest, seconds));
    }

    /** Those of a search for resonances. With {@code output.points} they have a further table, which costs a solve for each mode. */
    public static ResultsInMemory searched(ModeStudy search, List<String> warnings, double seconds) throws IOException {
        Map<String, TableWriter.Source> tables = new LinkedHashMap<>(Map.of(ModeFiles.TABLE, ModeFiles.table(search)));
        List<Point> points = search.study().scene().points();
        if (!points.isEmpty()) {
            tables.put("mode_fields", out -> fields(search.found(), points, out));
        }
        return of(search.study(), tables, summary -> summary.searched(search, warnings, seconds));
    }

    /** What {@code check} found. */
    public static ResultsInMemory checked(Inspection inspection) throws IOException {
        return of(inspection.study(), Map.of(), summary -> summary.checked(inspection));
    }

    private static void fields(ModeSet found, List<Point> points, TableWriter.Target out) throws IOException {
        try (TableWriter writer = out.start(List.of("mode", "x", "y", "re", "im"))) {
            for (int mode = 0; mode < found.modes().size(); mode++) {
                List<Complex> field = found.field(mode, points);
                for (int i = 0; i < points.size(); i++) {
                    writer.number(mode)
                            .number(points.get(i).x())
                            .number(points.get(i).y())
                            .number(field.get(i).re())
                            .number(field.get(i).im())
                            .endRow();
                }
            }
        }
    }

    private static ResultsInMemory of(StudySpec study, Map<String, TableWriter.Source> sources, Entries entries)
            throws IOException {
        Map<String, List<ColumnWriter.Column>> tables = new LinkedHashMap<>();
        for (Map.Entry<String, TableWriter.Source> table : sources.entrySet()) {
            tables.put(table.getKey().replace(".csv", ""), ColumnWriter.of(table.getValue()));
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Summary summary = new Summary(text, study)) {
            entries.addTo(summary);
        }
        return new ResultsInMemory(tables, text.toString(StandardCharsets.UTF_8));
    }
}
