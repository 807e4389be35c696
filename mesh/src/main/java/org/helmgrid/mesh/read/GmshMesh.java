package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.mesh.scene.Limits;
import org.helmgrid.mesh.scene.Words;

/** The nodes and elements of a Gmsh file, and the outlines that they make. */
final class GmshMesh {
    /** A physical group or a geometric entity. */
    record Tag(long dimension, long number) {}

    /** The kinds of element that can be read, by Gmsh's numbers. */
    enum Kind {
        POINT(15, 0, 1, 1),
        LINE(1, 1, 2, 2),
        QUADRATIC_LINE(8, 1, 2, 3),
        TRIANGLE(2, 2, 3, 3),
        QUADRATIC_TRIANGLE(9, 2, 3, 6),
        QUADRANGLE(3, 2, 4, 4),
        SERENDIPITY_QUADRANGLE(16, 2, 4, 8),
        QUADRATIC_QUADRANGLE(10, 2, 4, 9);

        final int type;
        final int dimension;
        final int corners;
        final int nodes;

        Kind(int type, int dimension, int corners, int nodes) {
            this.type = type;
            this.dimension = dimension;
            this.corners = corners;
            this.nodes = nodes;
        }
    }

    private record Edge(long low, long high, long middle) {}

    private static final long STRAIGHT = Long.MIN_VALUE;

    private final Sketch sketch;
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Long, Point> nodes = new HashMap<>();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final Map<Edge, List<Tag>> lines = new LinkedHashMap<>();
    /** For the faces of each set of physical groups, the edges that only one of them has. */
    private final Map<List<Tag>, Set<Edge>> rims = new LinkedHashMap<>();

    GmshMesh(Sketch sketch) {
        this.sketch = sketch;
    }

    void name(Tag group, String name) {
        names.put(group, name);
    }

    void node(GmshInput in, long tag) {
        Point point = new Point(in.real(), in.real());
        double z = in.real();
        if (!point.isFinite() || !Double.isFinite(z)) {
            throw in.fault("node " + tag + " is not finite");
        }
        if (nodes.put(tag, point) != null) {
            throw in.fault("node " + tag + " is given twice");
        }
        heights.accept(z);
        across.accept(point.x());
        Limits.requireVertices(sketch.source(), nodes.size());
    }

    void element(GmshInput in, Kind kind, long[] own, List<Tag> groups) {
        for (long node : own) {
            if (!nodes.containsKey(node)) {
                throw in.fault("an element has node " + node + ", which is not among the nodes");
            }
        }
        for (int i = 0; i < (kind.dimension == 2 ? kind.corners : kind.dimension); i++) {
            long next = own[(i + 1) % kind.corners];
            Edge edge = new Edge(
                    Math.min(own[i], next),
                    Math.max(own[i], next),
                    kind.nodes > kind.corners ? own[kind.corners + i] : STRAIGHT);
            if (kind.dimension == 1) {
                // Version 2 repeats an element for each of its physical groups.
                lines.merge(
                        edge,
                        groups,
                        (old, more) -> Stream.concat(old.stream(), more.stream())
                                .distinct()
                                .toList());
            } else {
                Set<Edge> rim = rims.computeIfAbsent(groups, key -> new LinkedHashSet<>());
                if (!rim.remove(edge)) {
                    rim.add(edge);
                }
            }
        }
    }

    Drawing drawing() {
        if (heights.getMax() - heights.getMin() > 1e-6 * (across.getMax() - across.getMin())) {
            throw new InputException(sketch.source() + " is not flat: z runs from " + Words.number(heights.getMin(), 6)
                    + " to " + Words.number(heights.getMax(), 6) + "; mesh the cross-section in the x-y plane");
        }
        if (lines.isEmpty()) {
            sketch.note("there are no line elements, so the outline is the boundary of the faces");
            rims.forEach((groups, rim) -> add(groups, rim, Drawing.Fill.EVEN_ODD));
        } else {
            Map<List<Tag>, List<Edge>> byGroups = new LinkedHashMap<>();
            lines.forEach((edge, groups) ->
                    byGroups.computeIfAbsent(groups, key -> new ArrayList<>()).add(edge));
            byGroups.forEach((groups, edges) -> add(groups, edges, Drawing.Fill.NONE));
            Map<Edge, Long> uses = rims.values().stream()
                    .flatMap(Set::stream)
                    .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
            long bare = uses.entrySet().stream()
                    .filter(use -> use.getValue() == 1 && !lines.containsKey(use.getKey()))
                    .count();
            if (bare > 0) {
                sketch.warn(
                        "only the line elements scatter, and the boundary of the faces has " + Words.count(bare, "edge")
                                + " without one; put those curves in a physical group too if they belong to the outline");
            }
        }
        return sketch.finish("mesh the curves, and put them in a physical group if there are any groups");
    }

    private void add(List<Tag> groups, Collection<Edge> edges, Drawing.Fill fill) {
        sketch.add(
                groups.stream()
                        .map(group -> names.getOrDefault(group, Long.toString(group.number)))
                        .toList(),
                edges.stream()
                        .map(edge -> new Outline(List.of(segment(edge)), false))
                        .toList(),
                fill);
    }

    private Segment segment(Edge edge) {
        Point start = Objects.requireNonNull(nodes.get(edge.low));
        Point end = Objects.requireNonNull(nodes.get(edge.high));
        Point middle = edge.middle == STRAIGHT ? start : Objects.requireNonNull(nodes.get(edge.middle));
        Point chord = end.minus(start);
        if (Math.abs(chord.cross(middle.minus(start))) <= 1e-12 * chord.dot(chord)) {
            return Segment.line(start, end);
        }
        return Segment.bezier(List.of(start, middle.plus(middle.minus(start).minus(chord.times(0.5))), end));
    }
}
