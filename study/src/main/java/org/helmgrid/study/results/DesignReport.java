package org.helmgrid.study.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.design.DesignStep;
import org.helmgrid.study.design.History;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.ProblemWriter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.CurvePictures;
import org.helmgrid.study.plot.OutlinePicture;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.text.Numbers;

/**
 * What a search adds to the results of its best design.
 *
 * @param study as it was asked, at the start
 * @param history the search
 * @param confirmed the fresh solve of the best design
 */
public record DesignReport(StudySpec study, History history, Findings confirmed) {
    /** What the terminal and the report say of every optimum. */
    public static final String LOCAL = "The optimum is local: another start may lead to a better one.";

    private static final String HISTORY = "history.csv";
    private static final String BEST = "best.yaml";
    private static final String SHAPES = "shapes.png";
    private static final String SPECTRA = "spectra.png";
    private static final String PROGRESS = "history.png";

    /** The names that a search may write. */
    public static List<String> names(StudySpec study) {
        return Stream.of(
                        ResultFiles.names(study),
                        List.of(HISTORY, BEST),
                        study.field().isPresent() ? List.of(SHAPES, SPECTRA, PROGRESS) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** A value of a study's objective with its unit. */
    public static String decibels(StudySpec study, double value) {
        return Double.isNaN(value) ? Overview.NO_VALUE : String.format(Locale.ROOT, "%.2f %s", value, unit(study));
    }

    private static String unit(StudySpec study) {
        return study.spectrum().isEmpty() ? "dB" : "dB(A)";
    }

    private Aim aim() {
        return history.aim();
    }

    /** The objective of the best design, by the fresh solve. */
    public double value() {
        return LevelSums.overall(confirmed, study.combined()).mean(aim().quantity());
    }

    /** How much better that is than the start, in dB. */
    public double gain() {
        return (aim().maximize() ? 1 : -1) * (value() - history.start().value());
    }

    /** The lines that the terminal and the report show, each a label and a value. */
    public List<List<String>> answers() {
        String objective = "mean " + aim().quantity().words();
        List<List<String>> lines = new ArrayList<>(List.of(
                List.of(
                        objective + " at the start",
                        decibels(study, history.start().value())),
                List.of(objective + " at the optimum", decibels(study, value()) + ", by a fresh solve"),
                List.of("gain", decibels(study, gain())),
                List.of(
                        "designs tried",
                        history.steps().size() + (invalid() > 0 ? ", of which " + invalid() + " invalid" : ""))));
        for (Aim.Bounds own : aim().bounds()) {
            double value = history.found().design().get(own.name());
            lines.add(List.of(
                    own.name(),
                    Numbers.brief(value) + ", from "
                            + Numbers.brief(history.start().design().get(own.name()))
                            + (value == own.lower()
                                    ? "; at its lower bound"
                                    : value == own.upper() ? "; at its upper bound" : "")));
        }
        return lines;
    }

    private long invalid() {
        return history.steps().stream().filter(step -> !step.isValid()).count();
    }

    /** What looks wrong in the search. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (history.ending() == History.Ending.BLOCKED) {
            warnings.add(
                    "the search ended beside designs that are invalid, so a better one may lie along their edge; choose bounds that keep clear of them. The last: "
                            + history.steps().stream()
                                    .filter(step -> !step.isValid())
                                    .reduce((a, b) -> b)
                                    .orElseThrow()
                                    .remark());
        }
        if (history.best() == 0 && history.ending() == History.Ending.LEVEL) {
            warnings.add(
                    "the start has no slope within the bounds, as happens by symmetry at the worst design too; try another start");
        }
        if (Math.abs(value() - history.found().value()) > aim().tolerance()) {
            warnings.add("the fresh solve gives " + decibels(study, value()) + " where the search had "
                    + decibels(study, history.found().value())
                    + ", so the accuracy is too coarse for optimize.tolerance; ask for a smaller accuracy");
        }
        long unsure = history.steps().stream()
                .filter(step -> step.isValid() && !step.remark().isEmpty())
                .count();
        if (unsure > 0) {
            warnings.add(Numbers.counted(unsure, "design") + " of the search missed the accuracy; see " + HISTORY);
        }
        return warnings;
    }

    /** Why the search fell short, if it did. */
    public List<String> errors() {
        return history.converged()
                ? List.of()
                : List.of("the search had found no optimum after "
                        + Numbers.counted(history.steps().size(), "design")
                        + "; raise optimize.max_steps, or go on from " + BEST);
    }

    /** Stages the history and the best problem. */
    void write(ResultFolder folder) {
        TableWriter.Source table = this::table;
        folder.write(HISTORY, table.csv());
        folder.write(
                BEST,
                out -> out.write(
                        ProblemWriter.text(confirmed.study(), folder.path()).getBytes(StandardCharsets.UTF_8)));
    }

    private void table(TableWriter.Target out) throws IOException {
        List<String> columns = Stream.of(List.of("step", "objective", "best"), aim().names(), List.of("remark"))
                .flatMap(List::stream)
                .toList();
        List<Double> best = bestSoFar();
        try (TableWriter writer = out.start(columns)) {
            for (int i = 0; i < best.size(); i++) {
                DesignStep step = history.steps().get(i);
                writer.number(i).number(step.value()).number(best.get(i));
                step.design().values().values().forEach(writer::number);
                writer.text(step.remark()).endRow();
            }
        }
    }

    private List<Double> bestSoFar() {
        List<Double> all = new ArrayList<>();
        double best = history.start().value();
        for (DesignStep step : history.steps()) {
            best = (aim().maximize() ? step.value() > best : step.value() < best) ? step.value() : best;
            all.add(best);
        }
        return all;
    }

    /** The pictures by their names, given the axis of the wavenumbers. */
    Map<String, Supplier<byte[]>> pictures(Chart.Axis tones) {
        Map<String, Problem> scenes = new LinkedHashMap<>();
        scenes.put("before", study.scene());
        scenes.put("after", confirmed.study().scene());
        String words = "Mean " + aim().quantity().words();
        Map<String, Supplier<byte[]>> pictures = new LinkedHashMap<>();
        pictures.put(
                SHAPES,
                () -> OutlinePicture.png(
                        "The shapes that changed", scenes, study.tones().hertz() ? "m" : ""));
        pictures.put(
                PROGRESS,
                () -> CurvePictures.lines(new Chart(
                        words + " during the search",
                        new Chart.Axis("step", Chart.Scale.WHOLE),
                        new Chart.Axis(unit(study), Chart.Scale.LINEAR),
                        List.of(
                                trace("best so far", i -> i, bestSoFar()),
                                trace(
                                        "each design",
                                        i -> i,
                                        history.steps().stream()
                                                .map(DesignStep::value)
                                                .toList())))));
        if (study.tones().size() > 1) {
            IntToDoubleFunction tone = study.tones().values()::get;
            List<Chart.Trace> curves = List.of(
                    trace("before", tone, history.start().spectrum()),
                    trace("after", tone, LevelSums.spectrum(confirmed, aim().quantity())));
            pictures.put(
                    SPECTRA,
                    () -> CurvePictures.lines(new Chart(
                            words + " by " + study.tones().noun(),
                            tones,
                            new Chart.Axis("dB", Chart.Scale.LINEAR),
                            curves)));
        }
        return pictures;
    }

    private static Chart.Trace trace(String label, IntToDoubleFunction x, List<Double> y) {
        return new Chart.Trace(
                label,
                IntStream.range(0, y.size())
                        .mapToObj(i -> new Point(x.applyAsDouble(i), y.get(i)))
                        .toList());
    }

    /** The report's first part. */
    void tell(HtmlPage page) {
        page.heading("Optimisation");
        page.append("<div class=\"answer\">\n");
        page.table(List.of("result", "value"), answers().stream());
        page.append("</div>\n");
        page.messages("note", "", List.of(LOCAL));
        page.picture(SHAPES, "The shapes before and after");
        page.picture(SPECTRA, "The spectra before and after");
        page.picture(PROGRESS, "The history of the search");
        page.heading("The best design");
    }
}
