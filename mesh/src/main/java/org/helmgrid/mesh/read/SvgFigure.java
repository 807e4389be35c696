package org.helmgrid.mesh.read;

import java.util.List;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.mesh.read.css.Ink;

/**
 * A shape that is not hidden, in the coordinates of the finished drawing.
 *
 * @param names its own, then those of its groups
 */
record SvgFigure(SvgElement element, List<String> names, List<Outline> outlines, Drawing.Fill fill, SvgInks.Pair inks) {
    boolean isPainted() {
        return inks.strongest() != Ink.NONE;
    }
}
