package org.helmgrid.study.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.design.SeriesMember;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.Parametrisation;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.CurvePictures;
import org.helmgrid.study.plot.OutlinePicture;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/**
 * The results of a series of designs: each table of a single design with the rows of all, and the headline figures against the
 * parameters.
 *
 * @param study as it was asked
 * @param designs the values of the series, for each member
 * @param members without their tables
 */
public record SeriesFiles(StudySpec study, List<Design> designs, List<SeriesMember> members) {
    private static final String TABLE = "series.csv";
    private static final String PLOT = "series.png";
    private static final String SHAPES = "shapes.png";
    private static final String REPORT = "report.html";
    private static final int MOST_CURVES = 8;

    /** The columns whose means stand for a design, where it has them. */
    private static final List<Map.Entry<Output, String>> HEADLINES = List.of(
            Map.entry(Output.POWERS, "absorption"),
            Map.entry(Output.POWERS, "reflection"),
            Map.entry(Output.POWERS, "transmission"),
            Map.entry(Output.RADIATION, "power"),
            Map.entry(Output.RADIATION, "efficiency"),
            Map.entry(Output.CROSS_SECTIONS, "scattering"),
            Map.entry(Output.CROSS_SECTIONS, "monostatic_target_strength_db"),
            Map.entry(Output.CAPACITY, "logarithmic_capacity"),
            Map.entry(Output.FAR_FIELD, "magnitude"));

    /** The names that a series may write. */
    public static List<String> names(StudySpec study) {
        return Stream.of(
                        ResultFiles.names(study).stream()
                                .filter(name -> name.endsWith(".csv"))
                                .toList(),
                        List.of(TABLE, ResultFolder.SUMMARY),
                        study.field().isPresent() ? List.of(PLOT, SHAPES, REPORT) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** What is kept of one design's study, which has some result. */
    public static SeriesMember member(Design design, Findings findings, Digest digest, int exitCode, Workers workers) {
        String names = design.names().stream().map(name -> ",parameter_" + name).collect(Collectors.joining());
        String values = design.values().values().stream()
                .map(value -> "," + Numbers.exact(value))
                .collect(Collectors.joining());
        Map<String, String> tables = new LinkedHashMap<>();
        ResultFiles.tables(findings, workers).forEach((name, table) -> tables.put(name, widened(table, names, values)));
        return new SeriesMember(
                exitCode,
                digest.worst().estimatedError(),
                figures(findings),
                tables,
                digest.warnings(),
                digest.errors());
    }

    /** A table as CSV, with further cells in its header and in each row. */
    private static String widened(TableWriter.Source table, String header, String cells) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            table.csv().writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        String end = header;
        for (char c : bytes.toString(StandardCharsets.UTF_8).toCharArray()) {
            quoted ^= c == '"';
            if (c == '\n' && !quoted) {
                text.append(end);
                end = cells;
            }
            text.append(c);
        }
        return text.toString();
    }

    private static Map<String, Double> figures(Findings findings) {
        StudySpec study = findings.study();
        Map<String, Double> figures = new LinkedHashMap<>();
        if (!study.scene().points().isEmpty() && !study.laplace()) {
            LevelSums sums = LevelSums.overall(findings, study.combined());
            String unit = study.spectrum().isEmpty() ? "_db" : "_dba";
            if (!study.scene().isDriven() && study.scene().enclosure().isEmpty()) {
                figures.put(Aim.Quantity.INSERTION_LOSS.key() + unit, sums.mean(Aim.Quantity.INSERTION_LOSS));
            }
            figures.put(Aim.Quantity.LEVEL.key() + unit, sums.mean(Aim.Quantity.LEVEL));
        }
        Map<Map.Entry<Output, String>, DoubleSummaryStatistics> means = new LinkedHashMap<>();
        for (ToneResult run : findings.runs()) {
            for (Map.Entry<Output, String> column : HEADLINES) {
                NumberTable table = run.table(column.getKey());
                IntStream.range(0, table.rows())
                        .forEach(row -> means.computeIfAbsent(column, key -> new DoubleSummaryStatistics())
                                .accept(table.get(row, column.getValue())));
            }
        }
        means.forEach((column, mean) -> figures.put(
                column.getKey() == Output.FAR_FIELD ? "far_field_magnitude" : column.getValue(),
                findings.failures().isEmpty() ? mean.getAverage() : Double.NaN));
        return figures;
    }

    /** Whether every design converged. */
    public boolean converged() {
        return members.stream().allMatch(SeriesMember::converged);
    }

    /** The command's exit code. */
    public int exitCode() {
        return members.stream()
                .mapToInt(SeriesMember::exitCode)
                .filter(code -> code > 0)
                .min()
                .orElse(0);
    }

    /** Each once, with its first design unless all have it. */
    public List<String> warnings() {
        return messages(SeriesMember::warnings);
    }

    /** Likewise about the designs that failed or fell short. */
    public List<String> errors() {
        return messages(SeriesMember::errors);
    }

    private List<String> messages(Function<SeriesMember, List<String>> kind) {
        Map<String, List<Design>> where = new LinkedHashMap<>();
        IntStream.range(0, members.size())
                .forEach(i -> kind.apply(members.get(i))
                        .forEach(message -> where.computeIfAbsent(message, key -> new ArrayList<>())
                                .add(designs.get(i))));
        return where.entrySet().stream()
                .map(own -> own.getValue().size() >= designs.size()
                        ? own.getKey()
                        : "for " + Parametrisation.describe(own.getValue().get(0))
                                + (own.getValue().size() > 1
                                        ? " and " + (own.getValue().size() - 1) + " more"
                                        : "") + ": " + own.getKey())
                .toList();
    }

    /** The names of the headline figures that some design has a value of. */
    private List<String> figures() {
        return members.stream()
                .flatMap(member -> member.figures().entrySet().stream())
                .filter(figure -> !figure.getValue().isNaN())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    private List<String> columns() {
        return Stream.concat(designs.get(0).names().stream(), figures().stream())
                .toList();
    }

    private List<Double> row(int member, List<String> figures) {
        return Stream.concat(
                        designs.get(member).values().values().stream(),
                        figures.stream()
                                .map(name -> members.get(member).figures().getOrDefault(name, Double.NaN)))
                .toList();
    }

    /** The table for people, whose first row is its header. */
    public List<List<String>> rows() {
        List<String> figures = figures();
        return Stream.concat(
                        Stream.of(columns()),
                        IntStream.range(0, members.size())
                                .mapToObj(i -> row(i, figures).stream()
                                        .map(value -> value.isNaN() ? Overview.NO_VALUE : Numbers.brief(value))
                                        .toList()))
                .toList();
    }

    /** What was asked, in a phrase. */
    public String scope() {
        return Numbers.counted(designs.size(), "design") + " in "
                + String.join(" and ", designs.get(0).names());
    }

    /** Stages the files, given each whole member by its index. */
    public void write(IntFunction<SeriesMember> whole, ResultFolder folder, DoubleSupplier seconds) {
        for (String name : names(study).stream()
                .filter(own -> own.endsWith(".csv") && !own.equals(TABLE))
                .toList()) {
            folder.write(name, out -> {
                boolean headed = false;
                for (int i = 0; i < members.size(); i++) {
                    String text = whole.apply(i).tables().getOrDefault(name, "");
                    out.write(
                            text.substring(headed ? text.indexOf('\n') + 1 : 0).getBytes(StandardCharsets.UTF_8));
                    headed |= !text.isEmpty();
                }
            });
        }
        TableWriter.Source table = this::table;
        folder.write(TABLE, table.csv());
        if (study.field().isPresent()) {
            Map<String, byte[]> pictures = Pictures.unavailable().isEmpty() ? pictures() : Map.of();
            pictures.forEach((name, png) -> folder.write(name, out -> out.write(png)));
            folder.write(REPORT, out -> out.write(report(pictures).getBytes(StandardCharsets.UTF_8)));
        }
        folder.write(ResultFolder.SUMMARY, out -> {
            try (Summary summary = new Summary(out, study)) {
                summary.series(this, seconds.getAsDouble());
            }
        });
    }

    private void table(TableWriter.Target out) throws IOException {
        List<String> figures = figures();
        try (TableWriter writer = out.start(Stream.concat(columns().stream(), Stream.of("converged", "estimated_error"))
                .toList())) {
            for (int i = 0; i < members.size(); i++) {
                row(i, figures).forEach(writer::number);
                writer.number(members.get(i).converged() ? 1 : 0)
                        .number(members.get(i).estimatedError())
                        .endRow();
            }
        }
    }

    private Map<String, byte[]> pictures() {
        Map<String, byte[]> pictures = new LinkedHashMap<>();
        figures().stream().findFirst().ifPresent(figure -> pictures.put(PLOT, CurvePictures.lines(chart(figure))));
        List<Design> solved = IntStream.range(0, members.size())
                .filter(i -> !members.get(i).figures().isEmpty())
                .mapToObj(designs::get)
                .toList();
        Map<String, Problem> scenes = new LinkedHashMap<>();
        spread(solved, MOST_CURVES / 2)
                .forEach(design -> scenes.put(
                        Parametrisation.describe(design),
                        study.parameters().at(design, List.of()).scene()));
        if (!scenes.isEmpty()) {
            pictures.put(
                    SHAPES,
                    OutlinePicture.png(
                            "The shapes that change", scenes, study.tones().hertz() ? "m" : ""));
        }
        return pictures;
    }

    /** A figure against the longest series, with a curve for each value of the others. */
    private Chart chart(String figure) {
        Map<String, List<Double>> series = study.parameters().series();
        String along = Collections.max(
                        series.entrySet(),
                        Comparator.comparingInt(own -> own.getValue().size()))
                .getKey();
        Map<String, List<Point>> curves = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Map<String, Double> others = new LinkedHashMap<>(designs.get(i).values());
            others.remove(along);
            curves.computeIfAbsent(
                            others.isEmpty() ? "mean" : Parametrisation.describe(Design.of(others)),
                            key -> new ArrayList<>())
                    .add(new Point(
                            designs.get(i).get(along), members.get(i).figures().getOrDefault(figure, Double.NaN)));
        }
        String label = figure.replaceFirst("_dba$", " in dB(A)")
                .replaceFirst("_db$", " in dB")
                .replace('_', ' ');
        return new Chart(
                "Mean " + label + " by " + along,
                new Chart.Axis(along, Chart.Scale.LINEAR),
                new Chart.Axis(label, Chart.Scale.LINEAR),
                spread(List.copyOf(curves.entrySet()), MOST_CURVES).stream()
                        .map(curve -> new Chart.Trace(curve.getKey(), curve.getValue()))
                        .toList());
    }

    /** At most so many, evenly from the first to the last. */
    private static <T> List<T> spread(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
                        .toList();
    }

    private String report(Map<String, byte[]> pictures) {
        HtmlPage page = new HtmlPage(study, pictures, scope());
        page.status(converged());
        page.messages("bad", "Error: ", errors());
        page.messages("warning", "Warning: ", warnings());
        page.picture(PLOT, "The first result against the parameter");
        List<List<String>> rows = rows();
        page.table(rows.get(0), rows.stream().skip(1), TABLE);
        page.picture(SHAPES, "The shapes of some designs");
        page.input();
        return page.text();
    }
}
