package org.helmgrid.study.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/**
 * Levels and insertion losses that are summed by energy over some frequencies, with their derivatives by any parameters. The
 * derivative of such a level is the mean of those at each frequency, weighted by their energies.
 */
public final class LevelSums {
    private final StudySpec study;
    private final int parameters;

    /** For each row its energy, and then that times the level's derivative by each parameter. */
    private final double[][] with;

    private final double[][] without;

    /** With a row for each incident wave and, faster, each receiver; or where the sources are combined, for each receiver. */
    private LevelSums(Findings findings, Map<Integer, Double> weights, boolean combined) {
        study = findings.study();
        parameters = study.parameters().differentiated().size();
        int points = study.scene().points().size();
        with = new double[combined ? points : points * study.emitters().size()][1 + parameters];
        without = new double[with.length][1 + parameters];
        weights.forEach((tone, weight) -> findings.run(tone)
                .ifPresentOrElse(
                        run -> add(run, weight, combined),
                        () -> Arrays.stream(with).forEach(row -> Arrays.fill(row, Double.NaN))));
    }

    /** Those of one band, for each source. */
    public static LevelSums ofBand(Findings findings, Band band) {
        List<Integer> tones = new Bands(findings).tones(band);
        return new LevelSums(findings, weights(tones, 1.0 / tones.size()), false);
    }

    /** The {@link #mean} at each frequency alone, with any sources that have levels together. */
    public static List<Double> spectrum(Findings findings, Aim.Quantity quantity) {
        return IntStream.range(0, findings.study().tones().size())
                .mapToObj(tone -> new LevelSums(
                                findings, Map.of(tone, 1.0), findings.study().combined())
                        .mean(quantity))
                .toList();
    }

    /** Those of all frequencies, A-weighted if there is a spectrum: for each source, or for all together. */
    public static LevelSums overall(Findings findings, boolean combined) {
        StudySpec study = findings.study();
        Map<Integer, Double> weights = new TreeMap<>();
        if (Bands.wanted(study)) {
            study.tones()
                    .bands()
                    .forEach((band, tones) -> weights.putAll(weights(tones, study.share(band) / tones.size())));
        } else {
            weights.putAll(weights(
                    IntStream.range(0, study.tones().size()).boxed().toList(),
                    1.0 / study.tones().size()));
        }
        return new LevelSums(findings, weights, combined);
    }

    private static Map<Integer, Double> weights(List<Integer> tones, double each) {
        return tones.stream().collect(Collectors.toMap(tone -> tone, tone -> each, Double::sum, TreeMap::new));
    }

    private void add(ToneResult run, double weight, boolean combined) {
        NumberTable gradient = run.table(Output.GRADIENT);
        int points = study.scene().points().size();
        for (int row = 0; row < points * study.emitters().size(); row++) {
            Emitter emitter = study.emitters().get(row / points);
            // Bands are of sources of equal power, and all else is in pascals.
            double power = weight
                    * (combined ? emitter.loudness() : 1)
                    * (Bands.wanted(study)
                            ? emitter.unitPower(run.wavenumber())
                            : Math.pow(10, Radiation.level(Complex.ONE) / 10));
            double[] loud = with[row % with.length];
            double[] bare = without[row % with.length];
            double energy = power * run.energyWith(row);
            double before = power * run.energyWithout(row);
            loud[0] += energy;
            bare[0] += before;
            for (int parameter = 0; parameter < parameters; parameter++) {
                double level = gradient.get(row * parameters + parameter, "level_db");
                loud[1 + parameter] += energy * level;
                bare[1 + parameter] +=
                        before * (level + gradient.get(row * parameters + parameter, "insertion_loss_db"));
            }
        }
    }

    /** The number of rows. */
    public int rows() {
        return with.length;
    }

    /** A row's value in dB. */
    public double value(Aim.Quantity quantity, int row) {
        return 10 * Math.log10(quantity == Aim.Quantity.LEVEL ? with[row][0] : without[row][0] / with[row][0]);
    }

    /** Its derivative by the parameter with that index among the differentiated ones. */
    public double derivative(Aim.Quantity quantity, int row, int parameter) {
        double level = with[row][1 + parameter] / with[row][0];
        return quantity == Aim.Quantity.LEVEL ? level : without[row][1 + parameter] / without[row][0] - level;
    }

    /** The mean of the rows' values. */
    public double mean(Aim.Quantity quantity) {
        return IntStream.range(0, rows())
                        .mapToDouble(row -> value(quantity, row))
                        .sum()
                / rows();
    }

    /** Its derivative by each parameter. */
    public List<Double> slopes(Aim.Quantity quantity) {
        return IntStream.range(0, parameters)
                .mapToObj(parameter -> IntStream.range(0, rows())
                                .mapToDouble(row -> derivative(quantity, row, parameter))
                                .sum()
                        / rows())
                .toList();
    }
}
