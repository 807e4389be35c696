package org.helmgrid.mesh.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units of length that files state. */
enum Unit {
    METRES(1, "m", "metre", "meter", "meters"),
    KILOMETRES(1e3, "km"),
    DECIMETRES(0.1, "dm"),
    CENTIMETRES(0.01, "cm"),
    MILLIMETRES(1e-3, "mm", "millimeters", "millimetre", "millimeter"),
    MICROMETRES(1e-6, "um", "µm", "μm", "micron", "microns"),
    NANOMETRES(1e-9, "nm"),
    MILES(1609.344, "mi"),
    YARDS(0.9144, "yd"),
    FEET(0.3048, "ft", "foot"),
    SURVEY_FEET(1200.0 / 3937, "ftus"),
    INCHES(0.0254, "in", "inch"),
    PICAS(0.0254 / 6, "pc"),
    POINTS(0.0254 / 72, "pt"),
    MILS(0.0254e-3, "mil"),
    MICROINCHES(0.0254e-6, "uin");

    private final double metres;
    private final String symbols;

    Unit(double metres, String... symbols) {
        this.metres = metres;
        this.symbols = String.join(" ", symbols);
    }

    static Optional<Unit> of(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(unit -> unit.label().equals(lower)
                        || List.of(unit.symbols.split(" ", -1)).contains(lower))
                .findFirst();
    }

    double metres() {
        return metres;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
