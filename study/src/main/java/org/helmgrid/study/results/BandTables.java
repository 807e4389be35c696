package org.helmgrid.study.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Findings;

/** The CSV files of sums over frequencies. */
final class BandTables {
    private final Findings findings;
    private final StudySpec study;

    BandTables(Findings findings) {
        this.findings = findings;
        study = findings.study();
    }

    /** Writes one of them. */
    interface Table {
        void write(BandTables tables, TableWriter.Target out) throws IOException;
    }

    /** Those that a study has, by their names. */
    static Map<String, Table> wanted(StudySpec study) {
        Map<String, Table> tables = new LinkedHashMap<>();
        boolean weighted = !study.spectrum().isEmpty();
        if (Bands.wanted(study)) {
            tables.put("bands.csv", BandTables::bands);
        }
        if (weighted) {
            tables.put("a_weighted.csv", BandTables::weighted);
        }
        if (study.combined()) {
            tables.put("combined.csv", BandTables::combined);
        }
        if (study.combined() && weighted) {
            tables.put("combined_a_weighted.csv", BandTables::combinedWeighted);
        }
        if (study.diffusion()) {
            tables.put(DiffusionBands.FILE, (own, out) -> new DiffusionBands(own.findings).write(out));
            tables.put(DiffusionBands.MEAN_FILE, (own, out) -> new DiffusionBands(own.findings).writeMean(out));
        }
        if (study.map().isPresent()) {
            tables.put("map.csv", BandTables::map);
        }
        return tables;
    }

    private void bands(TableWriter.Target out) throws IOException {
        Bands bands = new Bands(findings);
        try (TableWriter writer = out.start(List.of(
                "band_hz", "incident", "x", "y", "insertion_loss_db", "frequencies", "z", "relative_level_db"))) {
            for (Band band : bands.all()) {
                Energies sums = bands.energies(band);
                for (int row = 0; row < sums.rows(); row++) {
                    place(writer.number(band.nominal()).number(incident(row)), row)
                            .number(sums.insertionLoss(row))
                            .number(bands.tones(band).size())
                            .number(z(row))
                            .number(sums.relativeLevel(row))
                            .endRow();
                }
            }
        }
    }

    private void weighted(TableWriter.Target out) throws IOException {
        Energies sums = new Bands(findings).weighted();
        try (TableWriter writer =
                out.start(List.of("incident", "x", "y", "insertion_loss_dba", "z", "relative_level_dba"))) {
            for (int row = 0; row < sums.rows(); row++) {
                place(writer.number(incident(row)), row)
                        .number(sums.insertionLoss(row))
                        .number(z(row))
                        .number(sums.relativeLevel(row))
                        .endRow();
            }
        }
    }

    private void combined(TableWriter.Target out) throws IOException {
        Bands bands = new Bands(findings);
        try (TableWriter writer = out.start(List.of(
                "band_hz", "x", "y", "z", "level_db", "level_without_db", "insertion_loss_db", "relative_level_db"))) {
            for (Band band : bands.all()) {
                Energies sums = bands.combined(band);
                for (int row = 0; row < sums.rows(); row++) {
                    levels(writer.number(band.nominal()), sums, row);
                }
            }
        }
    }

    private void combinedWeighted(TableWriter.Target out) throws IOException {
        Energies sums = new Bands(findings).combined();
        try (TableWriter writer = out.start(
                List.of("x", "y", "z", "level_dba", "level_without_dba", "insertion_loss_dba", "relative_level_dba"))) {
            for (int row = 0; row < sums.rows(); row++) {
                levels(writer, sums, row);
            }
        }
    }

    private void map(TableWriter.Target out) throws IOException {
        List<Point> points = study.map().orElseThrow().grid().points();
        try (TableWriter writer = out.start(List.of("x", "y", "insertion_loss_db"))) {
            for (int i = 0; i < findings.map().size(); i++) {
                writer.number(points.get(i).x())
                        .number(points.get(i).y())
                        .number(findings.map().get(i))
                        .endRow();
            }
        }
    }

    private void levels(TableWriter writer, Energies sums, int row) throws IOException {
        place(writer, row)
                .number(z(row))
                .number(sums.level(row))
                .number(sums.levelWithout(row))
                .number(sums.insertionLoss(row))
                .number(sums.relativeLevel(row))
                .endRow();
    }

    private TableWriter place(TableWriter writer, int row) {
        Point point = study.scene().points().get(row % study.offsets().size());
        return writer.number(point.x()).number(point.y());
    }

    private int incident(int row) {
        return row / study.offsets().size();
    }

    private double z(int row) {
        return study.offsets().get(row % study.offsets().size());
    }
}
