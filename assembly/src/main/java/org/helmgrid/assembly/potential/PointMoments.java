package org.helmgrid.assembly.potential;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PointRule;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/** The integrals of value·G + flux·∂G/∂n(y) against an element's Legendre polynomials, for a point x anywhere. One thread's work space. */
final class PointMoments {
    private static final ThreadLocal<PointMoments> OWN = ThreadLocal.withInitial(PointMoments::new);

    final PointRule rule = new PointRule();
    final double[] re = new double[64];
    final double[] im = new double[64];
    private final double[] legendre = new double[64];
    private double[][] work = new double[5][0];

    /** This thread's work space, with the integrals in it. */
    static PointMoments of(
            Element element, int degree, Layers layers, GreenFunction green, double x, double y, Demand demand) {
        PointMoments own = OWN.get();
        own.integrate(own.rule.around(element, new Node(x, y, 0, 0), 0, 0, degree, demand), degree, layers, green);
        return own;
    }

    private void integrate(Samples points, int degree, Layers layers, GreenFunction green) {
        if (work[0].length < points.count) {
            work = new double[5][2 * points.count];
        }
        for (int i = 0; i < points.count; i++) {
            work[0][i] = points.x[i] * points.x[i] + points.y[i] * points.y[i] + 1e-70;
        }
        green.valuesAndSlopes(points.count, work[0], work[1], work[2], work[3], work[4]);
        Arrays.fill(re, 0, degree + 1, 0);
        Arrays.fill(im, 0, degree + 1, 0);
        Complex a = layers.value();
        Complex b = layers.flux();
        for (int i = 0; i < points.count; i++) {
            double along = points.x[i] * points.nx[i] + points.y[i] * points.ny[i];
            double weight = points.weight[i] * points.speed[i];
            double real = weight
                    * (a.re() * work[1][i] - a.im() * work[2][i] + along * (b.re() * work[3][i] - b.im() * work[4][i]));
            double imaginary = weight
                    * (a.re() * work[2][i] + a.im() * work[1][i] + along * (b.re() * work[4][i] + b.im() * work[3][i]));
            Basis.legendre(points.s[i], degree, legendre, 0);
            for (int k = 0; k <= degree; k++) {
                re[k] += real * legendre[k];
                im[k] += imaginary * legendre[k];
            }
        }
    }
}
