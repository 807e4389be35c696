package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;

/** The boundary of a HATCH: closed loops, of which an odd number lie around the filled area. */
final class DxfHatch {
    /** The codes that follow the paths. The seed points among those groups share their codes with vertices. */
    private static final Set<Integer> AFTER_PATHS = Set.of(75, 76, 78, 98, 450);

    // The flags of a path.
    private static final int EXTERNAL = 1;
    private static final int POLYLINE = 2;
    private static final int TEXT_BOX = 8;
    private static final int OUTERMOST = 16;

    /** An edge is bent to close a gap up to this share of its length, which is more than any rounding leaves. */
    private static final double GAP = 1e-3;

    private DxfHatch() {}

    /** The loops in the coordinates of the hatch's block. */
    static List<Outline> loops(DxfEntity hatch, Sketch sketch) {
        List<DxfEntity> all = hatch.before(AFTER_PATHS).pieces(92);
        if (all.size() != hatch.number(91, all.size())) {
            throw hatch.fault("has " + all.size() + " boundary paths, which is not the number that it states");
        }
        List<DxfEntity> paths =
                all.stream().filter(path -> !has(path, TEXT_BOX)).toList();
        // The style says whether islands within islands, or all islands, are ignored.
        int style = (int) hatch.number(75, 0);
        boolean everyPath = style == 0 || paths.stream().noneMatch(path -> has(path, EXTERNAL));
        return paths.stream()
                .filter(path -> everyPath || has(path, style == 1 ? EXTERNAL | OUTERMOST : EXTERNAL))
                .map(path -> has(path, POLYLINE) ? DxfCurves.lightPolyline(path, true) : loop(path, sketch))
                .filter(Outline::closed)
                .map(loop -> loop.map(DxfCurves.plane(hatch)))
                .toList();
    }

    private static boolean has(DxfEntity path, int flags) {
        return ((int) path.number(92) & flags) != 0;
    }

    /** Joins the edges in their order. Programs write them in either direction, and fill across any gap. */
    private static Outline loop(DxfEntity path, Sketch sketch) {
        List<Segment> pieces = new ArrayList<>();
        List<List<Segment>> edges = path.pieces(72).stream()
                .map(edge -> edge(edge, sketch).segments())
                .filter(edge -> !edge.isEmpty())
                .toList();
        for (int i = 0; i < edges.size(); i++) {
            List<Segment> edge = edges.get(i);
            boolean backwards = i == 0
                    ? edges.size() > 2 && reach(start(edge), edges.get(1)) < reach(end(edge), edges.get(1))
                    : end(pieces).distance(end(edge)) < end(pieces).distance(start(edge));
            for (int k = 0; k < edge.size(); k++) {
                Segment piece = backwards ? edge.get(edge.size() - 1 - k).reversed() : edge.get(k);
                if (!pieces.isEmpty()) {
                    extend(pieces, piece.start());
                }
                pieces.add(piece);
            }
        }
        if (!pieces.isEmpty()) {
            extend(pieces, start(pieces));
        }
        return new Outline(pieces, pieces.size() > 2 || !pieces.stream().allMatch(Segment::straight));
    }

    private static void extend(List<Segment> pieces, Point target) {
        Segment last = pieces.get(pieces.size() - 1);
        double gap = last.end().distance(target);
        if (gap > GAP * last.length()) {
            pieces.add(Segment.line(last.end(), target));
        } else if (gap > 0) {
            pieces.set(pieces.size() - 1, last.withEnds(last.start(), target));
        }
    }

    private static double reach(Point from, List<Segment> edge) {
        return Math.min(from.distance(start(edge)), from.distance(end(edge)));
    }

    private static Point start(List<Segment> edge) {
        return edge.get(0).start();
    }

    private static Point end(List<Segment> edge) {
        return edge.get(edge.size() - 1).end();
    }

    private static Outline edge(DxfEntity edge, Sketch sketch) {
        return switch ((int) edge.number(72)) {
            case 1 -> Sketch.through(List.of(edge.point(10), edge.point(11)), false);
            case 2 -> arc(edge, new Point(edge.number(40), 0), 1);
            case 3 -> arc(edge, edge.point(11), edge.number(40));
            case 4 -> DxfSplines.ofEdge(edge, sketch);
            default -> throw edge.fault("has an edge that is no line, arc, ellipse or spline");
        };
    }

    /** A clockwise edge measures its angles clockwise too. */
    private static Outline arc(DxfEntity edge, Point major, double ratio) {
        Point minor = new Point(-major.y(), major.x()).times(edge.number(73, 1) == 0 ? -ratio : ratio);
        return DxfCurves.arc(
                edge.point(10), major, minor, parameter(edge.number(50), ratio), parameter(edge.number(51), ratio));
    }

    /** Unlike an ELLIPSE, an edge gives the true direction of an end from the centre. Whole turns are kept. */
    private static double parameter(double degrees, double ratio) {
        double angle = Math.toRadians(degrees);
        double parameter = Math.atan2(Math.sin(angle), Math.abs(ratio) * Math.cos(angle));
        return angle + Math.IEEEremainder(parameter - angle, 2 * Math.PI);
    }
}
