package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Preview;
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
        names.addAll(Beams.wanted(study) ? List.of(Beams.FILE) : List.of());
        names.addAll(study.field().isPresent() && Responses.wanted(study) ? Responses.PICTURES : List.of());
        names.addAll(study.field().isPresent() && RowPowers.wanted(study) ? RowPowers.PICTURES : List.of());
        names.addAll(study.field().isPresent() && study.diffusion() ? List.of(DiffusionBands.PICTURE) : List.of());
        names.addAll(study.field().isPresent() ? ILLUSTRATIONS : List.of());
        return names;
    }

    /**
     * Stages the results of a study with at least one run.
     *
     * @param seconds how long the command has taken so far
     */
    public static void solved(
            Findings findings, Digest digest, ResultFolder folder, Workers workers, DoubleSupplier seconds) {
        StudySpec study = findings.study();
        for (Output output : Tables.wanted(study)) {
            folder.write(Tables.fileName(output), out -> Tables.write(findings, output, workers, out));
        }
        BandTables.wanted(study)
                .forEach((name, table) -> folder.write(name, out -> table.write(new BandTables(findings), out)));
        if (Beams.wanted(study)) {
            folder.write(Beams.FILE, out -> Beams.write(findings, out));
        }
        study.field().ifPresent(view -> new Illustrations(findings, folder).write(view, digest, workers));
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, study)) {
                summary.solved(findings, digest, seconds.getAsDouble());
            }
        });
    }

    /** Stages what {@code check} found. */
    public static void checked(
            StudySpec study,
            Preview preview,
            IntSummaryStatistics solves,
            List<String> warnings,
            List<String> notes,
            ResultFolder folder) {
        if (Pictures.unavailable().isEmpty()) {
            ScenePictures scene = new ScenePictures(
                    preview.bodies(), study.scene(), study.tones().hertz() ? "m" : "");
            folder.write(GEOMETRY, out -> out.write(scene.geometry(study.name())));
        }
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, study)) {
                summary.checked(solves, preview, warnings, notes);
            }
        });
    }
}
