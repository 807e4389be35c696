package org.helmgrid.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
    private static final int PROBES = 101;
    private static final double EPSILON = Math.ulp(1.0);
    private static final double[] COSINES = new double[2 * MAX_DEGREE];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            // As a sine of a small argument, so that the table is exactly symmetric.
            COSINES[i] = Math.sin(Math.PI * (Math.abs(i - MAX_DEGREE) - MAX_DEGREE / 2.0) / MAX_DEGREE);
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
        Point last = sample(from);
        double a = from;
        for (int pieces = 0; a != to; pieces++) {
            if (pieces == MAX_PIECES) {
                throw new InputException("the curve is too rough near t = " + (float) a + ": " + MAX_PIECES
                        + " smooth pieces do not cover it; simplify the formula or give the outline as points");
            }
            double b = reach(a);
            Segment piece = fit(a, b);
            if (piece == null) {
                throw new IllegalStateException("a curve's functions must give the same value for the same t");
            }
            if (b == a) {
                // A jump, or a slope too steep for the spacing of doubles.
                b = Math.nextAfter(a, to);
                piece = Segment.line(last, sample(b));
                if (piece.length() > 1e-2 * size) {
                    throw new InputException(
                            "the curve jumps at t = " + (float) a + "; x and y must be continuous and finite");
                }
            }
            Point next = sample(b);
            if (piece.length() > roundOff) {
                segments.add(piece.withEnds(last, next));
                last = next;
            }
            a = b;
        }
        Point first = segments.get(0).start();
        boolean closed = sample(to).distance(first) <= roundOff;
        Segment closing = segments.remove(segments.size() - 1);
        segments.add(closing.withEnds(closing.start(), closed ? first : sample(to)));
        return new Outline(segments, closed);
    }

    /** The farthest b for which the curve from a to b is smooth. */
    private double reach(double a) {
        if (series(a, to) != null) {
            return to;
        }
        double good = a;
        double bad = to;
        for (int i = 0; i < 80; i++) {
            double middle = good + (bad - good) / 2;
            if (middle == good || middle == bad) {
                break;
            }
            if (series(a, middle) == null) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return good;
    }

    private @Nullable Segment fit(double a, double b) {
        List<Point> series = series(a, b);
        return series == null ? null : Segment.chebyshev(series);
    }

    private @Nullable List<Point> series(double a, double b) {
        for (int degree = 32; degree <= MAX_DEGREE; degree *= 2) {
            Point[] values = new Point[degree + 1];
            double travel = 0;
            for (int j = 0; j <= degree; j++) {
                double u = COSINES[j * (MAX_DEGREE / degree)];
                values[j] = sample(u > 0 ? b - (b - a) * (1 - u) / 2 : a + (b - a) * (1 + u) / 2);
                travel += j == 0 ? 0 : values[j].minus(values[j - 1]).norm();
            }
            // Rounding t itself moves a point by the speed times the spacing of doubles.
            double jitter = a == b ? 0 : travel * Math.max(Math.abs(a), Math.abs(b)) / Math.abs(b - a);
            double noise = EPSILON * (magnitude + Math.min(jitter / 4, 1e5 * size));
            int top = degree;
            while (top > 0 && coefficient(values, top).norm() <= noise) {
                top--;
            }
            if (top < degree * 7 / 8) {
                List<Point> series = new ArrayList<>();
                for (int k = 0; k <= top; k++) {
                    series.add(coefficient(values, k));
                }
                if (agrees(Segment.chebyshev(series), a, b, noise * (32 + top))) {
                    return series;
                }
            }
        }
        return null;
    }

    /** Checks the ends, where a kink just inside shows, and points off the grid, where aliasing shows. */
    private boolean agrees(Segment fit, double a, double b, double tolerance) {
        for (int i = 0; i < PROBES; i++) {
            if (fit.at(probe(0, 1, i)).minus(sample(probe(a, b, i))).norm() > tolerance) {
                return false;
            }
        }
        return true;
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
