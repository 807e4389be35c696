package org.helmgrid.api.geometry;

/** The shape of a curve f without its position, given by divided differences so that nothing cancels. */
interface Trace {
    /** (cos s, sin s). */
    Trace CIRCLE = new Trace() {
        @Override
        public Point slope(double s, double step) {
            double half = step / 2;
            double sinc = half == 0 ? 1 : Math.sin(half) / half;
            return new Point(-sinc * Math.sin(s + half), sinc * Math.cos(s + half));
        }
    };

    /** (f(s + step) − f(s)) / step, and the derivative at s when the step is zero. */
    Point slope(double s, double step);
}
