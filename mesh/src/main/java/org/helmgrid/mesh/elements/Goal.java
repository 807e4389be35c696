package org.helmgrid.mesh.elements;

import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Node;

/**
 * What a mesh is designed for.
 *
 * @param accuracy the relative error allowed in the outputs
 * @param sides in the contour's order
 * @param groundSoftness that of the ground, if there is one, as in {@link SideTraits}
 * @param sources point sources, at which the field is singular
 * @param receivers points at which the field is wanted
 */
public record Goal(
        double accuracy, List<SideTraits> sides, double groundSoftness, List<Point> sources, List<Point> receivers) {
    /** The receivers, and in a row their copies. */
    List<Point> receiversAround(Contour contour) {
        return contour.withCopies(
                receivers.stream()
                        .map(point -> contour.home(Node.at(point)).point())
                        .toList(),
                (point, shift) -> point.plus(new Point(shift, 0)));
    }
}
