package org.helmgrid.study.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.text.Numbers;

/** Reads the ways to write several numbers: a list, a range, or bands. */
final class NumberSeries {
    static final int MAX_COUNT = 100_000;

    private NumberSeries() {}

    /** A number, a list, or {from, to, count, spacing}, each number read by the function. */
    static List<Double> read(KeyValue field, ToDoubleFunction<KeyValue> number) {
        if (!field.isMapping()) {
            return limited(
                    field, field.items().stream().map(number::applyAsDouble).toList());
        }
        Section range = field.section("from", "to", "count", "spacing");
        boolean log = range.optional("spacing")
                .map(spacing -> spacing.word("linear", "log").equals("log"))
                .orElse(false);
        ToDoubleFunction<KeyValue> end = log ? KeyValue::positive : number;
        double from = end.applyAsDouble(range.required("from"));
        double to = end.applyAsDouble(range.required("to"));
        int steps = range.required("count").count(from == to ? 1 : 2, MAX_COUNT) - 1;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> i == steps
                        ? to
                        : log ? from * Math.pow(to / from, (double) i / steps) : from + (to - from) * i / steps)
                .toList();
    }

    /** The same, or {third_octaves, per_band}, or {octaves, per_band}. */
    static Tones frequencies(KeyValue field) {
        if (field.isMapping()) {
            Section keys = field.section("third_octaves", "octaves", "per_band", "from", "to", "count", "spacing");
            if (keys.has("third_octaves") || keys.has("octaves") || keys.has("per_band")) {
                return bands(field, keys);
            }
        }
        return new Tones(read(field, KeyValue::positive), true);
    }

    private static Tones bands(KeyValue field, Section keys) {
        Band.Width width =
                keys.oneOf("third_octaves", "octaves").equals("octaves") ? Band.Width.OCTAVE : Band.Width.THIRD_OCTAVE;
        KeyValue span = keys.required(width.key());
        keys.forbid("contradicts '" + width.key() + "'; keep one of them", "from", "to", "count", "spacing");
        Point ends = span.pair("[lowest, highest] in Hz");
        if (ends.x() <= 0 || ends.y() < ends.x()) {
            throw span.error("must be two positive frequencies, the lower first");
        }
        int parts = keys.optional("per_band").map(count -> count.count(1, 1000)).orElse(1);
        List<Double> values = width.between(ends.x(), ends.y())
                .flatMap(band -> IntStream.range(0, parts).mapToObj(part -> band.tone(part, parts)))
                .toList();
        return new Tones(limited(field, values), true, width);
    }

    /** A level in dB for each band that holds one of the frequencies: one for all, a list, a mapping by band, or traffic. */
    static Map<Band, Double> spectrum(KeyValue field, Tones tones) {
        Band.Width width = tones.width();
        List<Band> bands =
                tones.values().stream().sorted().map(width::at).distinct().toList();
        Map<Band, Double> levels = new LinkedHashMap<>();
        if (!field.isMapping()
                && !field.isList()
                && !field.isBlank()
                && field.text().matches("(?!pi)[a-zA-Z]+")) {
            field.word("traffic");
            levels.putAll(TrafficSpectrum.levels(width));
            if (!levels.keySet().containsAll(bands)) {
                throw field.error(
                        "is traffic, which has no level for bands outside 100 to 5000 Hz; keep frequency within them");
            }
        } else if (field.isMapping()) {
            field.entries("levels by band").forEach((key, level) -> {
                double hertz = new KeyValue(
                                "each key of " + field.path(),
                                new DocumentNode.Scalar(level.node().place(), key))
                        .positive();
                if (levels.put(width.at(hertz), level.number()) != null) {
                    throw level.error("is a second level for the "
                            + Numbers.brief(width.at(hertz).nominal()) + " Hz " + width.adjective()
                            + " band; keep one");
                }
            });
        } else {
            List<KeyValue> items = field.items();
            if (field.isList() && items.size() != bands.size()) {
                throw field.error("has " + items.size() + " levels for " + bands.size()
                        + " bands; give one for each, or a mapping such as {100: 80, 125: 82}");
            }
            for (int i = 0; i < bands.size(); i++) {
                levels.put(bands.get(i), items.get(field.isList() ? i : 0).number());
            }
        }
        for (Band band : bands) {
            if (!levels.containsKey(band)) {
                throw field.error("has no level for the " + Numbers.brief(band.nominal()) + " Hz band; add one");
            }
        }
        return levels;
    }

    static <T> List<T> limited(KeyValue field, List<T> values) {
        if (values.size() > MAX_COUNT) {
            throw field.pastLimit(values.size() + " values", MAX_COUNT);
        }
        return values;
    }
}
