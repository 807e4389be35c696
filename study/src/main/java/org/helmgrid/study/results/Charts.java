package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** Gathers a study's curves: convergence, spectra, and target strength over direction. */
final class Charts {
    /** More curves than this cannot be told apart; the CSV files hold them all. */
    static final int MAX_CURVES = 8;

    /** The one chart that is about the solver and not about the answer. */
    static final String CONVERGENCE = "convergence.png";

    private final Findings findings;
    private final StudySpec study;
    private final Problem scene;

    Charts(Findings findings) {
        this.findings = findings;
        this.study = findings.study();
        this.scene = study.scene();
    }

    /** The charts that have something to show, by the name of their picture. */
    Map<String, Chart> all(ToneResult shown) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        if (RowPowers.wanted(study)) {
            charts.putAll(new RowPowers(findings).charts(toneAxis(), shown));
        }
        if (study.diffusion()) {
            charts.put(
                    DiffusionBands.PICTURE,
                    new DiffusionBands(findings).chart(toneAxis().scale()));
        }
        boolean losses = !Responses.wanted(study);
        if (!losses && study.tones().size() > 1) {
            charts.putAll(new Responses(findings).charts(toneAxis()));
        }
        if (losses && Bands.wanted(study)) {
            charts.put("bands.png", bands("Insertion loss", Energies::insertionLoss));
        }
        if (study.combined()) {
            charts.put("levels.png", bands("Unweighted level", Energies::level));
        }
        if (losses && study.tones().size() > 1) {
            charts.put(
                    "insertion_loss.png",
                    spectrum(
                            "Insertion loss",
                            "dB",
                            Output.POINTS,
                            "insertion_loss_db",
                            (table, row) -> Bands.receiver(study, row)));
            BiFunction<NumberTable, Integer, String> direction =
                    (table, row) -> "direction " + Numbers.brief(table.get(row, "direction_deg")) + "°";
            charts.put(
                    "target_strength.png",
                    spectrum(
                            "Monostatic target strength",
                            "dB",
                            Output.CROSS_SECTIONS,
                            "monostatic_target_strength_db",
                            direction));
            charts.put(
                    "cross_section.png",
                    spectrum("Scattering cross section", "length", Output.CROSS_SECTIONS, "scattering", direction));
        }
        if (shown.table(Output.CROSS_SECTIONS).rows() > 2) {
            charts.put("monostatic.png", monostatic(shown));
        }
        charts.put(CONVERGENCE, convergence());
        charts.values()
                .removeIf(chart -> chart.curves().stream()
                        .allMatch(curve -> chart.drawable(curve).isEmpty()));
        return charts;
    }

    private Chart convergence() {
        int count = study.tones().size();
        int shown = Math.min(count, MAX_CURVES);
        List<Chart.Trace> curves = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            findings.run(shown == 1 ? 0 : i * (count - 1) / (shown - 1))
                    .ifPresent(run -> curves.add(new Chart.Trace(
                            study.tones().label(run.tone()),
                            IntStream.range(0, run.history().size())
                                    .mapToObj(step ->
                                            new Point(step, run.history().get(step)))
                                    .toList())));
        }
        return new Chart(
                "Convergence",
                new Chart.Axis("iteration", Chart.Scale.WHOLE),
                new Chart.Axis("relative residual", Chart.Scale.DECADES),
                curves);
    }

    private Chart spectrum(
            String title, String unit, Output output, String column, BiFunction<NumberTable, Integer, String> label) {
        List<Chart.Trace> curves = new ArrayList<>();
        for (ToneResult run : findings.runs()) {
            NumberTable table = run.table(output);
            for (int row = 0; row < Math.min(table.rows(), MAX_CURVES); row++) {
                if (row == curves.size()) {
                    curves.add(new Chart.Trace(label.apply(table, row), new ArrayList<>()));
                }
                curves.get(row).points().add(new Point(study.tones().values().get(run.tone()), table.get(row, column)));
            }
        }
        return new Chart(title, toneAxis(), new Chart.Axis(unit, Chart.Scale.LINEAR), curves);
    }

    Chart.Axis toneAxis() {
        List<Double> values = study.tones().values();
        boolean wide = Collections.max(values) >= 8 * Collections.min(values);
        return new Chart.Axis(
                study.tones().hertz() ? "frequency (Hz)" : "wavenumber",
                wide ? Chart.Scale.OCTAVES : Chart.Scale.LINEAR);
    }

    /** A quantity over the bands: of all sources together if they have levels, and else of each. */
    private Chart bands(String title, ToDoubleBiFunction<Energies, Integer> quantity) {
        Bands bands = new Bands(findings);
        int rows = scene.points().size()
                * (study.combined() ? 1 : scene.incidents().size());
        List<Chart.Trace> curves = IntStream.range(0, Math.min(MAX_CURVES, rows))
                .mapToObj(row -> new Chart.Trace(
                        study.combined() ? Bands.place(study, row) : Bands.receiver(study, row), new ArrayList<>()))
                .toList();
        for (Band band : bands.all()) {
            Energies sums = study.combined() ? bands.combined(band) : bands.energies(band);
            for (int row = 0; row < curves.size(); row++) {
                curves.get(row).points().add(new Point(band.nominal(), quantity.applyAsDouble(sums, row)));
            }
        }
        return new Chart(
                title + " in " + study.tones().width().adjective() + " bands",
                new Chart.Axis("band (Hz)", toneAxis().scale()),
                new Chart.Axis("dB", Chart.Scale.LINEAR),
                curves);
    }

    private Chart monostatic(ToneResult run) {
        NumberTable table = run.table(Output.CROSS_SECTIONS);
        List<Point> points = IntStream.range(0, table.rows())
                .mapToObj(row ->
                        new Point(table.get(row, "direction_deg"), table.get(row, "monostatic_target_strength_db")))
                .toList();
        return new Chart(
                "Monostatic target strength by direction",
                new Chart.Axis("direction of travel (degrees)", Chart.Scale.LINEAR),
                new Chart.Axis("dB", Chart.Scale.LINEAR),
                List.of(new Chart.Trace(study.tones().label(run.tone()), points)));
    }

    /** 20·log₁₀|F| over the angle, for the first few incident waves; re 20 µPa if a surface is driven. */
    List<Chart.Trace> pattern(ToneResult run) {
        NumberTable table = run.table(Output.FAR_FIELD);
        int angles = scene.farFieldAngles().size();
        double reference = scene.isDriven() ? Radiation.level(Complex.ONE) : 0;
        List<Chart.Trace> curves = new ArrayList<>();
        for (int incident = 0;
                incident < Math.min(scene.incidents().size(), MAX_CURVES / 2) && angles > 0;
                incident++) {
            if (study.emitters().get(incident).spatial()) {
                continue;
            }
            curves.add(new Chart.Trace(
                    IncidentWaves.label(scene, incident),
                    IntStream.range(incident * angles, (incident + 1) * angles)
                            .mapToObj(row -> new Point(
                                    table.get(row, "angle_deg"),
                                    reference + 20 * Math.log10(table.get(row, "magnitude"))))
                            .toList()));
        }
        return curves;
    }
}
