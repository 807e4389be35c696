package org.helmgrid.app.paper;

import java.util.Locale;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.Shapes;

/** The paper's four polygons, with the sizes, meshes and sources that it leaves open read from its unknown counts. */
enum PaperShape {
    SQUARE(16),
    RECTANGLE(36),
    TRIANGLE(6),
    WEDGE(44);

    private final int elementsAtOneHalf;

    PaperShape(int elementsAtOneHalf) {
        this.elementsAtOneHalf = elementsAtOneHalf;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Outline outline() {
        return switch (this) {
            case SQUARE -> Shapes.polygon(0, 0, 2, 0, 2, 2, 0, 2);
            case RECTANGLE -> Shapes.polygon(0, 0, 7.2, 0, 7.2, 1.8, 0, 1.8);
            case TRIANGLE -> Shapes.polygon(0, 0, 1, 0, 0.5, Math.sqrt(3) / 2);
            case WEDGE -> Shapes.polygon(0, 0, 1.0 / 3, Math.sqrt(3) / 3, 0, 1.0 / 15);
        };
    }

    /** The place of the point source inside it. */
    Point source() {
        return switch (this) {
            case SQUARE -> new Point(0.7, 0.9);
            case RECTANGLE -> new Point(3, 0.7);
            case TRIANGLE -> new Point(0.3, 0.2);
            case WEDGE -> new Point(0.1, 0.2);
        };
    }

    /** The paper's name for the mesh of that many elements, such as 1/8. */
    String meshSize(int elements) {
        int denominator = 2 * elements / elementsAtOneHalf;
        return denominator == 1 ? "1" : "1/" + denominator;
    }
}
