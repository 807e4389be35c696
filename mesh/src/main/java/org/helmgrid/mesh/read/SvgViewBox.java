package org.helmgrid.mesh.read;

import java.util.Optional;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;

/**
 * The part of an svg's or a symbol's coordinates that is fitted into its viewport.
 *
 * @param aspect its preserveAspectRatio
 */
record SvgViewBox(Point corner, Point size, String aspect) {
    static Optional<SvgViewBox> of(SvgElement element) {
        if (element.attribute("viewBox").isEmpty()) {
            return Optional.empty();
        }
        SvgScanner numbers = element.scan("viewBox");
        SvgViewBox box = new SvgViewBox(numbers.point(), numbers.point(), element.attribute("preserveAspectRatio"));
        if (!(box.size.x() > 0 && box.size.y() > 0)) {
            throw element.fault("has a viewBox with no area");
        }
        return Optional.of(box);
    }

    /** The scale of each axis, given those that would fill the viewport. */
    Point fit(double across, double up) {
        double both = aspect.contains("slice") ? Math.max(across, up) : Math.min(across, up);
        return aspect.contains("none") ? new Point(across, up) : new Point(both, both);
    }

    /** The map into a viewport of that size, whose corner is the origin. */
    Affine into(Point viewport) {
        Point scale = fit(viewport.x() / size.x(), viewport.y() / size.y());
        double x = (viewport.x() - scale.x() * size.x()) * alignment("x");
        double y = (viewport.y() - scale.y() * size.y()) * alignment("Y");
        return Affine.translation(-corner.x(), -corner.y()).then(new Affine(scale.x(), 0, 0, scale.y(), x, y));
    }

    private double alignment(String axis) {
        return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
    }
}
