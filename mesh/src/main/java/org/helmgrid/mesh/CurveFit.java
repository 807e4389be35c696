package org.helmgrid.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Matches a parametric curve by Chebyshev series. Each piece reaches as far as a series converges to round-off, so the
 * pieces end at the kinks.
 */
final class CurveFit {
    private static final int MAX_DEGREE = 512;
    private static final int MAX_PIECES = 400;
    private static final int MAX_TERMS = 8_000;
    private static final int PROBES = 101;
    /** The length of a step over a singular point, as a share of the size. A smooth outline strays from it by its square. */
    private static final double BRIDGE = 1e-5;

    private static final double EPSILON = Math.ulp(1.0);
    private static final double[] COSINES = new double[2 * MAX_DEGREE];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            // As a sine of a small argument, so that the table is exactly symmetric.
            COSINES[i] = Math.sin(Math.PI * (Math.abs(i - MAX_DEGREE) - MAX_DEGREE / 2.0) / MAX_DEGREE);
        }
    }

    /** A segment, the t at which it ends, and the degree of its series. */
    private record Piece(Segment segment, double end, int degree) {}

    /** How t moves along a segment. Coming to rest at an end smooths a square root there, as in sqrt(1 - t^2). */
    private enum Pace {
        EVEN(MAX_DEGREE),
        FROM_REST(128),
        TO_REST(128),
        BETWEEN_RESTS(128);

        final int degree;

        Pace(int degree) {
            this.degree = degree;
        }

        double at(double a, double b, double u) {
            double share = switch (this) {
                case EVEN -> u;
                case FROM_REST -> u * u;
                case TO_REST -> 1 - (1 - u) * (1 - u);
                case BETWEEN_RESTS -> Math.pow(Math.sin(Math.PI / 2 * u), 2);
            };
            return share > 0.5 ? b - (b - a) * (1 - share) : a + (b - a) * share;
        }
    }

    private final DoubleUnaryOperator x;
    private final DoubleUnaryOperator y;
    private final double from;
    private final double to;
    private final double size;
    private final double magnitude;

    CurveFit(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to) {
        this.x = x;
        this.y = y;
        this.from = from;
        this.to = to;
        Point first = sample(from);
        double reach = 0;
        for (int i = 0; i < PROBES; i++) {
            reach = Math.max(reach, sample(probe(from, to, i)).minus(first).norm());
        }
        size = reach;
        magnitude = first.norm() + reach;
    }

    Outline outline() {
        if (size <= 64 * EPSILON * magnitude) {
            throw new InputException("the curve stays at one point; let x or y depend on t");
        }
        double roundOff = 1e-12 * size + 8 * EPSILON * magnitude;
        List<Segment> segments = new ArrayList<>();
        Point first = sample(from);
        Point last = first;
        double a = from;
        boolean stalled = false;
        int terms = 0;
        for (int pieces = 0; a != to; pieces++) {
            if (pieces == MAX_PIECES || terms > MAX_TERMS) {
                throw new InputException("the curve is too rough near t = " + (float) a + ": " + pieces
                        + " smooth pieces do not cover it; simplify the formula or give the outline as points");
            }
            Piece piece = longest(a);
            double length = piece.segment.length();
            // A kink may leave one sliver of round-off. Anything else so short lies at a singular point.
            if (piece.end != to && length < BRIDGE * size && (stalled || length > roundOff)) {
                piece = bridge(a);
            }
            Point next = sample(piece.end);
            if (next.distance(first) > 100 * size) {
                throw new InputException("the curve runs off to infinity near t = " + (float) piece.end
                        + "; change the formula or the range of t");
            }
            stalled = piece.segment.length() <= roundOff;
            if (!stalled) {
                segments.add(piece.segment.withEnds(last, next));
                last = next;
            }
            a = piece.end;
            terms += piece.degree;
        }
        boolean closed = sample(to).distance(first) <= roundOff;
        Segment closing = segments.remove(segments.size() - 1);
        segments.add(closing.withEnds(closing.start(), closed ? first : sample(to)));
        return new Outline(segments, closed);
    }

    /** The longest smooth piece that starts at t = a. */
    private Piece longest(double a) {
        for (Pace pace : Pace.values()) {
            Piece rest = fit(a, to, pace);
            if (rest != null) {
                return rest;
            }
        }
        Piece good = new Piece(Segment.line(sample(a), sample(a)), a, 1);
        double bad = to;
        for (int i = 0; i < 60; i++) {
            double middle = good.end + (bad - good.end) / 2;
            if (middle == good.end || middle == bad) {
                break;
            }
            Piece piece = fit(a, middle, Pace.EVEN);
            if (piece == null) {
                bad = middle;
            } else {
                good = piece;
            }
        }
        return good;
    }

    /** A short straight step over a point that no series can reach. */
    private Piece bridge(double a) {
        Point start = sample(a);
        double b = a;
        for (double step = Math.ulp(a); b != to && sample(b).distance(start) < BRIDGE * size; step *= 2) {
            b = step < Math.abs(to - a) ? a + Math.copySign(step, to - a) : to;
        }
        if (sample(b).distance(start) > 1e-3 * size) {
            throw new InputException("the curve jumps at t = " + (float) a + "; x and y must be continuous and finite");
        }
        return new Piece(Segment.line(start, sample(b)), b, 1);
    }

    private @Nullable Piece fit(double a, double b, Pace pace) {
        for (int degree = 32; degree <= pace.degree; degree *= 2) {
            Point[] values = new Point[degree + 1];
            double speed = 0;
            double before = b;
            for (int j = 0; j <= degree; j++) {
                double t = pace.at(a, b, (1 + COSINES[j * (MAX_DEGREE / degree)]) / 2);
                values[j] = sample(t);
                speed = j == 0 || t == before
                        ? speed
                        : Math.max(speed, values[j].minus(values[j - 1]).norm() / Math.abs(t - before));
                before = t;
            }
            // Rounding t itself moves a point by the speed times the spacing of doubles.
            double noise = EPSILON * (magnitude + Math.min(speed * Math.max(Math.abs(a), Math.abs(b)) / 8, 1e4 * size));
            int top = degree;
            while (top > 0 && coefficient(values, top).norm() <= noise) {
                top--;
            }
            if (top < degree * 7 / 8) {
                Segment segment = Segment.chebyshev(IntStream.rangeClosed(0, top)
                        .mapToObj(k -> coefficient(values, k))
                        .toList());
                double tolerance = noise * (32 + top);
                // The probes take in the ends, where a kink just inside shows, and points off the grid, where aliasing
                // shows.
                if (IntStream.range(0, PROBES)
                        .mapToDouble(i -> probe(0, 1, i))
                        .allMatch(u ->
                                segment.at(u).minus(sample(pace.at(a, b, u))).norm() <= tolerance)) {
                    return new Piece(segment, b, top);
                }
            }
        }
        return null;
    }

    private static double probe(double a, double b, int index) {
        return index == 1 ? b : a + (b - a) * (index * 0.6180339887498949 % 1);
    }

    private static Point coefficient(Point[] values, int k) {
        int degree = values.length - 1;
        int stride = k * (MAX_DEGREE / degree);
        Point origin = values[0];
        double sumX = 0;
        double sumY = 0;
        for (int j = 1; j <= degree; j++) {
            double weight = COSINES[j * stride % (2 * MAX_DEGREE)] * (j == degree ? 0.5 : 1);
            sumX += weight * (values[j].x() - origin.x());
            sumY += weight * (values[j].y() - origin.y());
        }
        Point sum = new Point(sumX, sumY).times((k == 0 || k == degree ? 1.0 : 2.0) / degree);
        return k == 0 ? sum.plus(origin) : sum;
    }

    private Point sample(double t) {
        Point point = new Point(x.applyAsDouble(t), y.applyAsDouble(t));
        if (!point.isFinite()) {
            throw new InputException("the curve's " + (Double.isFinite(point.x()) ? "y" : "x")
                    + " is not finite at t = " + t + "; change the formula or the range of t");
        }
        return point;
    }
}
