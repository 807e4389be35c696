package org.helmgrid.mesh.read;

import java.util.List;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;

/**
 * A rectangle outside which nothing shows: the page, an inner viewport, or the bounds of a clipping path.
 *
 * @param inward from the finished drawing to the coordinates of the bounds
 */
record SvgWindow(Affine inward, SvgBounds bounds) {
    /** The window whose coordinates that map takes to the drawing's. */
    static SvgWindow of(Affine outward, SvgBounds bounds) {
        double det = determinant(outward);
        Affine undo =
                new Affine(outward.yy() / det, -outward.xy() / det, -outward.yx() / det, outward.xx() / det, 0, 0);
        return new SvgWindow(Affine.translation(-outward.x0(), -outward.y0()).then(undo), bounds);
    }

    static double determinant(Affine map) {
        return map.xx() * map.yy() - map.xy() * map.yx();
    }

    /** Outlines of the drawing, in the window's coordinates. */
    List<Outline> view(List<Outline> outlines) {
        return outlines.stream().map(outline -> outline.map(inward)).toList();
    }
}
