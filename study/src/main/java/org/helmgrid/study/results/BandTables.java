package org.helmgrid.study.results;

import java.io.IOException;
import java.io.OutputStream;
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
        void write(BandTables tables, OutputStream out) throws IOException;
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

    private void bands(OutputStream out) throws IOException {
        Bands bands = new Bands(findings);
        try (Csv csv = new Csv(
                out,
                List.of(
                        "band_hz",
                        "incident",
                        "x",
                        "y",
                        "insertion_loss_db",
                        "frequencies",
                        "z",
                        "relative_level_db"))) {
            for (Band band : bands.all()) {
                Energies sums = bands.energies(band);
                for (int row = 0; row < sums.rows(); row++) {
                    place(csv.number(band.nominal()).number(incident(row)), row)
                            .number(sums.insertionLoss(row))
                            .number(bands.tones(band).size())
                            .number(z(row))
                            .number(sums.relativeLevel(row))
                            .endRow();
                }
            }
        }
    }

    private void weighted(OutputStream out) throws IOException {
        Energies sums = new Bands(findings).weighted();
        try (Csv csv = new Csv(out, List.of("incident", "x", "y", "insertion_loss_dba", "z", "relative_level_dba"))) {
            for (int row = 0; row < sums.rows(); row++) {
                place(csv.number(incident(row)), row)
                        .number(sums.insertionLoss(row))
                        .number(z(row))
                        .number(sums.relativeLevel(row))
                        .endRow();
            }
        }
    }

    private void combined(OutputStream out) throws IOException {
        Bands bands = new Bands(findings);
        try (Csv csv = new Csv(
                out,
                List.of(
                        "band_hz",
                        "x",
                        "y",
                        "z",
                        "level_db",
                        "level_without_db",
                        "insertion_loss_db",
                        "relative_level_db"))) {
            for (Band band : bands.all()) {
                Energies sums = bands.combined(band);
                for (int row = 0; row < sums.rows(); row++) {
                    levels(csv.number(band.nominal()), sums, row);
                }
            }
        }
    }

    private void combinedWeighted(OutputStream out) throws IOException {
        Energies sums = new Bands(findings).combined();
        try (Csv csv = new Csv(
                out,
                List.of("x", "y", "z", "level_dba", "level_without_dba", "insertion_loss_dba", "relative_level_dba"))) {
            for (int row = 0; row < sums.rows(); row++) {
                levels(csv, sums, row);
            }
        }
    }

    private void map(OutputStream out) throws IOException {
        List<Point> points = study.map().orElseThrow().grid().points();
        try (Csv csv = new Csv(out, List.of("x", "y", "insertion_loss_db"))) {
            for (int i = 0; i < findings.map().size(); i++) {
                csv.number(points.get(i).x())
                        .number(points.get(i).y())
                        .number(findings.map().get(i))
                        .endRow();
            }
        }
    }

    private void levels(Csv csv, Energies sums, int row) throws IOException {
        place(csv, row)
                .number(z(row))
                .number(sums.level(row))
                .number(sums.levelWithout(row))
                .number(sums.insertionLoss(row))
                .number(sums.relativeLevel(row))
                .endRow();
    }

    private Csv place(Csv csv, int row) {
        Point point = study.scene().points().get(row % study.offsets().size());
        return csv.number(point.x()).number(point.y());
    }

    private int incident(int row) {
        return row / study.offsets().size();
    }

    private double z(int row) {
        return study.offsets().get(row % study.offsets().size());
    }
}
