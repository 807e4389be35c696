package org.helmgrid.study.input;

import java.util.List;

/**
 * A base-ten third-octave band.
 *
 * @param number its midband frequency is 1000·10^(number/10) Hz
 */
public record Band(int number) {
    private static final List<String> NOMINAL = List.of("1", "1.25", "1.6", "2", "2.5", "3.15", "4", "5", "6.3", "8");

    /** The band that holds a frequency in Hz. */
    public static Band of(double hertz) {
        return new Band((int) Math.round(10 * Math.log10(hertz / 1000)));
    }

    /** The exact midband frequency in Hz. */
    public double centre() {
        return tone(0, 1);
    }

    /** The rounded frequency that names the band, such as 315. */
    public double nominal() {
        return Double.parseDouble(NOMINAL.get(Math.floorMod(number, 10)) + "e" + (3 + Math.floorDiv(number, 10)));
    }

    /** The middle of one of that many parts of equal width on a logarithmic scale. */
    double tone(int part, int parts) {
        return 1000 * Math.pow(10, (number + (part + 0.5) / parts - 0.5) / 10);
    }

    /** The A-weighting at the midband frequency, in dB; 0 at 1000 Hz. */
    public double aWeighting() {
        return 20 * Math.log10(response(centre()) / response(1000));
    }

    private static double response(double f) {
        return Math.pow(f, 4)
                / ((f * f + 20.6 * 20.6) * Math.hypot(f, 107.7) * Math.hypot(f, 737.9) * (f * f + 12194.0 * 12194.0));
    }
}
