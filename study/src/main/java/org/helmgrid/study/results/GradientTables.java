package org.helmgrid.study.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Findings;

/** The CSV files of the derivatives of sums over frequencies. */
final class GradientTables {
    private GradientTables() {}

    /** Those that a study has, by their names. */
    static Map<String, Function<Findings, TableWriter.Source>> wanted(StudySpec study) {
        Map<String, Function<Findings, TableWriter.Source>> tables = new LinkedHashMap<>();
        boolean weighted = study.differentiates() && !study.spectrum().isEmpty();
        if (study.differentiates() && Bands.wanted(study)) {
            tables.put("bands_gradient.csv", findings -> out -> bands(findings, out));
        }
        if (weighted) {
            tables.put("a_weighted_gradient.csv", findings -> out -> weighted(findings, false, out));
        }
        if (weighted && study.combined()) {
            tables.put("combined_a_weighted_gradient.csv", findings -> out -> weighted(findings, true, out));
        }
        return tables;
    }

    private static void bands(Findings findings, TableWriter.Target out) throws IOException {
        try (TableWriter writer =
                out.start(List.of("band_hz", "incident", "x", "y", "parameter", "level_db", "insertion_loss_db"))) {
            for (Band band : new Bands(findings).all()) {
                rows(
                        findings.study(),
                        LevelSums.ofBand(findings, band),
                        wave -> writer.number(band.nominal()).number(wave));
            }
        }
    }

    private static void weighted(Findings findings, boolean combined, TableWriter.Target out) throws IOException {
        List<String> columns = List.of("incident", "x", "y", "parameter", "level_dba", "insertion_loss_dba");
        try (TableWriter writer = out.start(columns.subList(combined ? 1 : 0, columns.size()))) {
            rows(
                    findings.study(),
                    LevelSums.overall(findings, combined),
                    wave -> combined ? writer : writer.number(wave));
        }
    }

    /** The opening writes the first cells of a row, given its incident wave. */
    private static void rows(StudySpec study, LevelSums sums, IntFunction<TableWriter> opening) throws IOException {
        List<Point> points = study.scene().points();
        List<String> names = study.parameters().differentiated();
        for (int row = 0; row < sums.rows(); row++) {
            Point at = points.get(row % points.size());
            for (int parameter = 0; parameter < names.size(); parameter++) {
                opening.apply(row / points.size())
                        .number(at.x())
                        .number(at.y())
                        .text(names.get(parameter))
                        .number(sums.derivative(Aim.Quantity.LEVEL, row, parameter))
                        .number(sums.derivative(Aim.Quantity.INSERTION_LOSS, row, parameter))
                        .endRow();
            }
        }
    }
}
