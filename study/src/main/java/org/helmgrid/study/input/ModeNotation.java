package org.helmgrid.study.input;

import java.util.List;
import java.util.function.BiFunction;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.ModeWindow;

/** Reads the key {@code modes}. */
final class ModeNotation {
    private ModeNotation() {}

    static ModeWindow read(KeyValue field) {
        Section keys = field.section("re", "frequency", "im");
        boolean hertz = keys.oneOf("re", "frequency").equals("frequency");
        ModeWindow real = hertz
                ? range(keys.required("frequency"), ModeWindow::frequencies)
                : range(keys.required("re"), ModeWindow::wavenumbers);
        return keys.optional("im").map(ends -> range(ends, real::imaginary)).orElse(real);
    }

    private static ModeWindow range(KeyValue field, BiFunction<Double, Double, ModeWindow> window) {
        Point ends = field.pair("[from, to]");
        return field.located(() -> window.apply(ends.x(), ends.y()));
    }

    /** The upper end of the window, which stands for the wavenumber in a file that has no other. */
    static Tones highest(KeyValue field) {
        boolean hertz = read(field).isInHertz();
        return new Tones(
                List.of(field.section("re", "frequency", "im")
                        .required(hertz ? "frequency" : "re")
                        .pair("[from, to]")
                        .y()),
                hertz);
    }
}
