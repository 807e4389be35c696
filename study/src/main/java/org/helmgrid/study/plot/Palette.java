package org.helmgrid.study.plot;

import java.util.stream.IntStream;

/** Colours as 0xRRGGBB, chosen to be told apart with the common kinds of colour blindness. */
public final class Palette {
    /** Blue through white to red, for values of either sign. */
    public static final Palette DIVERGING =
            new Palette(0x14386E, 0x2F6FB0, 0x92BEDC, 0xF7F7F5, 0xF0A583, 0xC4402F, 0x6E1020);

    /** Dark to bright, for magnitudes. */
    public static final Palette SEQUENTIAL = new Palette(0x0B0A2B, 0x3B2A80, 0x2C6B9A, 0x22A08A, 0x8FCF54, 0xFCF08C);

    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444, 0x7B4FB5
    };

    private final int[] stops;

    private Palette(int... stops) {
        this.stops = stops;
    }

    /** The colour of the curve with that index. */
    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** The same colours from the other end. */
    Palette reversed() {
        return new Palette(IntStream.range(0, stops.length)
                .map(i -> stops[stops.length - 1 - i])
                .toArray());
    }

    /** The colour at a fraction of the scale; beyond its ends, theirs. */
    public int rgb(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        double weight = position - below;
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((1 - weight) * ((stops[below] >> shift) & 255)
                            + weight * ((stops[below + 1] >> shift) & 255))
                    << shift;
        }
        return rgb;
    }
}
