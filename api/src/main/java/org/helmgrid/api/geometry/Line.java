package org.helmgrid.api.geometry;

/** A straight segment. */
record Line(Point start, Point end) implements Segment {
    @Override
    public Point at(double t) {
        Point base = t <= 0.5 ? start : end;
        double step = t <= 0.5 ? t : t - 1;
        return new Point(base.x() + step * (end.x() - start.x()), base.y() + step * (end.y() - start.y()));
    }

    @Override
    public Point derivative(double t) {
        return end.minus(start);
    }

    @Override
    public boolean straight() {
        return true;
    }

    @Override
    public double length() {
        return end.minus(start).norm();
    }

    @Override
    public Segment map(Affine map) {
        return new Line(map.apply(start), map.apply(end));
    }

    @Override
    public Segment reversed() {
        return new Line(end, start);
    }
}
