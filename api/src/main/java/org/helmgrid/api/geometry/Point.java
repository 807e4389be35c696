package org.helmgrid.api.geometry;

import org.helmgrid.api.Complex;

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

    /** this + other. */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /** this − other. */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** this · factor. */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** The scalar product. */
    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** x·other.y − y·other.x, which is positive when the other vector points to the left of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** The Euclidean length. */
    public double norm() {
        return new Complex(x, y).abs();
    }

    /** Whether both coordinates are finite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
