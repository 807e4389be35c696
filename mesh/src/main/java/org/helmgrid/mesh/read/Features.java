package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Turns the geometries of JTS into parts: polygons into solids with their holes, and lines into loose curves. */
final class Features {
    static final String REMEDY = "export it as polygons or lines";

    private Features() {}

    /** Adds a geometry, whose place in the file starts any message. */
    static void add(Sketch sketch, String place, List<String> names, Geometry geometry) {
        if (geometry.isEmpty()) {
            sketch.skip("empty geometry");
        } else if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                add(sketch, place, names, geometry.getGeometryN(i));
            }
        } else if (geometry instanceof Polygon polygon) {
            List<Outline> rings = new ArrayList<>(List.of(outline(sketch, place, polygon.getExteriorRing(), true)));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                rings.add(outline(sketch, place, polygon.getInteriorRingN(i), true));
            }
            sketch.add(names, rings, Drawing.Fill.EVEN_ODD);
        } else if (geometry instanceof LineString line) {
            sketch.add(names, List.of(outline(sketch, place, line, false)), Drawing.Fill.NONE);
        } else {
            sketch.skip(geometry.getGeometryType());
        }
    }

    private static Outline outline(Sketch sketch, String place, LineString line, boolean closed) {
        List<Point> points = new ArrayList<>(line.getNumPoints());
        for (Coordinate coordinate : line.getCoordinates()) {
            Point point = new Point(coordinate.x, coordinate.y);
            if (!point.isFinite()) {
                throw new InputException(
                        place + ": the point " + Words.place(point) + " is not finite; correct or remove it");
            }
            points.add(point);
            sketch.height(coordinate.getZ());
        }
        Outline outline = Sketch.through(points, closed);
        if (outline.segments().size() < (closed ? 3 : 1)) {
            throw new InputException(place
                    + (closed ? ": a ring has no area, with fewer than 3 different points" : ": a line has no length")
                    + "; correct or remove it");
        }
        return outline;
    }
}
