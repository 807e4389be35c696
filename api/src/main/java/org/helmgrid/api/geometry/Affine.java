package org.helmgrid.api.geometry;

/**
 * The map (x, y) → (xx·x + xy·y + x0, yx·x + yy·y + y0). Immutable.
 *
 * @param xx how x moves x
 * @param xy how y moves x
 * @param yx how x moves y
 * @param yy how y moves y
 * @param x0 the shift in x
 * @param y0 the shift in y
 */
public record Affine(double xx, double xy, double yx, double yy, double x0, double y0) {
    /** The shift by (x, y). */
    public static Affine translation(double x, double y) {
        return new Affine(1, 0, 0, 1, x, y);
    }

    /** Magnification about the origin. */
    public static Affine scaling(double factor) {
        return new Affine(factor, 0, 0, factor, 0, 0);
    }

    /** The image of a point. */
    public Point apply(Point point) {
        return new Point(xx * point.x() + xy * point.y() + x0, yx * point.x() + yy * point.y() + y0);
    }
}
