package org.helmgrid.api.geometry;

import java.util.List;
import org.helmgrid.api.InputException;

/** A rational Bézier curve on [0, 1], by de Casteljau's recurrence and its divided difference. */
final class BezierTrace implements Trace {
    private final double[] x;
    private final double[] y;
    private final double[] weights;

    BezierTrace(List<Point> controls, double[] weights) {
        if (controls.size() < 2 || controls.size() != weights.length) {
            throw new InputException("a Bezier curve needs two or more control points, and one weight for each");
        }
        this.weights = weights.clone();
        x = new double[weights.length];
        y = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] > 0 && Double.isFinite(weights[i]))) {
                throw new InputException("the weights of a curve must be positive numbers, not " + weights[i]);
            }
            Point offset = controls.get(i).minus(controls.get(0));
            x[i] = weights[i] * offset.x();
            y[i] = weights[i] * offset.y();
        }
    }

    @Override
    public Point slope(double s, double step) {
        Value across = evaluate(x, s, s + step);
        Value up = evaluate(y, s, s + step);
        Value weight = evaluate(weights, s, s + step);
        double denominator = weight.at * (weight.at + step * weight.slope);
        return new Point(
                (across.slope * weight.at - across.at * weight.slope) / denominator,
                (up.slope * weight.at - up.at * weight.slope) / denominator);
    }

    private static Value evaluate(double[] coefficients, double s, double t) {
        double[] at = coefficients.clone();
        double[] slope = new double[at.length];
        for (int count = at.length - 1; count > 0; count--) {
            for (int i = 0; i < count; i++) {
                slope[i] = at[i + 1] - at[i] + (1 - t) * slope[i] + t * slope[i + 1];
                at[i] = (1 - s) * at[i] + s * at[i + 1];
            }
        }
        return new Value(at[0], slope[0]);
    }

    private record Value(double at, double slope) {}
}
