package org.helmgrid.mesh.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.Shapes;

/** Reads a list of x,y points as one polygon. Thread-safe. */
public final class PointListReader implements GeometryReader {
    /** For the service loader. */
    public PointListReader() {}

    @Override
    public String name() {
        return "points";
    }

    @Override
    public String description() {
        return "x,y lists";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt", "dat");
    }

    @Override
    public boolean recognises(byte[] head) {
        return false;
    }

    @Override
    public Drawing read(String source, byte[] content) {
        Drawing.Part part =
                new Drawing.Part(List.of(), List.of(Shapes.polygon(points(source, content))), Drawing.Fill.EVEN_ODD);
        return new Drawing(source, List.of(part), Optional.empty(), List.of(), List.of());
    }

    /** The points of a file, in its order. */
    public static List<Point> points(String source, byte[] content) {
        List<Point> points = new ArrayList<>();
        List<String> lines = new String(content, StandardCharsets.UTF_8).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] cells = lines.get(i).strip().split("[,\\s]+", -1);
            try {
                points.add(new Point(Double.parseDouble(cells[0]), Double.parseDouble(cells[cells.length - 1])));
            } catch (NumberFormatException e) {
                if (i > 0 && !lines.get(i).isBlank()) {
                    throw new InputException(source + ", line " + (i + 1) + ": expected x,y", e);
                }
            }
        }
        return points;
    }
}
