package org.helmgrid.mesh;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Words;

/** Finds how often a parametric curve goes round in its range of t, before any work is spent on matching it. */
final class Laps {
    /** A range of t, in either direction. */
    record Range(double from, double to) {}

    /** The share of the range by which π is missed with four digits: 3.142 is 1.3·10⁻⁴ too large. */
    private static final double ROUNDING = 2e-4;

    /** The last share of the range, in which a lap's end is sought directly, since too little repeats to show a period. */
    private static final double END = 0.01;

    /** Steps in the search for a period, enough for ten to a lap when t runs to 360 in cos(2πt). */
    private static final int STEPS = 4096;

    private static final int PROBES = 16;
    private static final double GOLDEN = 0.6180339887498949;

    private final DoubleUnaryOperator x;
    private final DoubleUnaryOperator y;
    private final double from;
    private final double to;
    private final double span;
    private final double size;
    private final double roundOff;

    Laps(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to) {
        this.x = x;
        this.y = y;
        this.from = from;
        this.to = to;
        span = to - from;
        size = IntStream.rangeClosed(1, PROBES)
                .mapToDouble(i -> gap(from, from + span * (i * GOLDEN % 1)))
                .max()
                .orElseThrow();
        roundOff = 1e-12 * size + 8 * Math.ulp(at(from).norm() + size);
    }

    /**
     * The given range, or the one lap that it overruns or misses by rounding.
     *
     * @throws InputException if the curve goes round twice or more
     */
    Range once() {
        Range given = new Range(from, to);
        // A curve that is not finite or stays at a point is refused when it is matched.
        if (!(size > 8 * roundOff)) {
            return given;
        }
        OptionalDouble period = period();
        if (period.isPresent() && span / period.getAsDouble() > 2 * (1 - ROUNDING)) {
            throw new InputException("the curve retraces itself: it repeats when t grows by "
                    + Words.number(Math.abs(period.getAsDouble()), 6) + ", but t runs from " + Words.number(from, 6)
                    + " to "
                    + Words.number(to, 6)
                    + "; t is in radians, so a full turn is t: [0, 2*pi]. Shorten the range of t");
        }
        if (gap(from, to) <= roundOff) {
            return given;
        }
        Range quarters = new Range(quarterTurns(from), quarterTurns(to));
        Range lap = given;
        if (isRoundedLap(quarters)) {
            lap = quarters;
        } else if (period.isPresent()) {
            lap = new Range(from, from + period.getAsDouble());
        } else if (gap(from, to) < size / 2) {
            Range nearest = new Range(from, nearest(from, to - END * span, to + Math.copySign(shortfall(), span)));
            lap = isRoundedLap(nearest) ? nearest : given;
        }
        return enclosesArea(lap) ? lap : given;
    }

    /** A curve that runs out and back is a screen, and its polygon has only the area that sampling leaves. */
    private boolean enclosesArea(Range lap) {
        Point origin = at(lap.from);
        Point last = new Point(0, 0);
        double twice = 0;
        for (int i = 1; i <= STEPS; i++) {
            Point next = at(lap.from + (lap.to - lap.from) * i / STEPS).minus(origin);
            twice += last.cross(next);
            last = next;
        }
        return Math.abs(twice) > Math.pow(2 * Math.PI * size / STEPS, 2);
    }

    private static double quarterTurns(double t) {
        return Math.rint(t / (Math.PI / 2)) * (Math.PI / 2);
    }

    /** How far short of a lap the range may fall. Ends typed with more digits than that leave a slit on purpose. */
    private double shortfall() {
        return Math.min(ROUNDING * Math.abs(span), 2 * Math.min(lastDigit(from), lastDigit(to)));
    }

    private static double lastDigit(double value) {
        return Math.pow(10, -BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    private boolean isRoundedLap(Range lap) {
        double period = lap.to - lap.from;
        double moved = Math.abs(lap.from - from) + Math.abs(lap.to - to);
        boolean overrun = Math.abs(span) > Math.abs(period);
        return moved <= (overrun ? END * Math.abs(span) : shortfall())
                && gap(lap.from, lap.to) <= roundOff
                && (moved <= ROUNDING * Math.abs(span) || repeats(period));
    }

    /** The least shift of t, short of the whole range, under which the curve stays the same. */
    private OptionalDouble period() {
        // The start itself is often a cusp, where a return cannot be timed well.
        double anchor = from + span * GOLDEN * END / 2;
        double step = span * (1 - END / 2) / STEPS;
        double before = 0;
        double here = gap(anchor, anchor + step);
        for (int i = 1; i <= STEPS; i++) {
            double next = gap(anchor, anchor + (i + 1) * step);
            // Beside a true return, the distance grows at least threefold in one step.
            if (here < before && here <= next && 2 * here < Math.max(before, next)) {
                double period = nearest(anchor, anchor + (i - 1) * step, anchor + (i + 1) * step) - anchor;
                if (repeats(period)) {
                    return OptionalDouble.of(period);
                }
            }
            before = here;
            here = next;
        }
        return OptionalDouble.empty();
    }

    private boolean repeats(double period) {
        return IntStream.rangeClosed(1, PROBES)
                .mapToDouble(i -> from + (span - period) * (i * GOLDEN % 1))
                .allMatch(t -> gap(t, t + period) <= 1e3 * roundOff);
    }

    /** The t between two bounds at which the curve comes nearest to its point at the target, by golden sections. */
    private double nearest(double target, double first, double last) {
        double a = first;
        double b = last;
        // Eighty sections shrink any interval to the spacing of doubles.
        for (int i = 0; i < 80; i++) {
            double lower = b - GOLDEN * (b - a);
            double upper = a + GOLDEN * (b - a);
            if (gap(target, upper) < gap(target, lower)) {
                a = lower;
            } else {
                b = upper;
            }
        }
        return (a + b) / 2;
    }

    private double gap(double first, double second) {
        return at(first).distance(at(second));
    }

    private Point at(double t) {
        return new Point(x.applyAsDouble(t), y.applyAsDouble(t));
    }
}
