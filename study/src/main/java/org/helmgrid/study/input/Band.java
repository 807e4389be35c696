package org.helmgrid.study.input;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A base-ten band of frequencies.
 *
 * @param number its midband frequency is 1000·10^(number/10) Hz, so that of an octave is a multiple of 3
 * @param width a third of an octave, or a whole one
 */
public record Band(int number, Width width) {
    private static final List<String> NOMINAL = List.of("1", "1.25", "1.6", "2", "2.5", "3.15", "4", "5", "6.3", "8");

    /** How wide the bands of a study are. */
    public enum Width {
        /** Ten to a decade. */
        THIRD_OCTAVE(1, "third_octaves", "third-octave"),
        /** Three third-octaves together. */
        OCTAVE(3, "octaves", "octave");

        private final int thirds;
        private final String key;
        private final String adjective;

        Width(int thirds, String key, String adjective) {
            this.thirds = thirds;
            this.key = key;
            this.adjective = adjective;
        }

        /** The band of this width that holds a frequency in Hz. */
        public Band at(double hertz) {
            return new Band(thirds * (int) Math.round(10 * Math.log10(hertz / 1000) / thirds), this);
        }

        /** The word before "bands". */
        public String adjective() {
            return adjective;
        }

        /** The key under {@code frequency} that asks for such bands. */
        String key() {
            return key;
        }

        /** The bands from that which holds one frequency to that which holds another. */
        Stream<Band> between(double lowest, double highest) {
            int last = at(highest).number();
            return IntStream.iterate(at(lowest).number(), number -> number <= last, number -> number + thirds)
                    .mapToObj(number -> new Band(number, this));
        }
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
        return 1000 * Math.pow(10, (number + width.thirds * (part + 0.5) / parts - width.thirds * 0.5) / 10);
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
