package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** The cubic spline through given points, with continuous curvature and a parameter that grows by the chords' lengths. */
final class CubicSpline {
    /** Each row's diagonal is twice the rest of it, so a sweep at least halves the error, and these reach round-off. */
    private static final int SWEEPS = 54;

    private CubicSpline() {}

    /**
     * One Bézier segment from each point to the next. An end without a unit tangent has no curvature, and a closed
     * spline without tangents is periodic.
     */
    static Outline through(List<Point> points, boolean closed, Optional<Point> first, Optional<Point> last) {
        List<Segment> chords = Sketch.through(points, closed).segments();
        int count = chords.size();
        if (count == 0) {
            return new Outline(List.of(), false);
        }
        boolean periodic = closed && first.isEmpty() && last.isEmpty();
        Point[] slopes = new Point[count + 1];
        Arrays.fill(slopes, new Point(0, 0));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            slopes[0] = periodic
                    ? between(chords.get(count - 1), chords.get(0), slopes[count - 1], slopes[1])
                    : first.orElse(atFreeEnd(chords.get(0), slopes[1]));
            for (int i = 1; i < count; i++) {
                slopes[i] = between(chords.get(i - 1), chords.get(i), slopes[i - 1], slopes[i + 1]);
            }
            slopes[count] = periodic ? slopes[0] : last.orElse(atFreeEnd(chords.get(count - 1), slopes[count - 1]));
        }
        List<Segment> segments = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Segment chord = chords.get(i);
            double third = chord.length() / 3;
            segments.add(Pen.bezier(
                    List.of(
                            chord.start(),
                            chord.start().plus(slopes[i].times(third)),
                            chord.end().minus(slopes[i + 1].times(third)),
                            chord.end()),
                    new double[] {1, 1, 1, 1}));
        }
        return new Outline(segments, closed);
    }

    /** The slope at which the second derivatives agree where two spans meet, given the slopes at their far ends. */
    private static Point between(Segment before, Segment after, Point slopeBefore, Point slopeAfter) {
        double share = after.length() / (before.length() + after.length());
        return atFreeEnd(before, slopeBefore)
                .times(share)
                .plus(atFreeEnd(after, slopeAfter).times(1 - share));
    }

    /** The slope at one end of a span that makes its second derivative vanish there. */
    private static Point atFreeEnd(Segment chord, Point otherSlope) {
        return chord.end().minus(chord.start()).times(1.5 / chord.length()).minus(otherSlope.times(0.5));
    }
}
