package org.helmgrid.mesh.scene;

import org.helmgrid.api.geometry.Point;

/** A rectangle with sides along the axes. */
record Box(double left, double bottom, double right, double top) {
    static Box of(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    boolean holds(double x, double y, double margin) {
        return x >= left - margin && x <= right + margin && y >= bottom - margin && y <= top + margin;
    }

    boolean meets(Box other, double margin) {
        return other.right >= left - margin
                && other.left <= right + margin
                && other.top >= bottom - margin
                && other.bottom <= top + margin;
    }

    /** The longer side. */
    double size() {
        return Math.max(right - left, top - bottom);
    }

    /** The spacing of doubles at its largest coordinate. */
    double ulp() {
        return Math.ulp(Math.max(Math.max(-left, right), Math.max(-bottom, top)));
    }
}
