package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.helmgrid.api.Workers;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.plot.ScenePictures;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.Output;

/** Decides which files a command writes, and stages them. */
public final class ResultFiles {
    /** The picture of the scene. */
    public static final String GEOMETRY = "geometry.png";

    private static final List<String> ILLUSTRATIONS = List.of(
            GEOMETRY,
            "field.png",
            "field_level.png",
            "field.vtk",
            "far_field.png",
            Charts.CONVERGENCE,
            "bands.png",
            "levels.png",
            "map.png",
            "insertion_loss.png",
            "target_strength.png",
            "cross_section.png",
            "monostatic.png",
            "report.html");

    private ResultFiles() {}

    /** The names that solving the study may write. */
    public static List<String> names(StudySpec study) {
        List<String> names = new ArrayList<>(List.of(ResultFolder.SUMMARY));
        Tables.wanted(study).forEach(output -> names.add(Tables.fileName(output)));
        names.addAll(BandTables.wanted(study).keySet());
        names.addAll(GradientTables.wanted(study).keySet());
        names.addAll(Beams.wanted(study) ? List.of(Beams.FILE) : List.of());
        names.addAll(study.field().isPresent() && Responses.wanted(study) ? Responses.PICTURES : List.of());
        names.addAll(study.field().isPresent() && RowPowers.wanted(study) ? RowPowers.PICTURES : List.of());
        names.addAll(study.field().isPresent() && study.diffusion() ? List.of(DiffusionBands.PICTURE) : List.of());
        names.addAll(study.field().isPresent() ? ILLUSTRATIONS : List.of());
        return names;
    }

    /**
     * Stages the results of a study with at least one run.
     * @param search that led to it, if one did
     * @param seconds how long the command has taken so far
     */
    public static void solved(
            Findings findings,
            Digest digest,
            Optional<DesignReport> search,
            ResultFolder folder,
            Workers workers,
            DoubleSupplier seconds) {
        search.ifPresent(report -> report.write(folder));
        StudySpec study = findings.study();
        tables(findings, workers).forEach((name, table) -> folder.write(name, table.csv()));
        study.field().ifPresent(view -> new Illustrations(findings, search, folder).write(view, digest, workers));
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, study)) {
                if (search.isPresent()) {
                    summary.optimized(search.get());
                }
                summary.solved(findings, digest, seconds.getAsDouble());
            }
        });
    }

    /** The tables of a study with at least one run, by the names of their files. */
    static Map<String, TableWriter.Source> tables(Findings findings, Workers workers) {
        StudySpec study = findings.study();
        Map<String, TableWriter.Source> tables = new LinkedHashMap<>();
        for (Output output : Tables.wanted(study)) {
            tables.put(Tables.fileName(output), out -> Tables.write(findings, output, workers, out));
        }
        BandTables.wanted(study)
                .forEach((name, table) -> tables.put(name, out -> table.write(new BandTables(findings), out)));
        GradientTables.wanted(study).forEach((name, table) -> tables.put(name, table.apply(findings)));
        if (Beams.wanted(study)) {
            tables.put(Beams.FILE, out -> Beams.write(findings, out));
        }
        return tables;
    }

    /** Stages what {@code check} found. */
    public static void checked(Inspection inspection, ResultFolder folder) {
        StudySpec study = inspection.study();
        if (Pictures.unavailable().isEmpty()) {
            ScenePictures scene = new ScenePictures(
                    inspection.preview().bodies(), study.scene(), study.tones().hertz() ? "m" : "");
            folder.write(GEOMETRY, out -> out.write(scene.geometry(study.name())));
        }
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, study)) {
                summary.checked(inspection);
            }
        });
    }
}
