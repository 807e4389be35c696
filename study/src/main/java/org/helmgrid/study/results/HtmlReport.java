package org.helmgrid.study.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.RowCopies;
import org.helmgrid.study.plot.SampledField;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** Builds {@code report.html}: one page that holds its own pictures, data, style and script. */
final class HtmlReport {

    private final Findings findings;
    private final StudySpec study;
    private final Digest digest;
    private final Map<String, byte[]> pictures;
    private final HtmlPage page;

    HtmlReport(Findings findings, Digest digest, Map<String, byte[]> pictures) {
        this.findings = findings;
        this.study = findings.study();
        this.digest = digest;
        this.pictures = pictures;
        page = new HtmlPage(study, pictures, Overview.scope(study, findings.bodies()));
    }

    String page(Optional<DesignReport> search, String caption, Optional<SampledField> field, Map<String, Chart> charts)
            throws IOException {
        search.ifPresent(report -> report.tell(page));
        answer();
        if (pictures.containsKey("map.png")) {
            page.heading("Map");
            page.picture("map.png", "The insertion loss over the cross-section");
        }
        if (pictures.containsKey(Responses.MAP)) {
            page.heading("Directivity");
            page.picture(Responses.MAP, "The level by frequency and angle");
        }
        if (field.isPresent()) {
            page.heading(study.laplace() ? "Potential" : "Field at " + caption);
            if (study.laplace()) {
                page.picture("field.png", "The potential");
            } else {
                page.append(HtmlPage.resource("report-field.html"));
                page.picture("field_level.png", "The level of the total field");
            }
        }
        if (pictures.containsKey("far_field.png")) {
            page.heading("Far field");
            page.picture("far_field.png", "The polar pattern");
        }
        page.geometry(findings.bodies(), digest.notes());
        method();
        page.input();
        page.append("<script id=\"data\" type=\"application/json\">"
                + new ReportData(
                                field.map(shown -> RowCopies.of(
                                                findings.bodies(), study.scene().period(), shown.window()))
                                        .orElse(findings.bodies()),
                                Backdrop.of(study.scene()))
                        .json(field.filter(sampled -> !study.laplace()), charts)
                + "</script>\n<script>\n"
                + HtmlPage.resource("report.js") + "</script>\n");
        return page.text();
    }

    /** What was asked and what came out, with only that before it which could make it wrong. */
    private void answer() {
        if (!digest.worst().converged()) {
            page.status(false);
        }
        page.messages("bad", "Error: ", digest.errors());
        List<List<String>> answers = Overview.answers(findings);
        if (!answers.isEmpty()) {
            page.append("<div class=\"answer\">\n");
            page.table(List.of("result", "value"), answers.stream());
            page.append("</div>\n");
        }
        if (digest.worst().converged()) {
            page.status(true);
        }
        page.messages("warning", "Warning: ", digest.warnings());
        page.append("<div id=\"charts\"></div>\n");
    }

    private void method() {
        page.heading("How it was solved");
        page.table(
                List.of(study.tones().size() > 1 ? "worst of " + study.tones().size() + " solves" : "figure", "value"),
                Overview.figures(study, digest).stream());
        solves();
        page.append("<div id=\"convergence\"></div>\n");
    }

    private void solves() {
        if (study.tones().size() > 1) {
            page.append("<details><summary>Each solve</summary>\n");
            page.table(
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
            page.append("</details>\n");
        }
    }
}
