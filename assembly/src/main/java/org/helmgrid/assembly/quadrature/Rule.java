package org.helmgrid.assembly.quadrature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A quadrature rule on [0, 1]: ∫f ≈ Σ weight·f(node), with ascending nodes. Rules are cached and thread-safe; their
 * arrays are shared, so callers must not write to them.
 */
public final class Rule {
    /** The most points of a Gauss–Legendre rule. */
    public static final int MAX_GAUSS = 256;
    /** The most points of a logarithmic rule. */
    public static final int MAX_LOGARITHMIC = 48;

    // Two threads may both build a rule; they get equal ones, and final fields publish them safely.
    private static final @Nullable Rule[] GAUSS = new Rule[MAX_GAUSS + 1];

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

    /** A generalised Gauss rule of at least n points, exact for p(t) + q(t)·ln t with p and q of degree below n. */
    public static Rule logarithmic(int n) {
        requireSize(n, MAX_LOGARITHMIC);
        return Logarithmic.RULES[n];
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

    /** Their equations are too ill-conditioned for double precision, so they are read from a table. */
    private static final class Logarithmic {
        static final Rule[] RULES = read();

        private static Rule[] read() {
            String text;
            try (InputStream table = Objects.requireNonNull(Rule.class.getResourceAsStream("logarithmic.csv"))) {
                text = new String(table.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Rule[] rules = new Rule[MAX_LOGARITHMIC + 1];
            Iterator<String> lines =
                    text.lines().filter(line -> !line.startsWith("#")).iterator();
            for (int filled = 0; lines.hasNext(); ) {
                int size = Integer.parseInt(lines.next());
                Rule rule = new Rule(new double[size], new double[size]);
                for (int i = 0; i < size; i++) {
                    String[] fields = lines.next().split(",", 2);
                    rule.nodes[i] = Double.parseDouble(fields[0]);
                    rule.weights[i] = Double.parseDouble(fields[1]);
                }
                Arrays.fill(rules, filled, size + 1, rule);
                filled = size + 1;
            }
            return rules;
        }
    }
}
