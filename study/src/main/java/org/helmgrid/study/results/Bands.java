package org.helmgrid.study.results;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.text.Numbers;

/** Levels and insertion loss by energy: in bands, and A-weighted over the source's spectrum; for each source, and for all together. */
public final class Bands {
    private final Findings findings;
    private final StudySpec study;
    private final Map<Band, List<Integer>> members;

    /** Sorts the frequencies of a study, which must have {@link #wanted} bands, into the bands that hold them. */
    public Bands(Findings findings) {
        this.findings = findings;
        study = findings.study();
        members = study.tones().bands();
    }

    /** Whether a study has bands: receivers, and several frequencies, a spectrum or levels. A driven surface has no insertion loss to sum. */
    public static boolean wanted(StudySpec study) {
        return study.tones().hertz()
                && !study.scene().isDriven()
                && !study.scene().points().isEmpty()
                && (study.tones().size() > 1 || !study.spectrum().isEmpty() || study.combined());
    }

    /** The bands, from the lowest up. */
    public Set<Band> all() {
        return members.keySet();
    }

    /** The indices of the frequencies in a band. */
    List<Integer> tones(Band band) {
        return members.getOrDefault(band, List.of());
    }

    /** The insertion loss in a band in dB, by incident wave and then by point. */
    public double[] losses(Band band) {
        return energies(band).insertionLosses();
    }

    /** The mean energies in a band, for a source of equal power at each of its frequencies. */
    Energies energies(Band band) {
        Energies sums = new Energies(rows());
        for (int tone : tones(band)) {
            findings.run(tone)
                    .ifPresentOrElse(run -> sums.add(1.0 / tones(band).size(), Energies.of(study, run)), sums::spoil);
        }
        return sums;
    }

    /** The A-weighted insertion loss in dB, by incident wave and then by point. */
    public double[] aWeighted() {
        return weighted().insertionLosses();
    }

    Energies weighted() {
        Energies sums = new Energies(rows());
        all().forEach(band -> sums.add(study.share(band), energies(band)));
        return sums;
    }

    /** The unweighted energies of all sources together in a band, by point. */
    Energies combined(Band band) {
        return energies(band)
                .combined(
                        study.emitters(),
                        study.spectrum().isEmpty() ? 1 : study.share(band) * Math.pow(10, -band.aWeighting() / 10));
    }

    /** The A-weighted energies of all sources together, by point. */
    Energies combined() {
        return weighted().combined(study.emitters(), 1);
    }

    /** The A-weighted level in dB of all sources together, by point. */
    public List<Double> levels() {
        Energies sums = combined();
        return IntStream.range(0, sums.rows()).mapToObj(sums::level).toList();
    }

    /** In words, the receiver of a row, and its incident wave if there are several. */
    static String receiver(StudySpec study, int row) {
        int points = study.scene().points().size();
        return place(study, row % points) + (study.emitters().size() > 1 ? ", incident " + row / points : "");
    }

    /** A receiver's coordinates in words. */
    static String place(StudySpec study, int receiver) {
        Point point = study.scene().points().get(receiver);
        double z = study.offsets().get(receiver);
        return "(" + Numbers.rounded(point.x(), 8) + ", " + Numbers.rounded(point.y(), 8)
                + (z == 0 ? "" : ", " + Numbers.rounded(z, 8)) + ")";
    }

    private int rows() {
        return study.emitters().size() * study.scene().points().size();
    }
}
