package org.helmgrid.mesh.scene;

import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;

/** A rectangle with sides along the axes. */
record BoundingBox(double left, double bottom, double right, double top) {
    static final BoundingBox EMPTY = new BoundingBox(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** A box of the sides' ends and a few points between, which is good enough to set tolerances by. */
    static BoundingBox roughly(List<Side> sides) {
        BoundingBox box = EMPTY;
        for (Side side : sides) {
            Segment segment = side.segment();
            box = box.with(segment.start()).with(segment.end());
            for (int i = 1; i < 7 && !segment.straight(); i++) {
                box = box.with(segment.at(i * 0.6180339887498949 % 1));
            }
        }
        return box;
    }

    BoundingBox with(Point point) {
        return new BoundingBox(
                Math.min(left, point.x()),
                Math.min(bottom, point.y()),
                Math.max(right, point.x()),
                Math.max(top, point.y()));
    }

    BoundingBox union(BoundingBox other) {
        return new BoundingBox(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    /** The longer side. */
    double size() {
        return Math.max(right - left, top - bottom);
    }

    /** The spacing of doubles at its largest coordinate. */
    double ulp() {
        return Math.ulp(Math.max(Math.max(-left, right), Math.max(-bottom, top)));
    }

    /** The distance within which two points in it count as one. */
    double tolerance() {
        return 1e-12 * size() + 16 * ulp();
    }
}
