package org.helmgrid.assembly.space;

import java.util.stream.IntStream;

/**
 * The shape functions on 0 ≤ s ≤ 1. Discontinuous shape k is the Legendre polynomial Pₖ(2s − 1). Continuous shapes 0 and 1
 * are 1 − s and s, and shape k ≥ 2 is (Pₖ − Pₖ₋₂)/(4k − 2), which vanishes at both ends and has the derivative Pₖ₋₁.
 */
public final class Basis {
    private static final int MOST = 64;
    private static final double[] RATIO =
            IntStream.range(0, MOST).mapToDouble(k -> k / (k + 1.0)).toArray();

    private Basis() {}

    /** Overwrites out[at + k] with Pₖ(2s − 1), for k up to the degree. */
    public static void legendre(double s, int degree, double[] out, int at) {
        double u = 2 * s - 1;
        double older = 0;
        double value = 1;
        out[at] = 1;
        for (int k = 0; k < degree; k++) {
            double next = (1 + RATIO[k]) * u * value - RATIO[k] * older;
            older = value;
            value = next;
            out[at + k + 1] = value;
        }
    }

    /** A linear functional on a shape, given its values on the Legendre polynomials from that index on. */
    public static double value(boolean continuous, int shape, double[] legendre, int at) {
        if (!continuous) {
            return legendre[at + shape];
        }
        return shape < 2
                ? (legendre[at] + (2 * shape - 1) * legendre[at + 1]) / 2
                : (legendre[at + shape] - legendre[at + shape - 2]) / (4 * shape - 2);
    }

    /** Likewise on the derivative by s of a continuous shape. */
    public static double slope(int shape, double[] legendre, int at) {
        return shape < 2 ? (2 * shape - 1) * legendre[at] : legendre[at + shape - 1];
    }

    /** Adds a multiple of a shape to Legendre coefficients that start at that index. */
    public static void expand(boolean continuous, int shape, double factor, double[] legendre, int at) {
        if (!continuous) {
            legendre[at + shape] += factor;
        } else if (shape < 2) {
            legendre[at] += factor / 2;
            legendre[at + 1] += (2 * shape - 1) * factor / 2;
        } else {
            legendre[at + shape] += factor / (4 * shape - 2);
            legendre[at + shape - 2] -= factor / (4 * shape - 2);
        }
    }

    /** The shape's polynomial degree. */
    public static int degree(boolean continuous, int shape) {
        return continuous ? Math.max(1, shape) : shape;
    }

    /** The integral of the shape's square. */
    public static double mass(boolean continuous, int shape) {
        if (!continuous) {
            return 1.0 / (2 * shape + 1);
        }
        return shape < 2
                ? 1.0 / 3
                : (1.0 / (2 * shape + 1) + 1.0 / (2 * shape - 3)) / (4 * shape - 2) / (4 * shape - 2);
    }
}
