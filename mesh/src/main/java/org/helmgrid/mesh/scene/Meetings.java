package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmgrid.api.geometry.Point;

/** Where two strands cross or touch away from their segments' ends. */
final class Meetings {
    private static final int SAMPLES = 8;

    /**
     * A common point, by its parameters on the two segments.
     *
     * @param crossing whether they surely pass through each other there
     */
    record Meeting(double first, double second, boolean crossing) {}

    private Meetings() {}

    /** Whether a line along or across the first chord keeps the two further apart than the margin. */
    static boolean apart(Strand s, Strand t, double margin) {
        double x = s.b().x() - s.a().x();
        double y = s.b().y() - s.a().y();
        double ax = t.a().x() - s.a().x();
        double ay = t.a().y() - s.a().y();
        double bx = t.b().x() - s.a().x();
        double by = t.b().y() - s.a().y();
        double reach = (s.sag() + t.sag() + margin) * (Math.abs(x) + Math.abs(y));
        return outside(x * ay - y * ax, x * by - y * bx, -reach, reach)
                || outside(x * ax + y * ay, x * bx + y * by, -reach, x * x + y * y + reach);
    }

    private static boolean outside(double a, double b, double low, double high) {
        return (a < low && b < low) || (a > high && b > high);
    }

    /** The isolated common points. A stretch along which the two coincide has none: segments' ends bound it. */
    static List<Meeting> of(Strand s, Strand t, double tolerance) {
        if (s.segment().straight() && t.segment().straight()) {
            return ofLines(s, t, tolerance);
        }
        if (s.segment().straight()) {
            return ofCurve(t, s, tolerance).stream()
                    .map(m -> new Meeting(/* first= */ m.second, /* second= */ m.first, m.crossing))
                    .toList();
        }
        return ofCurve(s, t, tolerance);
    }

    private static List<Meeting> ofLines(Strand s, Strand t, double tolerance) {
        double sa = t.offset(s.a());
        double sb = t.offset(s.b());
        if (sa > 0 == sb > 0 || s.offset(t.a()) > 0 == s.offset(t.b()) > 0) {
            return List.of();
        }
        double least = Math.min(
                Math.min(t.distance(s.a()), t.distance(s.b())), Math.min(s.distance(t.a()), s.distance(t.b())));
        double first = sa / (sa - sb);
        Point point = s.segment().at(first);
        return least <= tolerance || t.distance(point) > tolerance
                ? List.of()
                : List.of(new Meeting(first, t.foot(point), true));
    }

    /** Follows the offset of s from t, which is monotone between the places where the two are parallel. */
    private static List<Meeting> ofCurve(Strand s, Strand t, double tolerance) {
        boolean abreast = Math.abs(s.chord().dot(t.chord()))
                > 0.7 * s.chord().norm() * t.chord().norm();
        double low = abreast ? Math.min(s.foot(t.a()), s.foot(t.b())) : s.from();
        double high = abreast ? Math.max(s.foot(t.a()), s.foot(t.b())) : s.to();
        DoubleUnaryOperator offset = u -> t.offset(s.segment().at(u));
        DoubleUnaryOperator skew = u -> s.segment()
                .derivative(u)
                .cross(t.segment().derivative(t.foot(s.segment().at(u))));
        List<Double> knots = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            knots.add(i == SAMPLES ? high : low + (high - low) * i / SAMPLES);
        }
        if (knots.stream().allMatch(u -> Math.abs(offset.applyAsDouble(u)) <= tolerance)) {
            return List.of();
        }
        for (int i = SAMPLES; i > 0 && abreast; i--) {
            if (skew.applyAsDouble(knots.get(i - 1)) < 0 != skew.applyAsDouble(knots.get(i)) < 0) {
                knots.add(i, Strand.root(skew, knots.get(i - 1), knots.get(i)));
            }
        }
        double[] values = knots.stream().mapToDouble(offset::applyAsDouble).toArray();
        List<Meeting> meetings = new ArrayList<>();
        int next = 0;
        while (next < values.length) {
            int i = next++;
            boolean touching = Math.abs(values[i]) <= tolerance;
            double u;
            if (touching) {
                while (next < values.length && Math.abs(values[next]) <= tolerance) {
                    next++;
                }
                // One point stands for a whole stretch of contact; an end is best, since the next strand has it too.
                u = knots.get(i == 0 ? 0 : next == values.length ? next - 1 : (i + next) / 2);
            } else if (next < values.length
                    && Math.abs(values[next]) > tolerance
                    && values[i] < 0 != values[next] < 0) {
                u = Strand.root(offset, knots.get(i), knots.get(next));
            } else {
                continue;
            }
            Point point = s.segment().at(u);
            if (t.distance(point) <= 1.5 * tolerance) {
                meetings.add(new Meeting(
                        u,
                        t.foot(point),
                        !touching && Math.min(point.distance(t.a()), point.distance(t.b())) > 2 * tolerance));
            }
        }
        return meetings;
    }
}
