package org.helmgrid.api.internal;

import org.helmgrid.api.geometry.Point;

/**
 * An end of an element, at (x + dx, y + dy). The anchor (x, y) is the nearer end of its side, so that elements of 1e-12
 * beside a corner keep all their digits. Elements that touch have equal nodes.
 */
public record Node(double x, double y, double dx, double dy) {
    /** Turns −0 into 0. */
    public Node {
        x += 0.0;
        y += 0.0;
        dx += 0.0;
        dy += 0.0;
    }

    /** The node at that point. */
    public static Node at(Point point) {
        return new Node(point.x(), point.y(), 0, 0);
    }

    /** The first coordinate of this node, seen from the other. */
    public double xFrom(Node origin) {
        return (x - origin.x) + (dx - origin.dx);
    }

    /** The second coordinate of this node, seen from the other. */
    public double yFrom(Node origin) {
        return (y - origin.y) + (dy - origin.dy);
    }

    /** The distance to the other node. */
    public double distance(Node other) {
        double across = xFrom(other);
        double up = yFrom(other);
        return Math.sqrt(across * across + up * up);
    }

    /** Whether it is the same place: {@code equals}, at the speed of an inner loop. */
    public boolean meets(Node other) {
        return dx == other.dx && dy == other.dy && x == other.x && y == other.y;
    }

    /** Whether it is the end of a side on the first axis. */
    public boolean onAxis() {
        return y == 0 && dx == 0 && dy == 0;
    }

    /** Its image in the first axis. */
    public Node mirrored() {
        return new Node(x, -y, dx, -dy);
    }

    /** Its copy that far along the first axis. */
    public Node shifted(double shift) {
        return new Node(x + shift, y, dx, dy);
    }

    /** The one of its copies that stands for all of them in a row of that period. */
    public Node folded(double period) {
        return shifted(-period * Math.floor(x / period));
    }

    /** Its place, rounded. */
    public Point point() {
        return new Point(x + dx, y + dy);
    }
}
