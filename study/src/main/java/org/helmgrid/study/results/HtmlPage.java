package org.helmgrid.study.results;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.text.Numbers;
import org.helmgrid.study.text.Packed;

/** A page about a study that holds its own pictures and style, built from the top down. */
final class HtmlPage {
    private static final int MAX_ROWS = 200;
    private static final int MAX_INPUT_CHARS = 100_000;

    private final StudySpec study;
    private final Map<String, byte[]> pictures;
    private final StringBuilder body = new StringBuilder();

    /** Starts with the study's name and a phrase on what was asked. A picture that is not among those given is left out. */
    HtmlPage(StudySpec study, Map<String, byte[]> pictures, String scope) {
        this.study = study;
        this.pictures = pictures;
        body.append("<h1>" + escape(study.name()) + "</h1>\n<p>" + escape(scope) + "</p>\n");
    }

    String text() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n" + resource("report-head.html") + "<title>"
                + escape(study.name()) + " · Helmgrid</title>\n</head>\n<body>\n" + body + "</body>\n</html>\n";
    }

    /** Adds markup as it is. */
    void append(String html) {
        body.append(html);
    }

    void status(boolean converged) {
        body.append(
                converged
                        ? "<p class=\"status good\">Converged</p>\n"
                        : "<p class=\"status bad\">Not converged: do not rely on these results</p>\n");
    }

    void geometry(List<Body> bodies, List<String> notes) {
        heading("Geometry");
        picture(ResultFiles.GEOMETRY, "The scatterers, sources and receivers");
        table(
                List.of("body", "kind", "length", "condition"),
                bodies.stream()
                        .map(part -> List.of(
                                part.name(),
                                Backdrop.of(study.scene()).kind(part, bodies),
                                Numbers.brief(part.length()),
                                ConditionNotation.describe(part))));
        messages("note", "Note: ", notes);
    }

    void input() {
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

    void heading(String text) {
        body.append("<h2>").append(escape(text)).append("</h2>\n");
    }

    void messages(String style, String prefix, List<String> messages) {
        messages.stream()
                .limit(MAX_ROWS)
                .forEach(message -> body.append("<p class=\"" + style + "\">" + prefix + escape(message) + "</p>\n"));
    }

    void picture(String name, String description) {
        byte[] png = pictures.get(name);
        if (png != null) {
            body.append("<img alt=\"" + description + "\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png))
                    .append("\">\n");
        }
    }

    void table(List<String> header, Stream<List<String>> rows) {
        table(header, rows, ResultFolder.SUMMARY);
    }

    /** A table whose rows beyond the first few hundred are left to a file. */
    void table(List<String> header, Stream<List<String>> rows, String file) {
        body.append("<table>\n").append(row("th", header));
        List<List<String>> first = rows.limit(MAX_ROWS + 1).toList();
        first.stream().limit(MAX_ROWS).forEach(cells -> body.append(row("td", cells)));
        body.append(first.size() > MAX_ROWS ? row("td", List.of(file + " has the rest")) : "")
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

    static String resource(String name) {
        return Packed.text(HtmlPage.class.getResourceAsStream(name));
    }
}
