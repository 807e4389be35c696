package org.helmgrid.study.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The normalised spectrum of road traffic in EN 1793-3. */
final class TrafficSpectrum {
    /** A-weighted, in dB, for the third-octaves from 100 Hz to 5 kHz. */
    private static final List<Integer> LEVELS =
            List.of(-20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11, -13, -15, -16, -18);

    private TrafficSpectrum() {}

    /** The unweighted level in each band of that width, such that the band's own A-weighting gives the standard's level. */
    static Map<Band, Double> levels(Band.Width width) {
        List<Band> thirds = Band.Width.THIRD_OCTAVE.between(100, 5000).toList();
        Map<Band, Double> levels = new LinkedHashMap<>();
        for (int i = 0; i < thirds.size(); i++) {
            levels.merge(width.at(thirds.get(i).centre()), Math.pow(10, LEVELS.get(i) / 10.0), Double::sum);
        }
        levels.replaceAll((band, energy) -> 10 * Math.log10(energy) - band.aWeighting());
        return levels;
    }
}
