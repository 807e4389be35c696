package org.helmgrid.mesh.scene;

import java.util.List;
import java.util.Set;
import org.helmgrid.api.geometry.Point;

/** Finds what lies at a point of a scene. {@link Scene} says what each answer means. */
interface Locator {
    BoundingBox box();

    int body(Point point);

    int filling(Point point);

    Set<Integer> sidesNear(Point point, double margin);

    default Point inCell(Point point) {
        return point;
    }

    default List<Point> copies(Point point) {
        return List.of(point);
    }

    default boolean wraps(int filling) {
        return false;
    }
}
