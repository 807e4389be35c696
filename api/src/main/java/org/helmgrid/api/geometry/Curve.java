package org.helmgrid.api.geometry;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The linear image of a stretch of a trace, hung between two stored ends. */
final class Curve implements Segment {
    // The positive half of the eight-point Gauss-Legendre rule.
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    private static final int MAX_STRETCHES = 2048;

    private final Trace trace;
    private final Affine axes;
    private final double from;
    private final double span;
    private final Point start;
    private final Point end;
    /** What the trace misses of the chord. Spread evenly over t, it keeps the curve smooth up to its rounded ends. */
    private final Point drift;

    private volatile double length = -1;

    Curve(Trace trace, Affine axes, double from, double span, Point start, Point end) {
        this.trace = trace;
        this.axes = axes;
        this.from = from;
        this.span = span;
        this.start = start;
        this.end = end;
        drift = end.minus(start)
                .minus(axes.applyToVector(trace.slope(from, span)).times(span));
    }

    /** A view of a segment of any other class. */
    static Curve of(Segment segment) {
        Trace trace = (s, step) -> Math.abs(step) < 1e-6
                ? segment.derivative(s + step / 2)
                : segment.at(s + step).minus(segment.at(s)).times(1 / step);
        return new Curve(trace, Affine.IDENTITY, 0, 1, segment.start(), segment.end());
    }

    @Override
    public Point at(double t) {
        if (t == 0 || t == 1) {
            return t == 0 ? start : end;
        }
        return t <= 0.5
                ? start.plus(slope(0, t).times(t))
                : end.plus(slope(1, t - 1).times(t - 1));
    }

    @Override
    public Point derivative(double t) {
        return slope(t, 0);
    }

    private Point slope(double t, double step) {
        return axes.applyToVector(trace.slope(from + t * span, step * span))
                .times(span)
                .plus(drift);
    }

    @Override
    public boolean straight() {
        return false;
    }

    @Override
    public double length() {
        double known = length;
        if (known < 0) {
            known = integrateSpeed();
            length = known;
        }
        return known;
    }

    /** Halves the worst stretch first, so that the work can be bounded where round-off hides convergence. */
    private double integrateSpeed() {
        PriorityQueue<Stretch> stretches = new PriorityQueue<>(Comparator.comparingDouble(stretch -> -stretch.error));
        // An uneven first cut, so that a symmetric curve cannot make two wrong estimates agree.
        stretches.add(stretch(0, 0.41, gauss(0, 0.41)));
        stretches.add(stretch(0.41, 1, gauss(0.41, 1)));
        double tolerance = 2e-15 * total(stretches);
        while (stretches.size() < MAX_STRETCHES && stretches.element().error > tolerance) {
            Stretch worst = stretches.remove();
            double middle = (worst.a + worst.b) / 2;
            stretches.add(stretch(worst.a, middle, worst.left));
            stretches.add(stretch(middle, worst.b, worst.right));
        }
        return total(stretches);
    }

    private static double total(Collection<Stretch> stretches) {
        return stretches.stream()
                .mapToDouble(stretch -> stretch.left + stretch.right)
                .sum();
    }

    private Stretch stretch(double a, double b, double whole) {
        double left = gauss(a, (a + b) / 2);
        double right = gauss((a + b) / 2, b);
        return new Stretch(a, b, left, right, Math.abs(left + right - whole));
    }

    private record Stretch(double a, double b, double left, double right, double error) {}

    private double gauss(double a, double b) {
        double half = (b - a) / 2;
        double sum = 0;
        for (int i = 0; i < NODES.length; i++) {
            double offset = half * NODES[i];
            sum += WEIGHTS[i]
                    * (derivative(a + half - offset).norm()
                            + derivative(a + half + offset).norm());
        }
        return sum * half;
    }

    @Override
    public Segment map(Affine map) {
        return new Curve(trace, axes.then(map), from, span, map.apply(start), map.apply(end));
    }

    @Override
    public Segment part(double first, double last) {
        return new Curve(trace, axes, from + first * span, (last - first) * span, at(first), at(last));
    }

    @Override
    public Segment withEnds(Point newStart, Point newEnd) {
        return new Curve(trace, axes, from, span, newStart, newEnd);
    }

    @Override
    public String toString() {
        return "Curve[start=" + start + ", middle=" + at(0.5) + ", end=" + end + "]";
    }
}
