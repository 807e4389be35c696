package org.helmgrid.mesh.read;

import org.helmgrid.mesh.read.css.Place;
import org.helmgrid.mesh.read.css.Style;

/** An element with its style, which differs from one use of it to another. */
record SvgNode(SvgElement element, Place place, Style style) {
    String tag() {
        return element.tag();
    }
}
