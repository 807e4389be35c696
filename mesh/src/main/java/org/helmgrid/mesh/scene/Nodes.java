package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Makes points that nearly coincide exactly equal: each stands for those that come later and lie close to it. */
final class Nodes {
    private record Cell(long column, long row) {
        @Override
        public int hashCode() {
            return Long.hashCode((column * 0x9E3779B97F4A7C15L + row) * 0xC2B2AE3D27D4EB4FL);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell && cell.column == column && cell.row == row;
        }
    }

    private final Map<Cell, List<Point>> cells = new HashMap<>();
    private final double width;

    /** For radii up to that one. */
    Nodes(double radius) {
        width = 4 * radius;
    }

    /** The nearest node within the radius, or else the point itself, which becomes a node. */
    Point add(Point point, double radius) {
        Point known = find(point, radius);
        if (known != null) {
            return known;
        }
        cells.computeIfAbsent(new Cell(index(point.x()), index(point.y())), cell -> new ArrayList<>(1))
                .add(point);
        return point;
    }

    @Nullable
    Point find(Point point, double radius) {
        Point nearest = null;
        double least = radius;
        for (long column = index(point.x() - radius); column <= index(point.x() + radius); column++) {
            for (long row = index(point.y() - radius); row <= index(point.y() + radius); row++) {
                for (Point node : cells.getOrDefault(new Cell(column, row), List.of())) {
                    double distance = node.minus(point).norm();
                    if (distance <= least) {
                        nearest = node;
                        least = distance;
                    }
                }
            }
        }
        return nearest;
    }

    private long index(double coordinate) {
        return (long) Math.floor(coordinate / width + 0.37);
    }
}
