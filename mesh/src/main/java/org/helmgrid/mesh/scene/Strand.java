package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;

/**
 * A stretch of a segment along which x and y are monotone and the direction turns little. Its ends therefore span its
 * bounding box, and it is the graph of a function over its chord.
 *
 * @param owner the caller's number for the segment
 * @param sag a bound on its distance from its chord
 */
record Strand(int owner, Segment segment, double from, double to, Point a, Point b, double sag) {
    private static final int SAMPLES = 6;
    private static final double MAX_TURN = 0.2;
    private static final int MAX_DEPTH = 16;

    /** The strands of a chain, in order, each owned by the index of its segment. */
    static List<Strand> of(List<Side> sides) {
        List<Strand> strands = new ArrayList<>(sides.size());
        for (int i = 0; i < sides.size(); i++) {
            cut(i, sides.get(i).segment(), strands);
        }
        return strands;
    }

    static void cut(int owner, Segment segment, List<Strand> strands) {
        if (segment.straight()) {
            strands.add(new Strand(owner, segment, 0, 1, segment.start(), segment.end(), 0));
        } else {
            cut(owner, segment, 0, 0.47, 0, strands);
            cut(owner, segment, 0.47, 1, 0, strands);
        }
    }

    private static void cut(int owner, Segment segment, double from, double to, int depth, List<Strand> strands) {
        double[] at = new double[SAMPLES + 1];
        Point[] tangents = new Point[SAMPLES + 1];
        double turn = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            // Just inside the ends, where a derivative may vanish or lie along an axis.
            at[i] = from + (to - from) * Math.max(1e-7, Math.min(1 - 1e-7, (double) i / SAMPLES));
            tangents[i] = segment.derivative(at[i]);
            if (i > 0) {
                turn += Math.abs(Math.atan2(tangents[i - 1].cross(tangents[i]), tangents[i - 1].dot(tangents[i])));
            }
        }
        if (turn > MAX_TURN && depth < MAX_DEPTH) {
            cut(owner, segment, from, (from + to) / 2, depth + 1, strands);
            cut(owner, segment, (from + to) / 2, to, depth + 1, strands);
            return;
        }
        double last = from;
        for (int i = 1; i <= SAMPLES; i++) {
            boolean turnsInX = tangents[i - 1].x() < 0 != tangents[i].x() < 0;
            if (turnsInX || tangents[i - 1].y() < 0 != tangents[i].y() < 0) {
                double extreme = extreme(segment, at[i - 1], at[i], turnsInX ? new Point(1, 0) : new Point(0, 1));
                strands.add(between(owner, segment, last, extreme));
                last = extreme;
            }
        }
        strands.add(between(owner, segment, last, to));
    }

    private static double extreme(Segment segment, double from, double to, Point axis) {
        boolean falling = segment.derivative(from).dot(axis) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (segment.derivative(middle).dot(axis) < 0 == falling) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static Strand between(int owner, Segment segment, double from, double to) {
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
        return new Strand(owner, segment, from, to, a, b, area == 0 ? 0 : 1.5 * area / chord.norm());
    }

    Box box() {
        return Box.of(a, b);
    }

    /** The parameter of its point that lies straight across the chord from p, or of the nearer end. */
    double foot(Point p) {
        Point chord = b.minus(a);
        double square = chord.dot(chord);
        double fraction = p.minus(a).dot(chord) / square;
        if (!(fraction > 0 && fraction < 1)) {
            return fraction >= 1 ? to : from;
        }
        double t = from + fraction * (to - from);
        double low = from;
        double high = to;
        for (int i = 0; i < 60 && !segment.straight(); i++) {
            double excess = segment.at(t).minus(p).dot(chord);
            if (excess > 0) {
                high = t;
            } else {
                low = t;
            }
            double next = t - excess / segment.derivative(t).dot(chord);
            if (!(next >= low && next <= high)) {
                next = (low + high) / 2;
            }
            boolean settled = Math.abs(next - t) <= 1e-14 * (to - from) + Math.ulp(t);
            t = next;
            if (settled) {
                break;
            }
        }
        return t;
    }

    /** How far p lies to its left, measured across the chord. Beyond the margin, only the sign is exact. */
    double offset(Point p, double margin) {
        Point chord = b.minus(a);
        double length = chord.norm();
        if (length == 0) {
            return p.distance(a);
        }
        double offset = chord.cross(p.minus(a)) / length;
        return sag == 0 || Math.abs(offset) > sag + margin
                ? offset
                : chord.cross(p.minus(segment.at(foot(p)))) / length;
    }

    /** Its share ½∫(r − origin) × dr of the area of a loop, by the three-point Gauss rule. */
    double area(Point origin) {
        double twice = a.minus(origin).cross(b.minus(a));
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
