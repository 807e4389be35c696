package org.helmgrid.study.results;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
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

    String page(String caption, Optional<SampledField> field, Map<String, Chart> charts) throws IOException {
        answer();
        if (pictures.containsKey("map.png")) {
            heading("Map");
            picture("map.png", "The insertion loss over the cross-section");
        }
        if (pictures.containsKey(Responses.MAP)) {
            heading("Directivity");
            picture(Responses.MAP, "The level by frequency and angle");
        }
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
        geometry();
        method();
        input();
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n" + resource("report-head.html") + "<title>"
                + escape(study.name()) + " · Helmgrid</title>\n</head>\n<body>\n" + body
                + "<script id=\"data\" type=\"application/json\">"
                + new ReportData(findings.bodies(), Backdrop.of(study.scene()))
                        .json(field.filter(sampled -> !study.laplace()), charts)
                + "</script>\n<script>\n"
                + resource("report.js") + "</script>\n</body>\n</html>\n";
    }

    /** What was asked and what came out, with only that before it which could make it wrong. */
    private void answer() {
        body.append("<h1>" + escape(study.name()) + "</h1>\n<p>" + escape(Overview.scope(study, findings.bodies()))
                + "</p>\n");
        if (!digest.worst().converged()) {
            body.append("<p class=\"status bad\">Not converged: do not rely on these results</p>\n");
        }
        messages("bad", "Error: ", digest.errors());
        List<List<String>> answers = Overview.answers(findings);
        if (!answers.isEmpty()) {
            body.append("<div class=\"answer\">\n");
            table(List.of("result", "value"), answers.stream());
            body.append("</div>\n");
        }
        if (digest.worst().converged()) {
            body.append("<p class=\"status good\">Converged</p>\n");
        }
        messages("warning", "Warning: ", digest.warnings());
        body.append("<div id=\"charts\"></div>\n");
    }

    private void geometry() {
        heading("Geometry");
        picture(ResultFiles.GEOMETRY, "The scatterers, sources and receivers");
        table(
                List.of("body", "kind", "length", "condition"),
                findings.bodies().stream()
                        .map(part -> List.of(
                                part.name(),
                                Backdrop.of(study.scene()).kind(part, findings.bodies()),
                                Numbers.brief(part.length()),
                                ConditionNotation.describe(part))));
        messages("note", "Note: ", digest.notes());
    }

    private void method() {
        heading("How it was solved");
        table(
                List.of(study.tones().size() > 1 ? "worst of " + study.tones().size() + " solves" : "figure", "value"),
                Overview.figures(study, digest).stream());
        solves();
        body.append("<div id=\"convergence\"></div>\n");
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
