package org.helmgrid.study.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.Preview;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.design.History;
import org.helmgrid.study.design.SeriesMember;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/** Writes {@code summary.json}. A figure that is unknown or not finite is null. */
final class Summary implements AutoCloseable {
    private static final int FORMAT = 1;

    private final JsonGenerator json;
    private final StudySpec study;

    Summary(OutputStream out, StudySpec study) throws IOException {
        this.study = study;
        json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("problem", study.source().name());
    }

    void optimized(DesignReport report) throws IOException {
        History history = report.history();
        json.writeObjectFieldStart("optimization");
        json.writeStringField(
                history.aim().maximize() ? "maximize" : "minimize",
                history.aim().quantity().key());
        number("start", history.start().value());
        number("searched", history.found().value());
        number("confirmed", report.value());
        number("gain", report.gain());
        json.writeNumberField("steps", history.steps().size());
        json.writeStringField("ending", history.ending().name().toLowerCase(Locale.ROOT));
        json.writeEndObject();
    }

    void series(SeriesFiles series, double seconds) throws IOException {
        json.writeBooleanField("converged", series.converged());
        json.writeNumberField("designs", series.designs().size());
        number(
                "estimated_error",
                series.members().stream()
                        .mapToDouble(SeriesMember::estimatedError)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN));
        json.writeObjectFieldStart("seconds");
        number("total", seconds);
        json.writeEndObject();
        texts("errors", series.errors());
        texts("warnings", series.warnings());
    }

    private void parameters() throws IOException {
        if (!study.parameters().design().names().isEmpty()) {
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, Double> own :
                    study.parameters().design().values().entrySet()) {
                number(own.getKey(), own.getValue());
            }
            json.writeEndObject();
        }
    }

    void solved(Findings findings, Digest digest, double seconds) throws IOException {
        parameters();
        figures(digest.worst(), seconds);
        plugins(digest.plugins());
        texts("errors", digest.errors());
        scene(digest.warnings(), digest.notes(), findings.bodies());
        int waves = Math.max(1, study.scene().incidents().size());
        if (study.tones().size() == 1 && waves == 1) {
            tone(0);
            Optional<ToneResult> only = findings.run(0);
            if (only.isPresent()) {
                crossSections(only.get(), 0);
                radiation(only.get(), 0);
                powers(only.get(), 0);
                electrostatics(only.get());
            }
            return;
        }
        json.writeArrayFieldStart("runs");
        for (int tone = 0; tone < study.tones().size(); tone++) {
            runs(findings, tone, waves);
        }
        json.writeEndArray();
    }

    void searched(ModeStudy search, List<String> warnings, double seconds) throws IOException {
        ModeSet found = search.found();
        json.writeBooleanField("converged", found.converged());
        json.writeNumberField("modes", found.modes().size());
        json.writeNumberField("recount", found.recount());
        number("weyl_estimate", search.expected());
        number("im_from", found.imaginary().from());
        number("im_to", found.imaginary().to());
        json.writeNumberField("solves", found.solves());
        json.writeNumberField("unknowns", found.unknowns());
        number("estimated_error", ModeOverview.worstError(found));
        json.writeObjectFieldStart("seconds");
        number("total", seconds);
        json.writeEndObject();
        texts("errors", found.shortfall().stream().toList());
        scene(warnings, search.notes(), search.bodies());
    }

    void checked(Inspection inspection) throws IOException {
        Preview preview = inspection.preview();
        json.writeNumberField("least_solves", inspection.solves().getMin());
        json.writeNumberField("most_solves", inspection.solves().getMax());
        json.writeNumberField("unknowns", preview.unknowns());
        json.writeNumberField("estimated_bytes", preview.bytes());
        number("wavelengths", preview.wavelengths());
        scene(inspection.warnings(), inspection.notes(), preview.bodies());
    }

    private void runs(Findings findings, int tone, int waves) throws IOException {
        Optional<ToneResult> run = findings.run(tone);
        int planeWaves = 0;
        for (int incident = 0; incident < waves; incident++) {
            json.writeStartObject();
            tone(tone);
            json.writeNumberField("incident", incident);
            if (run.isPresent()) {
                figures(run.get().figures(), run.get().figures().totalSeconds());
                plugins(run.get().plugins());
                texts("warnings", run.get().warnings());
                radiation(run.get(), incident);
                powers(run.get(), incident);
                if (IncidentWaves.direction(study.scene().incidents().get(incident))
                        .isPresent()) {
                    crossSections(run.get(), planeWaves++);
                }
            } else {
                json.writeBooleanField("converged", false);
            }
            String error = run.map(ToneResult::shortfall)
                    .orElseGet(() -> Objects.requireNonNull(findings.failures().get(tone))
                            .message());
            if (!error.isEmpty()) {
                json.writeStringField("error", error);
            }
            json.writeEndObject();
        }
    }

    private void tone(int tone) throws IOException {
        number("wavenumber", study.problem(tone).wavenumber());
        if (study.tones().hertz()) {
            number("frequency", study.tones().values().get(tone));
        }
    }

    private void figures(Figures figures, double totalSeconds) throws IOException {
        json.writeBooleanField("converged", figures.converged());
        json.writeNumberField("unknowns", figures.unknowns());
        json.writeNumberField("iterations", figures.iterations());
        number("residual", figures.residual());
        number("estimated_error", figures.estimatedError());
        json.writeNumberField("operator_bytes", figures.operatorBytes());
        json.writeObjectFieldStart("seconds");
        number("assembly", figures.assemblySeconds());
        number("solve", figures.solveSeconds());
        number("total", totalSeconds);
        json.writeEndObject();
    }

    private void plugins(Map<String, String> plugins) throws IOException {
        json.writeObjectFieldStart("plugins");
        for (Map.Entry<String, String> plugin : plugins.entrySet()) {
            json.writeStringField(plugin.getKey(), plugin.getValue());
        }
        json.writeEndObject();
    }

    private void scene(List<String> warnings, List<String> notes, List<Body> bodies) throws IOException {
        texts("warnings", warnings);
        texts("notes", notes);
        json.writeArrayFieldStart("bodies");
        for (Body body : bodies) {
            json.writeStartObject();
            json.writeStringField("name", body.name());
            json.writeBooleanField("closed", body.closed());
            number("length", body.length());
            json.writeStringField("boundary", ConditionNotation.describe(body));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void crossSections(ToneResult run, int row) throws IOException {
        NumberTable table = run.table(Output.CROSS_SECTIONS);
        if (row < table.rows()) {
            json.writeObjectFieldStart("cross_sections");
            cells(table, row, List.of("scattering", "absorption", "extinction"));
            json.writeEndObject();
            cells(table, row, List.of("monostatic_target_strength_db"));
        }
    }

    private void radiation(ToneResult run, int incident) throws IOException {
        Optional<Radiation> radiation = run.radiation(incident);
        if (radiation.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("radiation");
        number("power", radiation.get().power());
        number("efficiency", radiation.get().efficiency());
        json.writeArrayFieldStart("parts");
        for (Radiation.Part part : radiation.get().parts()) {
            json.writeStartObject();
            json.writeStringField("name", part.name());
            number("impedance_re", part.impedance().re());
            number("impedance_im", part.impedance().im());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void powers(ToneResult run, int incident) throws IOException {
        if (run.table(Output.POWERS).rows() > 0) {
            cells(
                    run.table(Output.POWERS),
                    incident,
                    List.of("reflection", "transmission", "absorption", "transmission_loss_db"));
        }
    }

    private void electrostatics(ToneResult run) throws IOException {
        NumberTable charges = run.table(Output.CHARGES);
        if (charges.rows() == 0) {
            return;
        }
        cells(run.table(Output.CAPACITY), 0, Output.CAPACITY.columns());
        json.writeFieldName("charges");
        array(charges, "charge", 0, charges.rows());
        json.writeArrayFieldStart("capacitance");
        for (int body = 0; body < charges.rows(); body++) {
            array(run.table(Output.CAPACITANCE), "capacitance", body * charges.rows(), charges.rows());
        }
        json.writeEndArray();
    }

    private void cells(NumberTable table, int row, List<String> columns) throws IOException {
        for (String column : columns) {
            number(column, table.get(row, column));
        }
    }

    private void array(NumberTable table, String column, int firstRow, int rows) throws IOException {
        json.writeStartArray();
        for (int row = firstRow; row < firstRow + rows; row++) {
            number(table.get(row, column));
        }
        json.writeEndArray();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        number(value);
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    @Override
    public void close() throws IOException {
        try (json) {
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
