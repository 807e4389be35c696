package org.helmgrid.api.geometry;

import java.util.List;

/** A Chebyshev series on [−1, 1], by the divided difference of Clenshaw's recurrence. */
final class ChebyshevTrace implements Trace {
    private final double[] x;
    private final double[] y;

    ChebyshevTrace(List<Point> coefficients) {
        x = new double[coefficients.size()];
        y = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            x[k] = coefficients.get(k).x();
            y[k] = coefficients.get(k).y();
        }
    }

    @Override
    public Point slope(double s, double step) {
        return new Point(slope(x, s, s + step), slope(y, s, s + step));
    }

    private static double slope(double[] coefficients, double s, double t) {
        double b1 = 0;
        double b2 = 0;
        double d1 = 0;
        double d2 = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double d = 2 * b1 - d2 + 2 * t * d1;
            double b = coefficients[k] - b2 + 2 * s * b1;
            d2 = d1;
            d1 = d;
            b2 = b1;
            b1 = b;
        }
        return b1 + t * d1 - d2;
    }
}
