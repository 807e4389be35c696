package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Diffraction;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** The charts and headlines of an endless row. */
final class RowPowers {
    /** The charts' names. */
    static final List<String> PICTURES =
            List.of("powers.png", "transmission_loss.png", "powers_by_direction.png", "orders.png");

    private static final List<String> SHARES = List.of("reflection", "transmission", "absorption");

    private final Findings findings;
    private final StudySpec study;

    RowPowers(Findings findings) {
        this.findings = findings;
        study = findings.study();
    }

    static boolean wanted(StudySpec study) {
        return study.scene().period().isPresent();
    }

    private boolean transmits() {
        return !Backdrop.of(study.scene()).halfPlane() && !study.scene().hasEndlessSurface();
    }

    private List<String> shares() {
        return SHARES.stream()
                .filter(share -> transmits() || !share.equals("transmission"))
                .toList();
    }

    Map<String, Chart> charts(Chart.Axis tones, ToneResult shown) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        Chart.Axis power = new Chart.Axis("share of the incident power", Chart.Scale.LINEAR);
        int waves = study.emitters().size();
        String caption = study.tones().label(shown.tone());
        if (study.tones().size() > 1) {
            charts.put(
                    PICTURES.get(0),
                    new Chart(
                            "Where the power goes",
                            tones,
                            power,
                            spread(Charts.MAX_CURVES / shares().size())
                                    .flatMap(incident -> shares().stream()
                                            .map(share -> spectrum(
                                                    share + (waves > 1 ? ", " + label(incident) : ""),
                                                    incident,
                                                    share)))
                                    .toList()));
        }
        if (study.tones().size() > 1 && transmits()) {
            charts.put(
                    PICTURES.get(1),
                    new Chart(
                            "Transmission loss",
                            tones,
                            new Chart.Axis("dB", Chart.Scale.LINEAR),
                            spread(Charts.MAX_CURVES)
                                    .map(incident -> spectrum(label(incident), incident, "transmission_loss_db"))
                                    .toList()));
        }
        if (waves > 2) {
            NumberTable table = shown.table(Output.POWERS);
            charts.put(
                    PICTURES.get(2),
                    new Chart(
                            "Where the power goes, " + caption,
                            new Chart.Axis("direction of travel (degrees)", Chart.Scale.LINEAR),
                            power,
                            shares().stream()
                                    .map(share -> new Chart.Trace(
                                            share,
                                            IntStream.range(0, waves)
                                                    .mapToObj(row -> new Point(
                                                            table.get(row, "direction_deg"), table.get(row, share)))
                                                    .toList()))
                                    .toList()));
        }
        List<Diffraction.Order> orders = shown.diffraction(0).orElseThrow().orders();
        if (orders.stream().anyMatch(wave -> wave.order() != 0)) {
            charts.put(
                    PICTURES.get(3),
                    new Chart(
                            "Orders, " + caption + ", " + label(0),
                            new Chart.Axis("order", Chart.Scale.WHOLE),
                            power,
                            orders.stream()
                                    .map(Diffraction.Order::side)
                                    .distinct()
                                    .map(side -> new Chart.Trace(
                                            side > 0 ? "going up" : "going down",
                                            orders.stream()
                                                    .filter(wave -> wave.side() == side)
                                                    .map(wave -> new Point(wave.order(), wave.efficiency()))
                                                    .toList()))
                                    .toList()));
        }
        return charts;
    }

    /** At most so many incident waves, from the first to the last. */
    private Stream<Integer> spread(int most) {
        int waves = study.emitters().size();
        int count = Math.min(most, waves);
        return IntStream.range(0, count).mapToObj(i -> count == 1 ? 0 : i * (waves - 1) / (count - 1));
    }

    private String label(int incident) {
        return IncidentWaves.label(study.scene(), incident);
    }

    private Chart.Trace spectrum(String label, int incident, String column) {
        List<Point> points = new ArrayList<>();
        findings.runs()
                .forEach(run -> points.add(new Point(
                        study.tones().values().get(run.tone()),
                        run.table(Output.POWERS).get(incident, column))));
        return new Chart.Trace(label, points);
    }

    /** For each of the first few directions: where the power goes, or in a sweep where the least passes, or else where the most is absorbed. */
    List<List<String>> answers() {
        return spread(Charts.MAX_CURVES)
                .map(incident -> {
                    int tone = IntStream.range(0, study.tones().size())
                            .filter(index -> !findings.failures().containsKey(index))
                            .boxed()
                            .min(Comparator.comparingDouble(index -> transmits()
                                    ? at(index, incident).transmission()
                                    : Math.min(1 - 1e-6, at(index, incident).reflection())))
                            .orElseThrow();
                    Diffraction row = at(tone, incident);
                    String powers = String.format(
                            Locale.ROOT,
                            "reflection %.4f, %sabsorption %.4f%s; %s",
                            row.reflection(),
                            transmits() ? String.format(Locale.ROOT, "transmission %.4f, ", row.transmission()) : "",
                            Math.rint(1e4 * row.absorption()) / 1e4 + 0.0,
                            transmits() ? ", transmission loss " + Overview.decibels(row.transmissionLoss(), "dB") : "",
                            Numbers.counted(row.orders().size(), "order"));
                    String where = study.tones().size() == 1
                            ? ""
                            : ", least " + (transmits() ? "transmission" : "reflection") + " at "
                                    + study.tones().label(tone);
                    return List.of(label(incident) + where, powers);
                })
                .toList();
    }

    private Diffraction at(int tone, int incident) {
        return findings.run(tone).orElseThrow().diffraction(incident).orElseThrow();
    }
}
