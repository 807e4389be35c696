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
    /** The map that moves nothing. */
    public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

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
        // Fused, so that scaling and recentring large map coordinates rounds only the small result.
        return new Point(
                Math.fma(xx, point.x(), Math.fma(xy, point.y(), x0)),
                Math.fma(yy, point.y(), Math.fma(yx, point.x(), y0)));
    }

    /** The counter-clockwise turn about the origin. Multiples of 90 degrees are exact. */
    public static Affine rotation(double degrees) {
        double reduced = degrees % 360;
        double cos = Math.cos(Math.toRadians(reduced));
        double sin = Math.sin(Math.toRadians(reduced));
        if (reduced % 90 == 0) {
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        return new Affine(cos, -sin, sin, cos, 0, 0);
    }

    /** This map followed by the next. */
    public Affine then(Affine next) {
        Point shift = next.apply(new Point(x0, y0));
        return new Affine(
                next.xx * xx + next.xy * yx,
                next.xx * xy + next.xy * yy,
                next.yx * xx + next.yy * yx,
                next.yx * xy + next.yy * yy,
                shift.x(),
                shift.y());
    }

    /** The image of a direction, which the shift does not move. */
    public Point applyToVector(Point vector) {
        return new Point(xx * vector.x() + xy * vector.y(), yx * vector.x() + yy * vector.y());
    }
}
