package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells whether an outline only repeats curves that a drawing has already, as the boundary of a hatch mostly does. */
final class DrawnCurves {
    /** A repeat strays by up to this share of its length: ten times the rounding of six digits. */
    private static final double ROUNDING = 1e-5;

    /** A straight side may stand for a curve, from which it then strays by this share of its length at 23° of arc. */
    private static final double SAG = 0.05;

    /** A curve is cut into so many pieces that each has one nearest point to anything close by. */
    private static final int PIECES = 8;

    private record Piece(int part, Segment segment, double from, double to) {
        double distance(Point point) {
            double low = from;
            double high = to;
            while (high - low > 1e-9) {
                double third = (high - low) / 3;
                if (segment.at(low + third).distance(point)
                        < segment.at(high - third).distance(point)) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            return segment.at(low).distance(point);
        }
    }

    private final List<Drawing.Part> parts;
    private final STRtree tree = new STRtree();

    DrawnCurves(List<Drawing.Part> parts) {
        this.parts = parts;
        for (int part = 0; part < parts.size(); part++) {
            for (Outline outline : parts.get(part).outlines()) {
                for (Segment segment : outline.segments()) {
                    insert(part, segment);
                }
            }
        }
    }

    private void insert(int part, Segment segment) {
        int count = segment.straight() ? 1 : PIECES;
        for (int i = 0; i < count; i++) {
            Piece piece = new Piece(part, segment, (double) i / count, (i + 1.0) / count);
            Point a = segment.at(piece.from);
            Point b = segment.at(piece.to);
            Envelope around = new Envelope(a.x(), b.x(), a.y(), b.y());
            around.expandBy(segment.straight() ? 0 : a.distance(b) / 2);
            tree.insert(around, piece);
        }
    }

    /** The indices of the parts along which the loops run, or none if they leave the drawn curves anywhere. */
    Set<Integer> under(List<Outline> loops) {
        Set<Integer> found = new TreeSet<>();
        for (Outline loop : loops) {
            double tolerance = ROUNDING * length(List.of(loop));
            for (Segment side : loop.segments()) {
                if (nearest(side.start(), tolerance).isEmpty()) {
                    return Set.of();
                }
                for (double t : new double[] {0.15, 0.5, 0.85}) {
                    OptionalInt part = nearest(side.at(t), tolerance + (side.straight() ? SAG * side.length() : 0));
                    if (part.isEmpty()) {
                        return Set.of();
                    }
                    found.add(part.getAsInt());
                }
            }
        }
        return found;
    }

    /** Whether the parts under the loops are no longer than the loops, but for what a polygon cuts off a curve. */
    boolean makeUp(Set<Integer> under, List<Outline> loops) {
        double drawn = under.stream()
                .mapToDouble(part -> length(parts.get(part).outlines()))
                .sum();
        return Math.abs(drawn - length(loops)) <= 0.01 * drawn;
    }

    private static double length(List<Outline> outlines) {
        return outlines.stream()
                .flatMap(outline -> outline.segments().stream())
                .mapToDouble(Segment::length)
                .sum();
    }

    private OptionalInt nearest(Point point, double radius) {
        List<Piece> near = new ArrayList<>();
        tree.query(
                new Envelope(point.x() - radius, point.x() + radius, point.y() - radius, point.y() + radius),
                item -> near.add((Piece) item));
        OptionalInt nearest = OptionalInt.empty();
        double least = radius;
        for (Piece piece : near) {
            double distance = piece.distance(point);
            if (distance <= least) {
                nearest = OptionalInt.of(piece.part);
                least = distance;
            }
        }
        return nearest;
    }
}
