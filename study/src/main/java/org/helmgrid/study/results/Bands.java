package org.helmgrid.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** Insertion loss by energy: in bands, and A-weighted over the source's spectrum. */
public final class Bands {
    static final String BANDS_FILE = "bands.csv";
    static final String WEIGHTED_FILE = "a_weighted.csv";

    private final Findings findings;
    private final Problem scene;
    private final Map<Band, List<Integer>> members = new TreeMap<>(Comparator.comparingInt(Band::number));

    /** Sorts the frequencies of a study, which must have {@link #wanted} bands, into the bands that hold them. */
    public Bands(Findings findings) {
        this.findings = findings;
        this.scene = findings.study().scene();
        List<Double> frequencies = findings.study().tones().values();
        for (int tone = 0; tone < frequencies.size(); tone++) {
            members.computeIfAbsent(
                            findings.study().tones().width().at(frequencies.get(tone)), band -> new ArrayList<>())
                    .add(tone);
        }
    }

    /** Whether a study has bands: receivers, and several frequencies or a spectrum. */
    public static boolean wanted(StudySpec study) {
        return study.tones().hertz()
                && !study.scene().points().isEmpty()
                && (study.tones().size() > 1 || !study.spectrum().isEmpty());
    }

    /** The bands, from the lowest up. */
    public Set<Band> all() {
        return members.keySet();
    }

    /** The insertion loss in a band in dB, by incident wave and then by point. */
    public double[] losses(Band band) {
        return energies(band).insertionLosses();
    }

    /** The mean energies in a band, for a source of equal power at each of its frequencies. */
    Energies energies(Band band) {
        List<Integer> tones = members.getOrDefault(band, List.of());
        Energies sums = new Energies(rows());
        for (int tone : tones) {
            findings.run(tone).ifPresentOrElse(run -> add(run, 1.0 / tones.size(), sums), sums::spoil);
        }
        return sums;
    }

    private void add(ToneResult run, double share, Energies sums) {
        NumberTable points = run.table(Output.POINTS);
        for (int row = 0; row < points.rows(); row++) {
            double power = IncidentWaves.equalPower(
                    scene.incidents().get(row / scene.points().size()), run.wavenumber());
            Complex total = points.complex(row, "total");
            sums.add(row, share * power, total.minus(points.complex(row, "scattered")), total);
        }
    }

    /** The A-weighted insertion loss in dB, by incident wave and then by point. */
    public double[] aWeighted() {
        Map<Band, Double> spectrum = findings.study().spectrum();
        double loudest = Collections.max(spectrum.values());
        Energies sums = new Energies(rows());
        for (Band band : all()) {
            sums.add(
                    Math.pow(10, (Objects.requireNonNull(spectrum.get(band)) - loudest + band.aWeighting()) / 10),
                    energies(band));
        }
        return sums.insertionLosses();
    }

    /** In words, the receiver of a row, and its incident wave if there are several. */
    public static String receiver(Problem scene, int row) {
        Point point = scene.points().get(row % scene.points().size());
        return "(" + Numbers.rounded(point.x(), 8) + ", " + Numbers.rounded(point.y(), 8) + ")"
                + (scene.incidents().size() > 1
                        ? ", incident " + row / scene.points().size()
                        : "");
    }

    void writeBands(OutputStream out) throws IOException {
        try (Csv csv = new Csv(out, List.of("band_hz", "incident", "x", "y", "insertion_loss_db", "frequencies"))) {
            for (Map.Entry<Band, List<Integer>> band : members.entrySet()) {
                Energies sums = energies(band.getKey());
                for (int row = 0; row < sums.rows(); row++) {
                    place(csv.number(band.getKey().nominal()), row)
                            .number(sums.insertionLoss(row))
                            .number(band.getValue().size())
                            .endRow();
                }
            }
        }
    }

    void writeWeighted(OutputStream out) throws IOException {
        double[] losses = aWeighted();
        try (Csv csv = new Csv(out, List.of("incident", "x", "y", "insertion_loss_dba"))) {
            for (int row = 0; row < losses.length; row++) {
                place(csv, row).number(losses[row]).endRow();
            }
        }
    }

    private Csv place(Csv csv, int row) {
        int incident = row / scene.points().size();
        Point point = scene.points().get(row % scene.points().size());
        return csv.number(incident).number(point.x()).number(point.y());
    }

    private int rows() {
        return scene.incidents().size() * scene.points().size();
    }
}
