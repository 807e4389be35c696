package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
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

    private record Face(List<Edge> edges, List<Tag> groups) {}

    private static final long STRAIGHT = Long.MIN_VALUE;

    private final Sketch sketch;
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Long, Point> nodes = new HashMap<>();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final Map<Edge, List<Tag>> lines = new LinkedHashMap<>();
    /** By their sorted corners, since a face may be repeated the other way round. */
    private final Map<List<Long>, Face> faces = new LinkedHashMap<>();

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
        List<Edge> edges = new ArrayList<>(kind.corners);
        for (int i = 0; i < (kind.dimension == 2 ? kind.corners : kind.dimension); i++) {
            long next = own[(i + 1) % kind.corners];
            edges.add(new Edge(
                    Math.min(own[i], next),
                    Math.max(own[i], next),
                    kind.nodes > kind.corners ? own[kind.corners + i] : STRAIGHT));
        }
        // Version 2 repeats an element for each of its physical groups.
        if (kind.dimension == 1) {
            lines.merge(edges.get(0), groups, GmshMesh::both);
        } else if (kind.dimension == 2) {
            faces.merge(
                    Arrays.stream(own, 0, kind.corners).sorted().boxed().toList(),
                    new Face(edges, groups),
                    (old, again) -> new Face(old.edges, both(old.groups, groups)));
        }
    }

    private static List<Tag> both(List<Tag> first, List<Tag> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    Drawing drawing() {
        if (heights.getMax() - heights.getMin() > 1e-6 * (across.getMax() - across.getMin())) {
            throw new InputException(sketch.source() + " is not flat: z runs from " + Words.number(heights.getMin(), 6)
                    + " to " + Words.number(heights.getMax(), 6) + "; mesh the cross-section in the x-y plane");
        }
        if (lines.isEmpty()) {
            addRimsOfFaces();
        } else {
            addLines();
        }
        return sketch.finish("mesh the curves, and put them in a physical group if there are any groups");
    }

    /** For the faces of each set of physical groups, the edges that only one of them has. */
    private void addRimsOfFaces() {
        sketch.note("there are no line elements, so the outline is the boundary of the faces");
        Map<List<Tag>, Set<Edge>> rims = new LinkedHashMap<>();
        faces.values()
                .forEach(face -> toggle(rims.computeIfAbsent(face.groups, key -> new LinkedHashSet<>()), face.edges));
        rims.forEach((groups, rim) -> add(groups, rim, Drawing.Fill.EVEN_ODD));
    }

    private static void toggle(Set<Edge> rim, List<Edge> edges) {
        for (Edge edge : edges) {
            if (!rim.remove(edge)) {
                rim.add(edge);
            }
        }
    }

    private void addLines() {
        Set<Edge> rim = new HashSet<>();
        faces.values().forEach(face -> toggle(rim, face.edges));
        if (rim.stream().anyMatch(lines::containsKey)) {
            sortOutInnerLines(rim);
        }
        Map<List<Tag>, List<Edge>> byGroups = new LinkedHashMap<>();
        lines.forEach((edge, groups) ->
                byGroups.computeIfAbsent(groups, key -> new ArrayList<>()).add(edge));
        byGroups.forEach((groups, edges) -> add(groups, edges, Drawing.Fill.NONE));
        long bare = rim.stream().filter(edge -> !lines.containsKey(edge)).count();
        if (bare > 0) {
            sketch.warn("only the line elements scatter, and the boundary of the faces has " + Words.count(bare, "edge")
                    + " without one; put those curves in a physical group too if they belong to the outline");
        }
    }

    /** A line with faces on both sides only guides the mesher, unless it was given a group. */
    private void sortOutInnerLines(Set<Edge> rim) {
        Set<Edge> inner = faces.values().stream()
                .flatMap(face -> face.edges.stream())
                .filter(edge -> lines.containsKey(edge) && !rim.contains(edge))
                .collect(Collectors.toSet());
        int before = lines.size();
        lines.entrySet().removeIf(line -> line.getValue().isEmpty() && inner.contains(line.getKey()));
        if (lines.size() < before) {
            sketch.warn(
                    "skipped " + Words.count(before - lines.size(), "line element")
                            + " inside the meshed surface; if such a curve should scatter, put it in a physical group and select that");
        }
        lines.entrySet().stream()
                .filter(line -> inner.contains(line.getKey()))
                .findFirst()
                .ifPresent(line -> sketch.warn(
                        "curves such as " + Text.quote(nameOf(line.getValue().get(0)))
                                + " lie inside the meshed surface; select either them or the surface's outline"));
    }

    private String nameOf(Tag group) {
        return names.getOrDefault(group, Long.toString(group.number));
    }

    private void add(List<Tag> groups, Collection<Edge> edges, Drawing.Fill fill) {
        sketch.add(
                groups.stream().map(this::nameOf).toList(),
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
