package org.helmgrid.api.geometry;

/**
 * A point or a vector in the plane. Immutable. Negative zero is stored as zero, so that equal places are equal points.
 *
 * @param x to the right
 * @param y upwards
 */
public record Point(double x, double y) {
    /** Turns −0 into 0. */
    public Point {
        x += 0.0;
        y += 0.0;
    }

    /** The Euclidean distance to the other point. */
    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
