package org.helmgrid.study.input;

import java.util.Optional;
import org.helmgrid.pipeline.Problem;

/**
 * The map of insertion loss that {@code output.map} asks for.
 *
 * @param grid where it is sampled
 * @param band the one that it shows; all together if empty
 */
public record MapView(FieldView grid, Optional<Band> band) {
    /** Each sample is summed over many solves, and a band's loss has no waves to resolve. */
    private static final int SAMPLES = 60;

    private static final int MAX_SAMPLES = 400;

    static Optional<MapView> read(KeyValue field, Problem problem, Tones tones) {
        if (!field.isMapping() && !field.flag()) {
            return Optional.empty();
        }
        if (!tones.hertz()) {
            throw field.error("shows bands of frequencies, so it needs frequency");
        }
        Optional<Section> keys =
                Optional.of(field).filter(KeyValue::isMapping).map(map -> map.section("band", "window", "samples"));
        Window window = keys.flatMap(map -> map.optional("window"))
                .map(FieldView::window)
                .orElseGet(() -> Window.of(problem, 0.12));
        int samples = keys.flatMap(map -> map.optional("samples"))
                .map(count -> count.count(2, MAX_SAMPLES))
                .orElse(SAMPLES);
        return Optional.of(new MapView(
                new FieldView(0, 0, window, samples),
                keys.flatMap(map -> map.optional("band")).map(hertz -> band(hertz, tones))));
    }

    private static Band band(KeyValue hertz, Tones tones) {
        Band band = tones.width().at(hertz.positive());
        if (!tones.bands().containsKey(band)) {
            throw hertz.error("names a band that holds none of the frequencies; choose one that does");
        }
        return band;
    }
}
