package org.helmgrid.pipeline;

import java.util.Optional;
import org.helmgrid.api.InputException;

/** The wavenumbers among which resonances are sought. Each method refuses a bad value with an {@link InputException}. Immutable. */
public final class ModeWindow {
    private final Range real;
    private final boolean hertz;
    private final Optional<Range> imaginary;

    /**
     * The numbers between two ends, with both.
     *
     * @param from the lower end
     * @param to the upper end
     */
    public record Range(double from, double to) {}

    private ModeWindow(Range real, boolean hertz, Optional<Range> imaginary) {
        this.real = real;
        this.hertz = hertz;
        this.imaginary = imaginary;
    }

    /** Between those real parts of κ. An open scene needs {@link #imaginary} parts too. */
    public static ModeWindow wavenumbers(double from, double to) {
        return new ModeWindow(positive(from, to), false, Optional.empty());
    }

    /** Between those frequencies in Hz. Lengths are then metres. */
    public static ModeWindow frequencies(double from, double to) {
        return new ModeWindow(positive(from, to), true, Optional.empty());
    }

    /** The same, between those imaginary parts of κ. A field that decays has a negative one. */
    public ModeWindow imaginary(double from, double to) {
        return new ModeWindow(real, hertz, Optional.of(rising(from, to)));
    }

    private static Range rising(double from, double to) {
        if (!(Checks.finite("a window's end", from) < Checks.finite("a window's end", to))) {
            throw new InputException("the window from " + from + " to " + to
                    + " is empty; give the lower end first, and a higher one after it");
        }
        return new Range(from, to);
    }

    private static Range positive(double from, double to) {
        Range range = rising(from, to);
        if (from <= 0) {
            throw new InputException(
                    "the window from " + from + " to " + to
                            + (to >= 0
                                    ? " holds zero, where the branch cut of outgoing waves starts"
                                    : " lies on the branch cut of outgoing waves, which runs from zero along the negative axis")
                            + "; start it above zero. Resonances with a negative real part are the mirror images of those with a positive one");
        }
        // Each further decade towards the branch point takes more contours, and its fields are static to all digits.
        if (from < 1e-6 * to) {
            throw new InputException("the window from " + from + " to " + to
                    + " all but holds zero; start it at a millionth of its upper end, or above");
        }
        return range;
    }

    /** The real parts of κ, for that speed of sound in m/s. */
    public Range real(double soundSpeed) {
        double unit = hertz ? 2 * Math.PI / soundSpeed : 1;
        return new Range(real.from() * unit, real.to() * unit);
    }

    /** Whether it was given by frequencies. */
    public boolean isInHertz() {
        return hertz;
    }

    /** The imaginary parts of κ, if they were given. */
    public Optional<Range> imaginary() {
        return imaginary;
    }
}
