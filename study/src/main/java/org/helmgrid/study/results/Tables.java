package org.helmgrid.study.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;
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
                    case GRADIENT -> study.differentiates();
                    case BOUNDARY -> study.boundary();
                    case RADIATION, IMPEDANCE -> scene.isDriven();
                    case ORDERS, POWERS -> scene.period().isPresent();
                    case CROSS_SECTIONS ->
                        !scene.isDriven()
                                && scene.period().isEmpty()
                                && scene.incidents().stream()
                                        .anyMatch(wave ->
                                                IncidentWaves.direction(wave).isPresent());
                    case CHARGES, CAPACITANCE -> study.laplace();
                    case CAPACITY, FIELD, ENERGIES, FLAT_FAR_FIELD -> false;
                })
                .toList();
    }

    static String fileName(Output output) {
        return output.name().toLowerCase(Locale.ROOT) + ".csv";
    }

    /** A column after an output's own, which is worked out as it is written and so needs no place in a checkpoint. */
    private record Extra(String name, Function<ToneResult, ObjIntConsumer<TableWriter>> cells) {
        static Extra numbers(String name, Function<ToneResult, IntToDoubleFunction> values) {
            return new Extra(name, values.andThen(column -> (writer, row) -> writer.number(column.applyAsDouble(row))));
        }

        static Extra names(BiFunction<ToneResult, Integer, String> name) {
            return new Extra("name", run -> (writer, row) -> writer.text(name.apply(run, row)));
        }
    }

    private static List<Extra> extras(Findings findings, Output output) {
        StudySpec study = findings.study();
        if (output == Output.POINTS) {
            return List.of(
                    Extra.numbers(
                            "z",
                            run -> row ->
                                    study.offsets().get(row % study.offsets().size())),
                    Extra.numbers(
                            "relative_level_db",
                            run -> study.laplace() ? row -> Double.NaN : Energies.of(study, run)::relativeLevel),
                    Extra.numbers("level_db", run -> study.laplace() ? row -> Double.NaN : run::level));
        }
        List<Extra> extras = new ArrayList<>();
        if (study.tones().hertz()) {
            extras.add(Extra.numbers(
                    "frequency_hz", run -> row -> study.tones().values().get(run.tone())));
        }
        if (output == Output.FAR_FIELD && study.scene().isDriven()) {
            extras.add(Extra.numbers(
                    "level_db",
                    run -> row -> Radiation.level(Complex.of(run.table(output).get(row, "magnitude")))));
        } else if (output == Output.IMPEDANCE) {
            extras.add(Extra.names(
                    (run, row) -> run.parts().get((int) run.table(output).get(row, "part"))));
        } else if (output == Output.CHARGES || output == Output.CAPACITANCE) {
            extras.add(Extra.names((run, row) -> findings.bodies()
                    .get((int) run.table(output).get(row, "body"))
                    .name()));
        }
        return extras;
    }

    static void write(Findings findings, Output output, Workers workers, TableWriter.Target out) throws IOException {
        boolean conductors = output == Output.CHARGES || output == Output.CAPACITANCE;
        List<Extra> extras = extras(findings, output);
        List<String> columns = new ArrayList<>(conductors ? List.of() : List.of("wavenumber"));
        columns.addAll(output.columns());
        extras.forEach(extra -> columns.add(extra.name()));
        int width = output.columns().size();
        int named = output.columns().indexOf("parameter");
        List<String> parameters = findings.study().parameters().differentiated();
        try (TableWriter file = out.start(columns)) {
            for (ToneResult run : findings.runs()) {
                NumberTable table = run.table(output);
                List<ObjIntConsumer<TableWriter>> cells =
                        extras.stream().map(extra -> extra.cells().apply(run)).toList();
                file.rows(table.rows(), workers, (writer, row) -> {
                    if (!conductors) {
                        writer.number(run.wavenumber());
                    }
                    for (int column = 0; column < width; column++) {
                        if (column == named) {
                            writer.text(parameters.get((int) table.get(row, column)));
                        } else {
                            writer.number(table.get(row, column));
                        }
                    }
                    cells.forEach(cell -> cell.accept(writer, row));
                });
            }
        }
    }
}
