package org.helmgrid.study.results;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.FieldView;
import org.helmgrid.study.input.MapView;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.CurvePictures;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.plot.PolarPicture;
import org.helmgrid.study.plot.SampledField;
import org.helmgrid.study.plot.ScenePictures;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** Stages all that {@code output.plots} stands for: pictures, the VTK file and the report. Only this class loads the graphics. */
final class Illustrations {
    private final Findings findings;
    private final StudySpec study;
    private final Optional<DesignReport> search;
    private final ResultFolder folder;
    private final Map<String, Supplier<byte[]>> pictures = new LinkedHashMap<>();

    Illustrations(Findings findings, Optional<DesignReport> search, ResultFolder folder) {
        this.search = search;
        this.findings = findings;
        this.study = findings.study();
        this.folder = folder;
    }

    void write(FieldView view, Digest digest, Workers workers) {
        Optional<ToneResult> viewed = findings.run(view.tone());
        ToneResult shown = viewed.orElseGet(() -> findings.runs().iterator().next());
        String caption = study.tones().label(shown.tone()) + (shown.figures().converged() ? "" : " (NOT CONVERGED)");
        Optional<SampledField> field = viewed.map(run -> run.table(Output.FIELD))
                .filter(table -> table.rows() > 0)
                .map(table -> sample(view, table));
        Charts charts = new Charts(findings);
        Map<String, Chart> curves = charts.all(shown);
        List<Chart.Trace> pattern = charts.pattern(shown);

        ScenePictures scene = new ScenePictures(
                findings.bodies(), study.scene(), study.tones().hertz() ? "m" : "");
        pictures.put("geometry.png", () -> scene.geometry(study.name()));
        field.ifPresent(sampled -> {
            folder.write("field.vtk", out -> Vtk.write(view, shown.table(Output.FIELD), out));
            if (study.laplace()) {
                pictures.put(
                        "field.png",
                        () -> scene.potential(
                                "Potential" + (shown.figures().converged() ? "" : " (NOT CONVERGED)"), sampled));
            } else {
                pictures.put("field.png", () -> scene.realPart("Total field, " + caption, sampled));
                pictures.put("field_level.png", () -> scene.level("Level of the total field, " + caption, sampled));
            }
        });
        study.map()
                .filter(map -> !findings.map().isEmpty())
                .ifPresent(map -> pictures.put("map.png", () -> lossMap(scene, map)));
        if (!pattern.isEmpty()) {
            pictures.put(
                    "far_field.png",
                    () -> PolarPicture.png(
                            (study.scene().isDriven()
                                            ? "Far field in dB re 20 µPa at r = 1, "
                                            : "Far field 20 log|F| in dB, ")
                                    + caption,
                            pattern,
                            Backdrop.of(study.scene()).halfPlane()));
        }
        new Responses(findings).map(charts.toneAxis()).ifPresent(map -> pictures.put(Responses.MAP, map));
        search.ifPresent(report -> pictures.putAll(report.pictures(charts.toneAxis())));
        curves.forEach((name, chart) -> pictures.put(name, () -> CurvePictures.lines(chart)));
        Map<String, byte[]> drawn = Pictures.unavailable().isEmpty() ? draw(workers) : Map.of();
        HtmlReport report = new HtmlReport(findings, digest, drawn);
        folder.write(
                "report.html",
                out -> out.write(report.page(search, caption, field, curves).getBytes(StandardCharsets.UTF_8)));
    }

    private byte[] lossMap(ScenePictures scene, MapView map) {
        FieldView grid = map.grid();
        String range = map.band()
                .map(band -> "in the " + Numbers.brief(band.nominal()) + " Hz band")
                .orElse(study.spectrum().isEmpty() ? "over all bands" : "of the A-weighted level");
        return scene.loss(
                "Insertion loss " + range,
                new SampledField(
                        grid.window(),
                        grid.columns(),
                        grid.rows(),
                        i -> Complex.of(findings.map().get(i))));
    }

    private Map<String, byte[]> draw(Workers workers) {
        List<Map.Entry<String, Supplier<byte[]>>> jobs = List.copyOf(pictures.entrySet());
        Map<String, byte[]> drawn = new ConcurrentHashMap<>();
        workers.forEach(jobs.size(), i -> {
            byte[] png = jobs.get(i).getValue().get();
            folder.write(jobs.get(i).getKey(), out -> out.write(png));
            drawn.put(jobs.get(i).getKey(), png);
        });
        return drawn;
    }

    private static SampledField sample(FieldView view, NumberTable table) {
        return new SampledField(view.window(), view.columns(), view.rows(), row -> table.complex(row, "total"));
    }
}
