package org.helmgrid.study.results;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** A panel's diffusion and scattering coefficients by band, from the far field at the angles from 0 to 180 degrees. */
public final class DiffusionBands {
    /** The tables' names. */
    static final String FILE = "diffusion.csv";

    static final String MEAN_FILE = "diffusion_mean.csv";

    /** The chart's name. */
    static final String PICTURE = "diffusion.png";

    private final Findings findings;
    private final StudySpec study;

    /**
     * The coefficients in one band. All are NaN if one of its frequencies failed.
     *
     * @param diffusion d, by the autocorrelation of the energies
     * @param flat d of the flat panel
     * @param scattering the share of the energy that does not correlate with the flat panel's field
     */
    public record Coefficients(double diffusion, double flat, double scattering) {
        /** The share of the way from the flat panel's d to 1. A panel that does worse has 0. */
        public double normalised() {
            return Math.max(0, (diffusion - flat) / (1 - flat));
        }
    }

    /** For a study that asks for them. */
    public DiffusionBands(Findings findings) {
        this.findings = findings;
        study = findings.study();
    }

    /** For each band's nominal frequency, those of each incident wave. */
    public SortedMap<Double, List<Coefficients>> all() {
        SortedMap<Double, List<Coefficients>> bands = new TreeMap<>();
        study.tones().bands().forEach((band, tones) -> {
            List<ToneResult> runs =
                    tones.stream().flatMap(tone -> findings.run(tone).stream()).toList();
            bands.put(
                    band.nominal(),
                    IntStream.range(0, study.emitters().size())
                            .mapToObj(incident -> runs.size() < tones.size()
                                    ? new Coefficients(Double.NaN, Double.NaN, Double.NaN)
                                    : of(runs, incident))
                            .toList());
        });
        return bands;
    }

    private Coefficients of(List<ToneResult> runs, int incident) {
        int angles = study.scene().farFieldAngles().size();
        double[] energies = new double[angles / 2 + 1];
        double[] flatEnergies = new double[energies.length];
        double specular = 0;
        for (ToneResult run : runs) {
            Complex correlation = Complex.ZERO;
            double flatSum = 0;
            for (int i = 0, row = incident * angles; i < energies.length; i++, row++) {
                Complex own = new Complex(
                        run.table(Output.FAR_FIELD).get(row, "re"),
                        run.table(Output.FAR_FIELD).get(row, "im"));
                Complex flat = run.table(Output.FLAT_FAR_FIELD).complex(row, "flat");
                energies[i] += Math.pow(own.abs(), 2);
                flatEnergies[i] += Math.pow(flat.abs(), 2);
                flatSum += Math.pow(flat.abs(), 2);
                correlation = correlation.plus(own.times(flat.conjugate()));
            }
            specular += Math.pow(correlation.abs(), 2) / flatSum;
        }
        return new Coefficients(
                diffusion(energies),
                diffusion(flatEnergies),
                Math.max(0, 1 - specular / Arrays.stream(energies).sum()));
    }

    private static double diffusion(double[] energies) {
        double squares = Arrays.stream(energies).map(energy -> energy * energy).sum();
        return (Math.pow(Arrays.stream(energies).sum(), 2) - squares) / ((energies.length - 1) * squares);
    }

    /** Over the directions of incidence. Diffusion takes the plain mean; scattering weighs each direction by the power that it brings. */
    public Coefficients mean(List<Coefficients> byIncident) {
        double[] weights = study.scene().incidents().stream()
                .mapToDouble(wave ->
                        -Math.sin(Math.toRadians(IncidentWaves.direction(wave).orElseThrow())))
                .toArray();
        return new Coefficients(
                byIncident.stream()
                        .mapToDouble(Coefficients::diffusion)
                        .average()
                        .orElseThrow(),
                byIncident.stream().mapToDouble(Coefficients::flat).average().orElseThrow(),
                IntStream.range(0, weights.length)
                                .mapToDouble(i -> weights[i] * byIncident.get(i).scattering())
                                .sum()
                        / Arrays.stream(weights).sum());
    }

    void write(TableWriter.Target out) throws IOException {
        try (TableWriter writer = out.start(
                List.of("band_hz", "incident", "diffusion", "normalised_diffusion", "scattering", "flat_diffusion"))) {
            for (Map.Entry<Double, List<Coefficients>> band : all().entrySet()) {
                for (int incident = 0; incident < band.getValue().size(); incident++) {
                    write(
                            writer.number(band.getKey()).number(incident),
                            band.getValue().get(incident));
                }
            }
        }
    }

    void writeMean(TableWriter.Target out) throws IOException {
        try (TableWriter writer =
                out.start(List.of("band_hz", "diffusion", "normalised_diffusion", "scattering", "flat_diffusion"))) {
            for (Map.Entry<Double, List<Coefficients>> band : all().entrySet()) {
                write(writer.number(band.getKey()), mean(band.getValue()));
            }
        }
    }

    private static void write(TableWriter writer, Coefficients own) throws IOException {
        writer.number(own.diffusion())
                .number(own.normalised())
                .number(own.scattering())
                .number(own.flat())
                .endRow();
    }

    Chart chart(Chart.Scale scale) {
        SortedMap<Double, List<Coefficients>> bands = all();
        BiFunction<String, ToDoubleFunction<Coefficients>, Chart.Trace> curve = (label, value) -> new Chart.Trace(
                label,
                bands.entrySet().stream()
                        .map(band -> new Point(band.getKey(), value.applyAsDouble(mean(band.getValue()))))
                        .toList());
        return new Chart(
                "Diffusion and scattering, " + directions(),
                new Chart.Axis("band (Hz)", scale),
                new Chart.Axis("coefficient", Chart.Scale.LINEAR),
                List.of(
                        curve.apply("diffusion", Coefficients::diffusion),
                        curve.apply("normalised diffusion", Coefficients::normalised),
                        curve.apply("scattering", Coefficients::scattering),
                        curve.apply("diffusion of the flat panel", Coefficients::flat)));
    }

    private String directions() {
        return study.emitters().size() == 1
                ? IncidentWaves.label(study.scene(), 0)
                : "mean of " + study.emitters().size() + " directions";
    }

    /** A headline for each band. */
    List<List<String>> answers() {
        return all().entrySet().stream()
                .map(band -> {
                    Coefficients mean = mean(band.getValue());
                    return List.of(
                            Numbers.brief(band.getKey()) + " Hz band",
                            Double.isNaN(mean.diffusion())
                                    ? Overview.NO_VALUE
                                    : String.format(
                                            Locale.ROOT,
                                            "diffusion %.2f, normalised %.2f, scattering %.2f",
                                            mean.diffusion(),
                                            mean.normalised(),
                                            mean.scattering()));
                })
                .toList();
    }
}
