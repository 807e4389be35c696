package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.text.Numbers;

/**
 * The wavenumbers of a study, in the user's order.
 *
 * @param values wavenumbers, or frequencies in Hz; the single value 0 for Laplace's equation
 * @param hertz whether they are frequencies
 * @param width of the bands that frequencies are summed in
 */
public record Tones(List<Double> values, boolean hertz, Band.Width width) {
    /** Copies the list. */
    public Tones {
        values = List.copyOf(values);
    }

    /** Values that were not given by their bands, which are then third-octaves. */
    Tones(List<Double> values, boolean hertz) {
        this(values, hertz, Band.Width.THIRD_OCTAVE);
    }

    /** How many there are. */
    public int size() {
        return values.size();
    }

    /** What one of them is called. */
    public String noun() {
        return hertz ? "frequency" : "wavenumber";
    }

    /** One of them in words, such as "500 Hz". */
    public String label(int index) {
        String value = Numbers.brief(values.get(index));
        return hertz ? value + " Hz" : values.get(index) > 0 ? "wavenumber " + value : "Laplace's equation";
    }

    /** The indices of the frequencies in each band, from the lowest band up. */
    public Map<Band, List<Integer>> bands() {
        Map<Band, List<Integer>> members = new TreeMap<>(Comparator.comparingInt(Band::number));
        for (int tone = 0; tone < values.size(); tone++) {
            members.computeIfAbsent(width.at(values.get(tone)), band -> new ArrayList<>())
                    .add(tone);
        }
        return members;
    }

    Problem.Builder apply(int index, Problem.Builder builder) {
        double value = values.get(index);
        return hertz ? builder.frequency(value) : value > 0 ? builder.wavenumber(value) : builder.laplace();
    }
}
