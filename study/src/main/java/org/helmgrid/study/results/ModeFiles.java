package org.helmgrid.study.results;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;

/** Stages the results of a search for resonances. */
public final class ModeFiles {
    static final String TABLE = "modes.csv";

    private ModeFiles() {}

    /** The names that it may write, but for the pictures of the fields, whose number is not known beforehand. */
    public static List<String> names(StudySpec study) {
        return study.field().isPresent()
                ? List.of(ResultFolder.SUMMARY, TABLE, ResultFiles.GEOMETRY, ModeReport.OVERVIEW, ModeReport.PAGE)
                : List.of(ResultFolder.SUMMARY, TABLE);
    }

    /**
     * Stages them all.
     *
     * @param seconds how long the work has taken so far
     */
    public static void write(
            ModeStudy search, List<String> warnings, ResultFolder folder, Workers workers, DoubleSupplier seconds) {
        folder.write(TABLE, table(search).csv());
        search.study().field().ifPresent(view -> new ModeReport(search, view, folder).write(warnings, workers));
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, search.study())) {
                summary.searched(search, warnings, seconds.getAsDouble());
            }
        });
    }

    static TableWriter.Source table(ModeStudy search) {
        return out -> {
            try (TableWriter writer =
                    out.start(List.of("re", "im", "frequency_hz", "q", "estimated_error", "multiplicity"))) {
                for (Mode mode : search.found().modes()) {
                    writer.number(mode.wavenumber().re())
                            .number(mode.wavenumber().im())
                            .number(mode.frequency())
                            .number(mode.q())
                            .number(mode.estimatedError())
                            .number(mode.multiplicity())
                            .endRow();
                }
            }
        };
    }
}
