package org.helmgrid.testkit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * A mesh on the circle of radius 1/4, closed or open, whose Galerkin integrals have closed forms. Immutable. The forms
 * are second differences, so arcs should be no shorter than about 10⁻⁵.
 */
public final class Arcs {
    /** The circle's radius, small enough for a definite single layer. */
    public static final double RADIUS = 0.25;

    private static final double[] SERIES = series();

    private final double[] angles;
    private final boolean closed;

    private Arcs(double[] angles, boolean closed) {
        this.angles = angles;
        this.closed = closed;
    }

    /** The whole circle, with nodes at 2πg(i/count) for a map g that increases from 0 to 1. */
    public static Arcs closed(int count, DoubleUnaryOperator map) {
        return new Arcs(nodes(count, map, 2 * Math.PI), true);
    }

    /** Half of it, with nodes at πg(i/count). */
    public static Arcs open(int count, DoubleUnaryOperator map) {
        return new Arcs(nodes(count, map, Math.PI), false);
    }

    /** The whole circle in equal arcs. */
    public static Arcs uniform(int count) {
        return closed(count, t -> t);
    }

    private static double[] nodes(int count, DoubleUnaryOperator map, double sweep) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> sweep * map.applyAsDouble((double) i / count))
                .toArray();
    }

    /** The number of arcs. */
    public int count() {
        return angles.length - 1;
    }

    /** The length of one. */
    public double length(int arc) {
        return RADIUS * (angles[arc + 1] - angles[arc]);
    }

    /** The following arc, or −1 at an end. */
    public int next(int arc) {
        return arc + 1 < count() ? arc + 1 : closed ? 0 : -1;
    }

    /** The mesh of the unions of arcs 2i and 2i + 1, for an even count. */
    public Arcs merged() {
        return new Arcs(
                IntStream.rangeClosed(0, count() / 2)
                        .mapToDouble(i -> angles[2 * i])
                        .toArray(),
                closed);
    }

    /** The Laplace single layer matrix of the constants, from −ln|x − y| = −ln R + Σ cos(nθ)/n. */
    public ComplexMatrix singleLayer() {
        return doubleIntegrals(angle ->
                RADIUS * RADIUS / (2 * Math.PI) * (-Math.log(RADIUS) * angle * angle / 2 - cosineCubes(angle)));
    }

    /** The Gram matrix of the constants in H⁻¹ of the whole circle, from the periodic Green's function of u − u″. */
    public ComplexMatrix minusOneGram() {
        double half = Math.PI * RADIUS;
        return doubleIntegrals(angle -> Math.cosh(RADIUS * angle - half) / (2 * Math.sinh(half)) + RADIUS * angle / 2);
    }

    /** Of an even kernel over all pairs of arcs, from its even second antiderivative on [0, 2π]. */
    private ComplexMatrix doubleIntegrals(DoubleUnaryOperator antiderivative) {
        ComplexMatrix f = Matrices.of(
                angles.length,
                angles.length,
                (i, j) -> Complex.of(antiderivative.applyAsDouble(Math.abs(angles[i] - angles[j]))));
        return Matrices.of(
                count(),
                count(),
                (i, j) ->
                        f.get(i + 1, j).plus(f.get(i, j + 1)).minus(f.get(i, j).plus(f.get(i + 1, j + 1))));
    }

    /** Σ cos(nθ)/n³ − ζ(3). */
    private static double cosineCubes(double angle) {
        double t = Math.min(angle, 2 * Math.PI - angle);
        if (t <= 0) {
            return 0;
        }
        double ratio = t * t / (4 * Math.PI * Math.PI);
        double sum = 0;
        for (int k = SERIES.length - 1; k >= 1; k--) {
            sum = (sum + SERIES[k]) * ratio;
        }
        return t * t * (Math.log(t) / 2 - 0.75 - sum);
    }

    /** ζ(2k) / (k(2k + 1)(2k + 2)), with ζ from (k + ½)ζ(2k) = Σ ζ(2j)ζ(2k − 2j). */
    private static double[] series() {
        double[] zeta = new double[26];
        double[] terms = new double[zeta.length];
        zeta[1] = Math.PI * Math.PI / 6;
        for (int k = 1; k < zeta.length; k++) {
            for (int j = 1; j < k; j++) {
                zeta[k] += zeta[j] * zeta[k - j] / (k + 0.5);
            }
            terms[k] = zeta[k] / (k * (2.0 * k + 1) * (2 * k + 2));
        }
        return terms;
    }
}
