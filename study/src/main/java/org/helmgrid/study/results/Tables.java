package org.helmgrid.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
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
                    case CAPACITY, FIELD, ENERGIES -> false;
                })
                .toList();
    }

    static String fileName(Output output) {
        return output.name().toLowerCase(Locale.ROOT) + ".csv";
    }

    /** A column after an output's own, which is worked out as it is written and so needs no place in a checkpoint. */
    private record Extra(String name, Function<ToneResult, IntToDoubleFunction> cells) {}

    private static List<Extra> extras(StudySpec study, Output output) {
        if (output == Output.POINTS) {
            return List.of(
                    new Extra(
                            "z",
                            run -> row ->
                                    study.offsets().get(row % study.offsets().size())),
                    new Extra(
                            "relative_level_db",
                            run -> study.laplace() ? row -> Double.NaN : Energies.of(study, run)::relativeLevel));
        }
        return study.tones().hertz()
                ? List.of(new Extra(
                        "frequency_hz", run -> row -> study.tones().values().get(run.tone())))
                : List.of();
    }

    static void write(Findings findings, Output output, Workers workers, OutputStream out) throws IOException {
        boolean conductors = output == Output.CHARGES || output == Output.CAPACITANCE;
        List<Extra> extras = extras(findings.study(), output);
        List<String> columns = new ArrayList<>(conductors ? List.of() : List.of("wavenumber"));
        columns.addAll(output.columns());
        columns.addAll(
                conductors ? List.of("name") : extras.stream().map(Extra::name).toList());
        int width = output.columns().size();
        try (Csv file = new Csv(out, columns)) {
            for (ToneResult run : findings.runs()) {
                NumberTable table = run.table(output);
                List<IntToDoubleFunction> cells =
                        extras.stream().map(extra -> extra.cells().apply(run)).toList();
                file.rows(table.rows(), workers, (csv, row) -> {
                    if (!conductors) {
                        csv.number(run.wavenumber());
                    }
                    for (int column = 0; column < width; column++) {
                        csv.number(table.get(row, column));
                    }
                    cells.forEach(cell -> csv.number(cell.applyAsDouble(row)));
                    if (conductors) {
                        csv.text(findings.bodies()
                                .get((int) table.get(row, "body"))
                                .name());
                    }
                });
            }
        }
    }
}
