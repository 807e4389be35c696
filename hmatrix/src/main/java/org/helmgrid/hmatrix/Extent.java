package org.helmgrid.hmatrix;

/** A rectangle that grows to hold what is added to it. Starts empty. */
final class Extent {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;

    /** Adds a disc. Comparisons are much faster here than Math.min, which must care for NaN. */
    void add(double x, double y, double radius) {
        if (x - radius < left) {
            left = x - radius;
        }
        if (x + radius > right) {
            right = x + radius;
        }
        if (y - radius < bottom) {
            bottom = y - radius;
        }
        if (y + radius > top) {
            top = y + radius;
        }
    }

    void add(Extent other) {
        if (other.left <= other.right) {
            add(other.left, other.bottom, 0);
            add(other.right, other.top, 0);
        }
    }

    double x() {
        return (left + right) / 2;
    }

    double y() {
        return (bottom + top) / 2;
    }

    double diagonal() {
        return length(right - left, top - bottom);
    }

    double distance(double x, double y) {
        return length(x < left ? left - x : x > right ? x - right : 0, y < bottom ? bottom - y : y > top ? y - top : 0);
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
