package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.DirectivityPicture;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** The curves of a loudspeaker or a room over a sweep. Those of the driven surfaces are for the first incident wave. */
final class Responses {
    /** The map of directivity. */
    static final String MAP = "directivity.png";

    /** The names of all its pictures. */
    static final List<String> PICTURES =
            List.of("response.png", "beamwidth.png", "power.png", "efficiency.png", "impedance.png", MAP);

    /** A map has fewer pixels across than this. */
    private static final int MOST_SLICES = 1000;

    private final Findings findings;
    private final StudySpec study;
    private final Optional<Beams> beams;

    Responses(Findings findings) {
        this.findings = findings;
        study = findings.study();
        beams = Beams.wanted(study) ? Optional.of(new Beams(findings, 0)) : Optional.empty();
    }

    /** Whether a study asks how loud it is, and not how much quieter its bodies make it. */
    static boolean wanted(StudySpec study) {
        return !study.laplace()
                && (study.scene().isDriven() || study.scene().enclosure().isPresent());
    }

    /** The charts by the names of their pictures. Some may have nothing to show. */
    Map<String, Chart> charts(Chart.Axis tones) {
        boolean driven = study.scene().isDriven();
        List<Chart.Trace> levels = new ArrayList<>(receivers());
        beams.ifPresent(beam -> levels.add(
                0,
                trace(
                        "far field at " + Numbers.brief(beam.axis()) + "°, referred to " + unitDistance(),
                        run -> beam.at(run.tone()).onAxis())));
        Map<String, Chart> charts = new LinkedHashMap<>();
        charts.put(
                "response.png",
                chart("Frequency response", tones, driven ? "dB re 20 µPa" : "dB re free field", levels));
        beams.ifPresent(beam ->
                charts.put("beamwidth.png", chart("Beamwidth at −6 dB", tones, "degrees", List.of(beamwidth(beam)))));
        if (driven) {
            charts.put(
                    "power.png",
                    chart(
                            "Radiated power",
                            tones,
                            "dB re 1 pW/m",
                            List.of(ofRadiation("power", radiation -> 10 * Math.log10(radiation.power() / 1e-12)))));
            charts.put(
                    "efficiency.png",
                    chart(
                            "Radiation efficiency",
                            tones,
                            "ratio",
                            List.of(ofRadiation("efficiency", Radiation::efficiency))));
            charts.put("impedance.png", chart("Radiation impedance", tones, "Pa·s/m", impedances()));
        }
        return charts;
    }

    /** The map of directivity, if there is a far field at more than one wavenumber. */
    Optional<Supplier<byte[]>> map(Chart.Axis tones) {
        List<Double> values = study.tones().values();
        if (beams.isEmpty() || values.stream().distinct().count() < 2) {
            return Optional.empty();
        }
        int stride = (values.size() - 1) / MOST_SLICES + 1;
        List<DirectivityPicture.Slice> slices = new ArrayList<>();
        for (int tone = 0; tone < values.size(); tone += stride) {
            Beams.Beam beam = beams.get().at(tone);
            slices.add(new DirectivityPicture.Slice(
                    values.get(tone), beams.get().offAxis(beam), -beam.clockwise(), beam.anticlockwise()));
        }
        return Optional.of(() -> DirectivityPicture.png(
                "Directivity about the axis at " + Numbers.brief(beams.get().axis()) + "°", tones, slices));
    }

    /** The headline results, each a label and a value. Of a sweep they are ranges. */
    List<List<String>> answers() {
        List<List<String>> lines = new ArrayList<>();
        boolean driven = study.scene().isDriven();
        if (driven) {
            lines.add(List.of(
                    "radiated power",
                    range(ofRadiation("", Radiation::power), value -> Numbers.rounded(value, 4) + " W/m")));
            lines.add(List.of(
                    "efficiency", range(ofRadiation("", Radiation::efficiency), value -> Numbers.rounded(value, 4))));
        }
        if (study.tones().size() == 1) {
            findings.run(0).flatMap(run -> run.radiation(0)).stream()
                    .flatMap(radiation -> radiation.parts().stream())
                    .limit(Charts.MAX_CURVES)
                    .forEach(part -> lines.add(List.of("impedance of " + part.name(), impedance(part.impedance()))));
        }
        beams.ifPresent(beam -> {
            lines.add(List.of(
                    "level at " + Numbers.brief(beam.axis()) + "° and " + unitDistance(),
                    range(trace("", run -> beam.at(run.tone()).onAxis()), value -> Overview.decibels(value, "dB"))));
            lines.add(List.of(
                    "beamwidth",
                    study.tones().size() == 1 && Double.isNaN(beam.at(0).width())
                            ? "needs output.far_field of " + Beams.stepsNeeded(study, 0) + " or more"
                            : range(beamwidth(beam), value -> Numbers.rounded(value, 3) + "°")));
        });
        for (Chart.Trace receiver : receivers()) {
            lines.add(List.of(
                    "level at " + receiver.label(),
                    range(receiver, value -> Overview.decibels(value, driven ? "dB" : "dB re free field"))));
        }
        return lines;
    }

    private String unitDistance() {
        return study.tones().hertz() ? "1 m" : "r = 1";
    }

    private static String impedance(Complex value) {
        return value.isFinite()
                ? Numbers.rounded(value.re(), 4) + (value.im() < 0 ? " - " : " + ")
                        + Numbers.rounded(Math.abs(value.im()), 4) + "i Pa·s/m"
                : Overview.NO_VALUE;
    }

    private String range(Chart.Trace curve, DoubleFunction<String> text) {
        List<Point> known = curve.points().stream()
                .filter(point -> !Double.isNaN(point.y()))
                .sorted(Comparator.comparingDouble(Point::y))
                .toList();
        if (known.isEmpty()) {
            return Overview.NO_VALUE;
        }
        if (study.tones().size() == 1) {
            return text.apply(known.get(0).y());
        }
        return Stream.of(known.get(0), known.get(known.size() - 1))
                .map(point -> text.apply(point.y()) + " at "
                        + study.tones().label(study.tones().values().indexOf(point.x())))
                .collect(Collectors.joining(" to ", "from ", ""));
    }

    /** A source of unit strength has no level of its own, so its response is relative to its free field. */
    private List<Chart.Trace> receivers() {
        int rows = Math.min(study.emitters().size() * study.scene().points().size(), Charts.MAX_CURVES - 1);
        List<Chart.Trace> curves = IntStream.range(0, rows)
                .mapToObj(row -> new Chart.Trace(Bands.receiver(study, row), new ArrayList<>()))
                .toList();
        for (ToneResult run : findings.runs()) {
            IntToDoubleFunction level = study.scene().isDriven() ? run::level : Energies.of(study, run)::relativeLevel;
            for (int row = 0; row < rows; row++) {
                curves.get(row)
                        .points()
                        .add(new Point(study.tones().values().get(run.tone()), level.applyAsDouble(row)));
            }
        }
        return curves;
    }

    private Chart.Trace beamwidth(Beams beam) {
        return trace(
                "about " + Numbers.brief(beam.axis()) + "°",
                run -> beam.at(run.tone()).width());
    }

    private List<Chart.Trace> impedances() {
        List<String> parts = findings.runs().iterator().next().parts();
        return IntStream.range(0, Math.min(parts.size(), Charts.MAX_CURVES / 2))
                .boxed()
                .flatMap(part -> Stream.of(
                        ofRadiation(
                                parts.get(part) + ": real",
                                radiation ->
                                        radiation.parts().get(part).impedance().re()),
                        ofRadiation(
                                parts.get(part) + ": imaginary",
                                radiation ->
                                        radiation.parts().get(part).impedance().im())))
                .toList();
    }

    private Chart.Trace ofRadiation(String label, ToDoubleFunction<Radiation> quantity) {
        return trace(label, run -> quantity.applyAsDouble(run.radiation(0).orElseThrow()));
    }

    private Chart.Trace trace(String label, ToDoubleFunction<ToneResult> quantity) {
        List<Point> points = new ArrayList<>();
        findings.runs()
                .forEach(run ->
                        points.add(new Point(study.tones().values().get(run.tone()), quantity.applyAsDouble(run))));
        return new Chart.Trace(label, points);
    }

    private static Chart chart(String title, Chart.Axis tones, String unit, List<Chart.Trace> curves) {
        return new Chart(title, tones, new Chart.Axis(unit, Chart.Scale.LINEAR), curves);
    }
}
