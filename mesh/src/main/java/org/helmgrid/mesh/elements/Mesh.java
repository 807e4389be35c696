package org.helmgrid.mesh.elements;

import java.util.List;
import org.helmgrid.api.internal.Element;

/**
 * Elements in the order of their sides, each with a polynomial degree.
 */
public final class Mesh {
    private final List<Element> elements;
    private final int[] degrees;

    Mesh(List<Element> elements, int[] degrees) {
        this.elements = elements;
        this.degrees = degrees;
    }

    /** The elements. */
    public List<Element> elements() {
        return elements;
    }

    /** Their degrees: the live array. */
    public int[] degrees() {
        return degrees;
    }
}
