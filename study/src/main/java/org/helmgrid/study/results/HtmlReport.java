package org.helmgrid.study.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.Palette;
import org.helmgrid.study.plot.PixelPaths;
import org.helmgrid.study.plot.SampledField;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;
import org.helmgrid.study.text.Packed;

/** Builds {@code report.html}: one page that holds its own pictures, data, style and script. */
final class HtmlReport {
    private static final int MAX_ROWS = 200;
    private static final int MAX_INPUT_CHARS = 100_000;

    private final Findings findings;
    private final StudySpec study;
    private final Digest digest;
    private final Map<String, byte[]> pictures;
    private final StringBuilder body = new StringBuilder();

    HtmlReport(Findings findings, Digest digest, Map<String, byte[]> pictures) {
        this.findings = findings;
        this.study = findings.study();
        this.digest = digest;
        this.pictures = pictures;
    }

    String page(String caption, Optional<SampledField> field, Collection<Chart> charts) throws IOException {
        overview();
        heading("Geometry");
        picture(ResultFiles.GEOMETRY, "The scatterers, sources and receivers");
        table(
                List.of("body", "kind", "length", "condition"),
                findings.bodies().stream()
                        .map(part -> List.of(
                                part.name(),
                                part.closed() ? "solid" : "screen",
                                Numbers.brief(part.length()),
                                ConditionNotation.describe(part))));
        if (field.isPresent()) {
            heading(study.laplace() ? "Potential" : "Field at " + caption);
            if (study.laplace()) {
                picture("field.png", "The potential");
            } else {
                body.append(resource("report-field.html"));
                picture("field_level.png", "The level of the total field");
            }
        }
        if (pictures.containsKey("far_field.png")) {
            heading("Far field");
            picture("far_field.png", "The polar pattern");
        }
        body.append("<div id=\"charts\"></div>\n");
        solves();
        input();
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n" + resource("report-head.html") + "<title>"
                + escape(study.name()) + " · Helmgrid</title>\n</head>\n<body>\n" + body
                + "<script id=\"data\" type=\"application/json\">"
                + data(field.filter(sampled -> !study.laplace()), charts) + "</script>\n<script>\n"
                + resource("report.js") + "</script>\n</body>\n</html>\n";
    }

    private void overview() {
        Figures worst = digest.worst();
        body.append("<h1>").append(escape(study.name())).append("</h1>\n");
        body.append(
                worst.converged()
                        ? "<p class=\"status good\">Converged</p>\n"
                        : "<p class=\"status bad\">Not converged: do not rely on these results</p>\n");
        messages("bad", "Error: ", digest.errors());
        messages("warning", "Warning: ", digest.warnings());
        messages("note", "Note: ", digest.notes());
        table(
                List.of(study.tones().size() > 1 ? "worst of " + study.tones().size() + " solves" : "figure", "value"),
                Overview.figures(study, digest).stream());
        List<List<String>> answers = Overview.answers(findings);
        if (!answers.isEmpty()) {
            table(List.of("result", "value"), answers.stream());
        }
    }

    private void solves() {
        if (study.tones().size() > 1) {
            body.append("<details><summary>Each solve</summary>\n");
            table(
                    List.of("at", "converged", "unknowns", "iterations", "residual", "estimated error"),
                    IntStream.range(0, study.tones().size()).mapToObj(tone -> {
                        Figures figures =
                                findings.run(tone).map(ToneResult::figures).orElse(Figures.FAILED);
                        return List.of(
                                study.tones().label(tone),
                                figures.converged() ? "yes" : "no",
                                Integer.toString(figures.unknowns()),
                                Integer.toString(figures.iterations()),
                                Numbers.rounded(figures.residual(), 2),
                                Numbers.rounded(figures.estimatedError(), 2));
                    }));
            body.append("</details>\n");
        }
    }

    private void input() {
        heading("Input");
        String text = study.source().text();
        body.append("<pre>")
                .append(escape(text.length() > MAX_INPUT_CHARS ? text.substring(0, MAX_INPUT_CHARS) + "\n..." : text))
                .append("</pre>\n");
        messages(
                "note",
                "On the command line: ",
                study.source().settings().stream()
                        .map(KeyChange::option)
                        .distinct()
                        .toList());
    }

    private void heading(String text) {
        body.append("<h2>").append(escape(text)).append("</h2>\n");
    }

    private void messages(String style, String prefix, List<String> messages) {
        messages.stream()
                .limit(MAX_ROWS)
                .forEach(message -> body.append("<p class=\"" + style + "\">" + prefix + escape(message) + "</p>\n"));
    }

    private void picture(String name, String description) {
        byte[] png = pictures.get(name);
        if (png != null) {
            body.append("<img alt=\"" + description + "\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png))
                    .append("\">\n");
        }
    }

    private void table(List<String> header, Stream<List<String>> rows) {
        body.append("<table>\n").append(row("th", header));
        List<List<String>> first = rows.limit(MAX_ROWS + 1).toList();
        first.stream().limit(MAX_ROWS).forEach(cells -> body.append(row("td", cells)));
        body.append(first.size() > MAX_ROWS ? row("td", List.of("summary.json has the rest")) : "")
                .append("</table>\n");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private String data(Optional<SampledField> field, Collection<Chart> charts) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            if (field.isPresent()) {
                json.writeFieldName("field");
                write(field.get(), json);
            }
            json.writeArrayFieldStart("charts");
            for (Chart chart : charts) {
                write(chart, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(SampledField field, JsonGenerator json) throws IOException {
        // Sixteen bits a part, with room for eight times the end of the colour scale; the lowest value marks no field.
        double step = 8 * field.amplitude() / Short.MAX_VALUE;
        ByteBuffer values = ByteBuffer.allocate(4 * field.columns() * field.rows());
        for (int i = 0; values.hasRemaining(); i++) {
            Complex value = field.at(i);
            double unit = Math.max(step, value.abs() / Short.MAX_VALUE);
            values.putShort(value.isFinite() ? (short) Math.round(value.re() / unit) : Short.MIN_VALUE)
                    .putShort((short) Math.round(value.im() / unit));
        }
        Window window = field.window();
        json.writeStartObject();
        json.writeNumberField("columns", field.columns());
        json.writeNumberField("rows", field.rows());
        json.writeNumberField("step", step);
        json.writeNumberField("amplitude", field.amplitude());
        json.writeFieldName("window");
        json.writeArray(new double[] {window.left(), window.bottom(), window.width(), window.height()}, 0, 4);
        json.writeBinaryField("values", values.array());
        json.writeFieldName("colours");
        json.writeArray(
                IntStream.range(0, 256)
                        .map(i -> Palette.DIVERGING.rgb(i / 255.0))
                        .toArray(),
                0,
                256);
        json.writeStringField(
                "solids",
                PixelPaths.svg(
                        findings.bodies().stream().filter(PixelPaths::solid).toList(), window));
        json.writeStringField(
                "lines",
                PixelPaths.svg(
                        findings.bodies().stream()
                                .filter(part -> !PixelPaths.solid(part))
                                .toList(),
                        window));
        json.writeEndObject();
    }

    private static void write(Chart chart, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", chart.title());
        json.writeStringField("xLabel", chart.x().label());
        json.writeStringField("xScale", chart.x().scale().name());
        json.writeStringField("yLabel", chart.y().label());
        json.writeStringField("yScale", chart.y().scale().name());
        json.writeArrayFieldStart("curves");
        for (int i = 0; i < chart.curves().size(); i++) {
            Chart.Trace curve = chart.curves().get(i);
            json.writeStartObject();
            json.writeStringField("label", curve.label());
            json.writeNumberField("colour", Palette.series(i));
            json.writeArrayFieldStart("points");
            for (Point point : chart.drawable(curve)) {
                json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        return Packed.text(HtmlReport.class.getResourceAsStream(name));
    }
}
