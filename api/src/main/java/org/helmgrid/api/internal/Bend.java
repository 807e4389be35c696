package org.helmgrid.api.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;

/** The shape of a curved element as Chebyshev series in u = 2s − 1, right to round-off, and what quadrature must know of it. */
final class Bend {
    private static final int MOST_SAMPLES = 128;
    private static final Map<Integer, double[]> COSINES = new ConcurrentHashMap<>();

    /** For each degree: the coefficients of 2x and 2y, then those of their derivatives by s. */
    private final double[] series;

    private final double length;
    private final double speed;
    private final double turning;
    private final double smoothness;

    private Bend(double[] series, double length, double speed, double turning, double smoothness) {
        this.series = series;
        this.length = length;
        this.speed = speed;
        this.turning = turning;
        this.smoothness = smoothness;
    }

    /** Fits the derivative, not the position, whose differences would cancel. The chord is then met exactly. */
    static Bend fit(DoubleFunction<Point> derivative, double chordX, double chordY) {
        for (int n = 8; ; n *= 2) {
            double[] cosines = COSINES.computeIfAbsent(n, Bend::cosines);
            double[][] samples = new double[3][n];
            for (int j = 0; j < n; j++) {
                Point tangent = derivative.apply((1 + cosines[2 * j + 1]) / 2);
                samples[0][j] = tangent.x();
                samples[1][j] = tangent.y();
                samples[2][j] = tangent.norm();
            }
            double[] x = transform(samples[0], cosines);
            double[] y = transform(samples[1], cosines);
            double[] norm = transform(samples[2], cosines);
            double tail = largest(n - 2, x, y, norm) / norm[0];
            boolean noise = tail < 1e-11 && n > 8 && largest(n / 2, x, y, norm) / norm[0] < 30 * tail;
            if (tail < 2e-15 || noise || n == MOST_SAMPLES) {
                double floor = Math.max(2 * tail, 1e-15);
                int degree = degree(Math.max(2 * largest(n - 2, x, y), 4e-16 * norm[0]), x, y);
                double smoothness = Math.max(0.05, -Math.log(floor) / (degree(floor * norm[0], x, y, norm) + 1));
                double fastest = 0;
                for (double sample : samples[2]) {
                    fastest = Math.max(fastest, sample);
                }
                return new Bend(
                        series(x, y, degree, chordX, chordY), mean(norm, n - 1), fastest, turning(samples), smoothness);
            }
        }
    }

    private static double[] cosines(int n) {
        double[] table = new double[4 * n];
        Arrays.setAll(table, i -> Math.cos(Math.PI * i / (2 * n)));
        return table;
    }

    private static double[] transform(double[] samples, double[] cosines) {
        int n = samples.length;
        double[] coefficients = new double[n];
        for (int k = 0; k < n; k++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += samples[j] * cosines[(k * (2 * j + 1)) & (4 * n - 1)];
            }
            coefficients[k] = sum * (k == 0 ? 1.0 : 2.0) / n;
        }
        return coefficients;
    }

    private static double largest(int from, double[]... all) {
        double largest = 0;
        for (double[] coefficients : all) {
            for (int k = from; k < coefficients.length; k++) {
                largest = Math.max(largest, Math.abs(coefficients[k]));
            }
        }
        return largest;
    }

    private static int degree(double floor, double[]... all) {
        int degree = 0;
        for (double[] coefficients : all) {
            for (int k = degree; k < coefficients.length; k++) {
                degree = Math.abs(coefficients[k]) > floor ? k : degree;
            }
        }
        return degree;
    }

    private static double mean(double[] coefficients, int degree) {
        double sum = 0;
        for (int k = 0; k <= degree; k += 2) {
            sum += coefficients[k] / (1 - k * k);
        }
        return sum;
    }

    private static double[] series(double[] x, double[] y, int degree, double chordX, double chordY) {
        x[0] += chordX - mean(x, degree);
        y[0] += chordY - mean(y, degree);
        double[] series = new double[4 * (degree + 2)];
        for (int axis = 0; axis < 2; axis++) {
            double[] slope = axis == 0 ? x : y;
            for (int k = 0; k <= degree; k++) {
                series[4 * k + 2 + axis] = slope[k];
                series[4 * (k + 1) + axis] =
                        (slope[k] * (k == 0 ? 2 : 1) - (k + 2 <= degree ? slope[k + 2] : 0)) / (2 * (k + 1));
            }
        }
        return series;
    }

    private static double turning(double[][] samples) {
        double sum = 0;
        for (int j = 1; j < samples[0].length; j++) {
            double change = new Complex(samples[0][j] - samples[0][j - 1], samples[1][j] - samples[1][j - 1]).abs();
            sum += 2 * change / (samples[2][j] + samples[2][j - 1]);
        }
        return sum;
    }

    /** The divided differences D of the Chebyshev polynomials obey D₊ = 2vD + 2T(u) − D₋. */
    void trace(double from, double to, double[] out) {
        double twiceU = 4 * to - 2;
        double twiceV = 4 * from - 2;
        double olderValue = 1;
        double value = twiceU / 2;
        double olderDifference = 0;
        double difference = 1;
        double x = 0;
        double y = 0;
        double tangentX = series[2];
        double tangentY = series[3];
        for (int at = 4; at < series.length; at += 4) {
            x += series[at] * difference;
            y += series[at + 1] * difference;
            tangentX += series[at + 2] * value;
            tangentY += series[at + 3] * value;
            double nextDifference = twiceV * difference + (2 * value - olderDifference);
            double nextValue = twiceU * value - olderValue;
            olderDifference = difference;
            difference = nextDifference;
            olderValue = value;
            value = nextValue;
        }
        out[0] = x;
        out[1] = y;
        out[2] = tangentX;
        out[3] = tangentY;
    }

    Bend mirrored() {
        double[] image = series.clone();
        for (int at = 1; at < image.length; at += 2) {
            image[at] = -image[at];
        }
        return new Bend(image, length, speed, turning, smoothness);
    }

    double length() {
        return length;
    }

    double speed() {
        return speed;
    }

    double turning() {
        return turning;
    }

    double smoothness() {
        return smoothness;
    }
}
