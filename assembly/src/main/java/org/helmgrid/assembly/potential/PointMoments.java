package org.helmgrid.assembly.potential;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PointRule;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/**
 * The integrals of value·G + flux·∂G/∂n against an element's Legendre polynomials, where one argument of G runs over the
 * element and the other is a point anywhere. One thread's work space.
 */
final class PointMoments {
    private static final ThreadLocal<PointMoments> OWN = ThreadLocal.withInitial(PointMoments::new);

    /** Keeps a coincident point finite; its weight is negligible. */
    private static final double TINY = 1e-70;

    final PointRule rule = new PointRule();
    final double[] re = new double[64];
    final double[] im = new double[64];
    private final double[] legendre = new double[64];
    private double[][] work = new double[5][0];
    private ComplexMatrix derivatives = new ComplexMatrix(0, Remainder.COLUMNS);
    private Samples points = new Samples();
    private int degree;

    /** This thread's work space, with all integrals zero and a rule for the point at (x, y). */
    static PointMoments around(Element element, int degree, double x, double y, Demand demand) {
        PointMoments own = OWN.get();
        own.degree = degree;
        own.points = own.rule.around(element, new Node(x, y, 0, 0), 0, 0, degree, demand);
        if (own.work[0].length < own.points.count) {
            own.work = new double[5][2 * own.points.count];
            own.derivatives = new ComplexMatrix(2 * own.points.count, Remainder.COLUMNS);
        }
        Arrays.fill(own.re, 0, degree + 1, 0);
        Arrays.fill(own.im, 0, degree + 1, 0);
        return own;
    }

    /** Adds the integrals of a function of the distance, and returns this. */
    PointMoments add(Layers layers, GreenFunction green) {
        for (int i = 0; i < points.count; i++) {
            work[0][i] = points.x[i] * points.x[i] + points.y[i] * points.y[i] + TINY;
        }
        green.valuesAndSlopes(points.count, work[0], work[1], work[2], work[3], work[4]);
        Complex a = layers.value();
        Complex b = layers.flux();
        for (int i = 0; i < points.count; i++) {
            double along = points.x[i] * points.nx[i] + points.y[i] * points.ny[i];
            accumulate(
                    i,
                    a.re() * work[1][i] - a.im() * work[2][i] + along * (b.re() * work[3][i] - b.im() * work[4][i]),
                    a.re() * work[2][i] + a.im() * work[1][i] + along * (b.re() * work[4][i] + b.im() * work[3][i]));
        }
        return this;
    }

    /** Adds the integrals of R(signX·x, signY·y), where (x, y) leads from the point to the element, and returns this. */
    PointMoments add(Layers layers, Remainder remainder, double signX, double signY) {
        for (int i = 0; i < points.count; i++) {
            work[0][i] = signX * points.x[i];
            work[1][i] = signY * points.y[i];
        }
        remainder.evaluate(points.count, work[0], work[1], derivatives);
        for (int i = 0; i < points.count; i++) {
            Complex flux = derivatives
                    .get(i, Remainder.X)
                    .times(signX * points.nx[i])
                    .plus(derivatives.get(i, Remainder.Y).times(signY * points.ny[i]));
            Complex kernel = layers.value()
                    .times(derivatives.get(i, Remainder.VALUE))
                    .plus(layers.flux().times(flux));
            accumulate(i, kernel.re(), kernel.im());
        }
        return this;
    }

    private void accumulate(int point, double real, double imaginary) {
        double weight = points.weight[point] * points.speed[point];
        Basis.legendre(points.s[point], degree, legendre, 0);
        for (int k = 0; k <= degree; k++) {
            re[k] += weight * real * legendre[k];
            im[k] += weight * imaginary * legendre[k];
        }
    }
}
