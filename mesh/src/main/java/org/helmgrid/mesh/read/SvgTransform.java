package org.helmgrid.mesh.read;

import java.util.List;
import java.util.function.Supplier;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;
import org.helmgrid.mesh.read.css.Transforms;

/** The map from an element's coordinates to those around it, from all the properties that move it. */
final class SvgTransform {
    /** In the order in which they act on a point. */
    private static final List<Property> MOVES =
            List.of(Property.TRANSFORM, Property.SCALE, Property.ROTATE, Property.TRANSLATE);

    private SvgTransform() {}

    /** The element's own bounds are asked for only if its transform-box needs them. */
    static Affine of(SvgNode node, Point viewport, Supplier<SvgBounds> own) {
        Style style = node.style();
        if (MOVES.stream().allMatch(move -> style.is(move, "none"))) {
            return Affine.IDENTITY;
        }
        SvgBounds box =
                style.is(Property.TRANSFORM_BOX, "view-box") ? SvgBounds.at(new Point(0, 0), viewport) : own.get();
        if (!box.low().isFinite()) {
            // There is nothing in it to move.
            return Affine.IDENTITY;
        }
        Style.Value anchor = style.get(Property.TRANSFORM_ORIGIN);
        Point origin = box.low()
                .plus(new Transforms(anchor.lengths(), box.size())
                        .origin(anchor.text(), anchor.attribute())
                        .orElseThrow(() -> node.element().fault("has a transform-origin that is not finite")));
        Affine all = Affine.translation(-origin.x(), -origin.y());
        for (Property move : MOVES) {
            Style.Value value = style.get(move);
            all = all.then(
                    value.attribute()
                            ? new SvgScanner(node.element(), "transform", value.text()).transform()
                            : new Transforms(value.lengths(), box.size())
                                    .map(move, value.text())
                                    .orElseThrow(() -> node.element().fault("has a transform that is not finite")));
        }
        return all.then(Affine.translation(origin.x(), origin.y()));
    }
}
