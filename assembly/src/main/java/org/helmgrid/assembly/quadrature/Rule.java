package org.helmgrid.assembly.quadrature;

import org.jspecify.annotations.Nullable;

/**
 * A quadrature rule on [0, 1]: ∫f ≈ Σ weight·f(node), with ascending nodes. Rules are cached and thread-safe; their
 * arrays are shared, so callers must not write to them.
 */
public final class Rule {
    /** The most points of a Gauss–Legendre rule. */
    public static final int MAX_GAUSS = 256;
    /** The most points of a logarithmic rule. */
    public static final int MAX_LOGARITHMIC = 64;

    // Two threads may both build a rule; they get equal ones, and final fields publish them safely.
    private static final @Nullable Rule[] GAUSS = new Rule[MAX_GAUSS + 1];
    private static final @Nullable Rule[] LOGARITHMIC = new Rule[MAX_LOGARITHMIC + 1];

    private final double[] nodes;
    private final double[] weights;

    private Rule(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** The Gauss–Legendre rule of n points, exact for polynomials of degree below 2n. */
    public static Rule gauss(int n) {
        requireSize(n, MAX_GAUSS);
        Rule rule = GAUSS[n];
        if (rule == null) {
            rule = legendre(n);
            GAUSS[n] = rule;
        }
        return rule;
    }

    /** The Gauss rule of n points for the weight −ln t: ∫−ln(t)·f(t) ≈ Σ weight·f(node), exact below degree 2n. */
    public static Rule logarithmic(int n) {
        requireSize(n, MAX_LOGARITHMIC);
        Rule rule = LOGARITHMIC[n];
        if (rule == null) {
            rule = logarithmicWeight(n);
            LOGARITHMIC[n] = rule;
        }
        return rule;
    }

    /** The number of points. */
    public int size() {
        return nodes.length;
    }

    /** The points, strictly between 0 and 1: the shared array. */
    public double[] nodes() {
        return nodes;
    }

    /** The weights, which are positive and sum to 1: the shared array. */
    public double[] weights() {
        return weights;
    }

    private static void requireSize(int n, int most) {
        if (n < 1 || n > most) {
            throw new IllegalArgumentException("this rule has 1 to " + most + " points, not " + n);
        }
    }

    /** Newton's iteration on P_n(1 − 2x), with a recurrence for P_k − P_(k−1) that keeps the digits of small nodes. */
    private static Rule legendre(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; 2 * i < n; i++) {
            double sine = Math.sin(Math.PI * (i + 0.75) / (2 * n + 1));
            double x = sine * sine;
            double slope = 0;
            for (int iteration = 0; iteration < 6; iteration++) {
                double value = 1;
                double difference = 0;
                for (int k = 1; k <= n; k++) {
                    difference = ((k - 1) * difference - (4 * k - 2) * x * value) / k;
                    value += difference;
                }
                slope = n * (difference - 2 * x * value) / (2 * x * (1 - x));
                x -= value / slope;
            }
            nodes[n - 1 - i] = 1 - x;
            nodes[i] = x;
            weights[i] = 1 / (x * (1 - x) * slope * slope);
            weights[n - 1 - i] = weights[i];
        }
        return new Rule(nodes, weights);
    }

    /**
     * Finds the recurrence p_(k+1) = (u − α_k)·p_k − β_k·p_(k−1) in u = 4t by the modified Chebyshev algorithm. Its moments
     * are those of the monic Legendre polynomials on [0, 4], which keeps it well conditioned and of order one.
     */
    private static Rule logarithmicWeight(int n) {
        double[] older = new double[2 * n];
        double[] mixed = new double[2 * n];
        mixed[0] = 1;
        double monic = 1;
        for (int l = 1; l < 2 * n; l++) {
            monic *= -2.0 * l / (2 * l - 1);
            mixed[l] = monic / (l * (l + 1.0));
        }
        double[] alpha = new double[n];
        double[] beta = new double[n];
        alpha[0] = 2 + mixed[1];
        for (int k = 1; k < n; k++) {
            double[] next = new double[2 * n];
            for (int l = k; l < 2 * n - k; l++) {
                next[l] = mixed[l + 1]
                        - (alpha[k - 1] - 2) * mixed[l]
                        - beta[k - 1] * older[l]
                        + 4.0 * l * l / (4.0 * l * l - 1) * mixed[l - 1];
            }
            alpha[k] = 2 + next[k + 1] / next[k] - mixed[k] / mixed[k - 1];
            beta[k] = next[k] / mixed[k - 1];
            older = mixed;
            mixed = next;
        }
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            double u = zero(i, alpha, beta);
            nodes[i] = u / 4;
            weights[i] = christoffel(u, alpha, beta);
        }
        return new Rule(nodes, weights);
    }

    /** The zero of p_n with that many below it, by bisection on the Sturm count. */
    private static double zero(int index, double[] alpha, double[] beta) {
        double low = 0;
        double high = 4;
        for (double u = 2; u > low && u < high; u = (low + high) / 2) {
            int below = 0;
            double pivot = 1;
            for (int k = 0; k < alpha.length; k++) {
                pivot = alpha[k] - u - beta[k] / pivot;
                below += pivot < 0 ? 1 : 0;
            }
            if (below > index) {
                high = u;
            } else {
                low = u;
            }
        }
        return low;
    }

    private static double christoffel(double u, double[] alpha, double[] beta) {
        double previous = 0;
        double value = 1;
        double squaredNorm = 1;
        double sum = 1;
        for (int k = 1; k < alpha.length; k++) {
            double next = (u - alpha[k - 1]) * value - beta[k - 1] * previous;
            previous = value;
            value = next;
            squaredNorm *= beta[k];
            sum += value * value / squaredNorm;
        }
        return 1 / sum;
    }
}
