package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;

/**
 * A stretch of a segment along which the direction turns so little that it is the graph of a function over its chord.
 *
 * @param side the index of the segment in its chain
 * @param sag a bound on its distance from its chord
 */
record Strand(int side, Segment segment, double from, double to, Point a, Point b, double sag) {
    private static final int SAMPLES = 6;
    private static final double MAX_TURN = 0.2;
    private static final int MAX_DEPTH = 20;

    /** The strands of a chain, in order. */
    static List<Strand> of(List<Side> sides) {
        List<Strand> strands = new ArrayList<>(sides.size());
        for (int i = 0; i < sides.size(); i++) {
            Segment segment = sides.get(i).segment();
            if (segment.straight()) {
                strands.add(new Strand(i, segment, 0, 1, segment.start(), segment.end(), 0));
            } else if (turn(segment, 0, 1) <= MAX_TURN / 2) {
                strands.add(between(i, segment, 0, 1));
            } else {
                // An uneven first cut keeps the ends of strands off the points where symmetric shapes touch.
                cut(i, segment, 0, 0.47, 0, strands);
                cut(i, segment, 0.47, 1, 0, strands);
            }
            Limits.requireVertices("the curves, cut into nearly straight pieces,", strands.size());
        }
        return strands;
    }

    private static void cut(int side, Segment segment, double from, double to, int depth, List<Strand> strands) {
        if (depth < MAX_DEPTH
                && turn(segment, from, to) > MAX_TURN
                && segment.derivative((from + to) / 2).norm() * (to - from) > 1e-13 * segment.length()) {
            cut(side, segment, from, (from + to) / 2, depth + 1, strands);
            cut(side, segment, (from + to) / 2, to, depth + 1, strands);
        } else {
            strands.add(between(side, segment, from, to));
        }
    }

    private static double turn(Segment segment, double from, double to) {
        double turn = 0;
        Point before = tangent(segment, from, to, 0);
        for (int i = 1; i <= SAMPLES; i++) {
            // Uneven steps, so that a regular ripple cannot hide between them.
            Point next = tangent(segment, from, to, i * (i + 30.0) / (SAMPLES * (SAMPLES + 30)));
            turn += Math.abs(Math.atan2(before.cross(next), before.dot(next)));
            before = next;
        }
        return turn;
    }

    /** Stays just inside the segment's ends, where the derivative may vanish. */
    private static Point tangent(Segment segment, double from, double to, double fraction) {
        double inset = 1e-4 * (to - from);
        return segment.derivative(Math.max(inset, Math.min(1 - inset, from + (to - from) * fraction)));
    }

    private static Strand between(int side, Segment segment, double from, double to) {
        Point a = segment.at(from);
        Point b = segment.at(to);
        Point chord = b.minus(a);
        double area = 0;
        for (int i = 1; i < SAMPLES; i++) {
            area = Math.max(
                    area,
                    Math.abs(chord.cross(
                            segment.at(from + (to - from) * i / SAMPLES).minus(a))));
        }
        return new Strand(side, segment, from, to, a, b, area == 0 ? 0 : 2 * area / chord.norm());
    }

    Point chord() {
        return b.minus(a);
    }

    /** The box, grown to hold this strand exactly. */
    BoundingBox extend(BoundingBox box) {
        BoundingBox grown = box.with(a).with(b);
        if (sag > 0) {
            for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
                DoubleUnaryOperator slope = t -> segment.derivative(t).dot(axis);
                for (int i = 0; i < SAMPLES && Math.abs(chord().dot(axis)) < 2 * MAX_TURN * chord().norm(); i++) {
                    double low = from + (to - from) * i / SAMPLES;
                    double high = from + (to - from) * (i + 1) / SAMPLES;
                    if (slope.applyAsDouble(low) < 0 != slope.applyAsDouble(high) < 0) {
                        grown = grown.with(segment.at(root(slope, low, high)));
                    }
                }
            }
        }
        return grown;
    }

    /** Where a function changes its sign between two arguments, by bisection. */
    static double root(DoubleUnaryOperator function, double first, double last) {
        boolean negative = function.applyAsDouble(first) < 0;
        double near = first;
        double far = last;
        for (int i = 0; i < 54; i++) {
            double middle = (near + far) / 2;
            if (function.applyAsDouble(middle) < 0 == negative) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    /** The parameter of its point that lies straight across the chord from p, or of the nearer end. */
    double foot(Point p) {
        Point chord = chord();
        double fraction = p.minus(a).dot(chord) / chord.dot(chord);
        if (!(fraction > 0 && fraction < 1)) {
            return fraction >= 1 ? to : from;
        }
        double t = from + fraction * (to - from);
        if (segment.straight()) {
            return t;
        }
        double noise = Math.ulp(Math.abs(p.x()) + Math.abs(p.y()) + chord.norm()) * chord.norm();
        double low = from;
        double high = to;
        for (int i = 0; i < 60; i++) {
            double excess = segment.at(t).minus(p).dot(chord);
            if (excess > 0) {
                high = t;
            } else {
                low = t;
            }
            double next = t - excess / segment.derivative(t).dot(chord);
            if (Math.abs(excess) <= noise || next == t) {
                break;
            }
            t = next >= low && next <= high ? next : (low + high) / 2;
        }
        return t;
    }

    /** The distance to p, at most a few percent too large. */
    double distance(Point p) {
        return segment.at(foot(p)).minus(p).norm();
    }

    /** How far p lies to its left, measured across the chord. Beyond its ends, the chord's line stands in for it. */
    double offset(Point p) {
        Point chord = chord();
        return chord.cross(p.minus(sag == 0 ? a : segment.at(foot(p)))) / chord.norm();
    }

    /** Its share ½∫(r − origin) × dr of the area of a loop, by the three-point Gauss rule. */
    double area(Point origin) {
        double twice = a.minus(origin).cross(chord());
        for (int i = -1; i <= 1 && sag > 0; i++) {
            double t = (from + to) / 2 + i * Math.sqrt(0.15) * (to - from);
            twice += (i == 0 ? 8 : 5)
                    / 18.0
                    * (to - from)
                    * segment.at(t).minus(a).cross(segment.derivative(t));
        }
        return twice / 2;
    }
}
