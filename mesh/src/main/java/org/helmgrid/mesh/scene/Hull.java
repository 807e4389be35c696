package org.helmgrid.mesh.scene;

import org.helmgrid.api.geometry.Point;

/**
 * A turned rectangle. Unlike one along the axes, it stays thin around slanting spikes and the turns of a spiral.
 *
 * @param x its centre
 * @param y its centre
 * @param ux the unit vector along it
 * @param uy the unit vector along it
 * @param along half of its length
 * @param across half of its width
 */
record Hull(double x, double y, double ux, double uy, double along, double across) {
    /** The hull, in that direction, of the points first..last of x₀, y₀, x₁, … with a margin around them. */
    static Hull around(double[] xy, int first, int last, double margin, Point direction) {
        double norm = direction.norm();
        double ux = norm > 0 ? direction.x() / norm : 1;
        double uy = norm > 0 ? direction.y() / norm : 0;
        double x0 = xy[2 * first];
        double y0 = xy[2 * first + 1];
        double back = 0;
        double front = 0;
        double right = 0;
        double left = 0;
        for (int i = first + 1; i <= last; i++) {
            double dx = xy[2 * i] - x0;
            double dy = xy[2 * i + 1] - y0;
            double u = dx * ux + dy * uy;
            double v = dy * ux - dx * uy;
            back = u < back ? u : back;
            front = u > front ? u : front;
            right = v < right ? v : right;
            left = v > left ? v : left;
        }
        double u = (back + front) / 2;
        double v = (right + left) / 2;
        double pad = margin + 8 * Math.ulp(Math.abs(x0) + Math.abs(y0) + front - back + left - right);
        return new Hull(
                x0 + u * ux - v * uy, y0 + u * uy + v * ux, ux, uy, (front - back) / 2 + pad, (left - right) / 2 + pad);
    }

    static Hull around(Hull first, Hull second) {
        double[] xy = new double[16];
        for (int i = 0; i < 8; i++) {
            Hull hull = i < 4 ? first : second;
            double u = i % 2 == 0 ? hull.along : -hull.along;
            double v = i % 4 < 2 ? hull.across : -hull.across;
            xy[2 * i] = hull.x + u * hull.ux - v * hull.uy;
            xy[2 * i + 1] = hull.y + u * hull.uy + v * hull.ux;
        }
        Hull larger = first.size() > second.size() ? first : second;
        return around(xy, 0, 7, 0, new Point(1, 0)).orSmaller(around(xy, 0, 7, 0, new Point(larger.ux, larger.uy)));
    }

    Hull orSmaller(Hull other) {
        return other.along * other.across < along * across ? other : this;
    }

    double size() {
        return along + across;
    }

    boolean holds(double px, double py, double margin) {
        double dx = px - x;
        double dy = py - y;
        return Math.abs(dy * ux - dx * uy) <= across + margin && Math.abs(dx * ux + dy * uy) <= along + margin;
    }

    /** The test of separating axes. */
    boolean meets(Hull other, double margin) {
        double cos = Math.abs(ux * other.ux + uy * other.uy);
        double sin = Math.abs(ux * other.uy - uy * other.ux);
        return reaches(other, cos, sin, margin) && other.reaches(this, cos, sin, margin);
    }

    private boolean reaches(Hull other, double cos, double sin, double margin) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.abs(dy * ux - dx * uy) <= across + other.along * sin + other.across * cos + margin
                && Math.abs(dx * ux + dy * uy) <= along + other.along * cos + other.across * sin + margin;
    }
}
