package org.helmgrid.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Tones;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/** The CSV files that hold the rows of every run, one after another. */
final class Tables {
    private Tables() {}

    static List<Output> wanted(StudySpec study) {
        Problem scene = study.scene();
        return Stream.of(Output.values())
                .filter(output -> switch (output) {
                    case FAR_FIELD -> !scene.farFieldAngles().isEmpty();
                    case POINTS -> !scene.points().isEmpty();
                    case BOUNDARY -> study.boundary();
                    case CROSS_SECTIONS ->
                        scene.incidents().stream()
                                .anyMatch(wave -> IncidentWaves.direction(wave).isPresent());
                    case CHARGES, CAPACITANCE -> study.laplace();
                    case CAPACITY, FIELD -> false;
                })
                .toList();
    }

    static String fileName(Output output) {
        return output.name().toLowerCase(Locale.ROOT) + ".csv";
    }

    static void write(Findings findings, Output output, Workers workers, OutputStream out) throws IOException {
        Tones tones = findings.study().tones();
        boolean conductors = output == Output.CHARGES || output == Output.CAPACITANCE;
        boolean hertz = tones.hertz() && output != Output.POINTS;
        List<String> columns = new ArrayList<>(conductors ? List.of() : List.of("wavenumber"));
        columns.addAll(output.columns());
        columns.addAll(conductors ? List.of("name") : hertz ? List.of("frequency_hz") : List.of());
        int width = output.columns().size();
        try (Csv file = new Csv(out, columns)) {
            for (ToneResult run : findings.runs()) {
                NumberTable table = run.table(output);
                file.rows(table.rows(), workers, (csv, row) -> {
                    if (!conductors) {
                        csv.number(run.wavenumber());
                    }
                    for (int column = 0; column < width; column++) {
                        csv.number(table.get(row, column));
                    }
                    if (conductors) {
                        csv.text(findings.bodies()
                                .get((int) table.get(row, "body"))
                                .name());
                    } else if (hertz) {
                        csv.number(tones.values().get(run.tone()));
                    }
                });
            }
        }
    }
}
