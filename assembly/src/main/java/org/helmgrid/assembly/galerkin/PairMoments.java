package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PairRule;
import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/**
 * Integrates a kernel between the Legendre polynomials of two close elements. Each row of the rule is first summed over the
 * inner element, so a point costs the degree and not its square. One thread's work space.
 */
final class PairMoments {
    private static final int ROOM = 256;
    private static final int ROWS = 64;
    private static final int WIDEST = 40;
    /** Real and imaginary part, between the values and then between the derivatives. */
    private static final int PARTS = 4;

    private static final int STRIDE = ROOM + Products.LANES;

    private final PairRule rule = new PairRule();
    private final Samples gauss = new Samples();
    private final Batch batch = new Batch();
    private final double[] parameter = new double[STRIDE];
    private final double[] weight = new double[ROOM];
    private final double[] speeds = new double[ROOM];
    private final double[] weighted = new double[PARTS * STRIDE];
    private final double[] innerShapes = new double[WIDEST * STRIDE];
    private final double[] outerShapes = new double[WIDEST * ROWS];
    private final int[] firstPoint = new int[ROWS + 1];
    private final double[] rowSum = new double[WIDEST * Products.LANES];
    private final double[] rowSums = new double[ROWS * PARTS * WIDEST];
    private final double[] product = new double[WIDEST * PARTS * WIDEST];

    PairMoments() {
        batch.reserve(ROOM);
    }

    /**
     * The integral between test polynomial i and source polynomial j stands at (part·height + i)·length + j, where height
     * and length count the polynomials.
     */
    double[] of(Element test, int testDegree, Element source, int sourceDegree, Coupling coupling, Demand demand) {
        Sum sum = new Sum(testDegree + 1, sourceDegree + 1, coupling);
        rule.cover(test, testDegree, source, sourceDegree, demand, sum);
        sum.flush();
        return sum.moments;
    }

    private final class Sum implements PairSink {
        private final int height;
        private final int length;
        private final int parts;
        private final Coupling coupling;
        private final double[] moments;
        private boolean turned;
        private int points;
        private int rows;

        Sum(int height, int length, Coupling coupling) {
            this.height = height;
            this.length = length;
            this.coupling = coupling;
            parts = coupling.maue() ? PARTS : 2;
            moments = new double[parts * height * length];
        }

        @Override
        public void row(Samples outer, int a, double x, double y, Samples inner, boolean swapped) {
            for (int from = 0; from < inner.count; from += ROOM) {
                int count = Math.min(ROOM, inner.count - from);
                if (swapped != turned || rows == ROWS || points + count > ROOM) {
                    flush();
                }
                turned = swapped;
                Basis.legendre(outer.s[a], (turned ? length : height) - 1, outerShapes, rows * WIDEST);
                batch.place(points, outer, a, x, y, inner, from, count, swapped, coupling);
                System.arraycopy(inner.s, from, parameter, points, count);
                for (int b = 0; b < count; b++) {
                    weight[points + b] = outer.weight[a] * inner.weight[from + b];
                    speeds[points + b] = outer.speed[a] * inner.speed[from + b];
                }
                points += count;
                firstPoint[++rows] = points;
            }
        }

        void flush() {
            if (rows == 0) {
                return;
            }
            int outer = turned ? length : height;
            int inner = turned ? height : length;
            Products products = coupling.products(4L * points * inner);
            coupling.evaluate(points, batch);
            weigh();
            products.legendre(points, parameter, inner - 1, innerShapes, STRIDE);
            for (int row = 0; row < rows; row++) {
                sumRow(products, row, inner);
            }
            int width = parts * inner;
            products.multiply(outer, rows, width, outerShapes, 0, 1, WIDEST, rowSums, 0, PARTS * WIDEST, product, 0);
            collect(outer, inner, Products.padded(width));
            points = 0;
            rows = 0;
        }

        private void weigh() {
            for (int i = 0; i < points; i++) {
                weighted[PARTS * i] = weight[i] * speeds[i] * batch.re[i];
                weighted[PARTS * i + 1] = weight[i] * speeds[i] * batch.im[i];
                weighted[PARTS * i + 2] = weight[i] * batch.slopeRe[i];
                weighted[PARTS * i + 3] = weight[i] * batch.slopeIm[i];
            }
        }

        private void sumRow(Products products, int row, int inner) {
            int from = firstPoint[row];
            int count = firstPoint[row + 1] - from;
            products.multiply(
                    inner, count, PARTS, innerShapes, from, STRIDE, 1, weighted, PARTS * from, PARTS, rowSum, 0);
            for (int part = 0, at = row * PARTS * WIDEST; part < parts; part++, at += inner) {
                for (int k = 0; k < inner; k++) {
                    rowSums[at + k] = rowSum[k * Products.LANES + part];
                }
            }
        }

        private void collect(int outer, int inner, int width) {
            int outerStep = turned ? 1 : length;
            int innerStep = turned ? length : 1;
            for (int part = 0; part < parts; part++) {
                for (int i = 0; i < outer; i++) {
                    int to = part * height * length + i * outerStep;
                    for (int k = 0, from = i * width + part * inner; k < inner; k++) {
                        moments[to + k * innerStep] += product[from + k];
                    }
                }
            }
        }
    }

    /** The integrals of a constant times the mass, on one element, in the layout of {@link #of}. */
    double[] mass(Element element, int testDegree, int sourceDegree, Complex constant, Demand demand) {
        int size = (testDegree + 1) * (sourceDegree + 1);
        double[] moments = new double[2 * size];
        Samples samples =
                gauss.clear().gauss(element, demand.points(testDegree + sourceDegree, element.smoothness(), 0));
        Arrays.fill(product, 0, size, 0);
        for (int p = 0; p < samples.count; p++) {
            Basis.legendre(samples.s[p], Math.max(testDegree, sourceDegree), rowSum, 0);
            for (int i = 0, at = 0; i <= testDegree; i++) {
                double factor = samples.weight[p] * samples.speed[p] * rowSum[i];
                for (int j = 0; j <= sourceDegree; j++) {
                    product[at++] += factor * rowSum[j];
                }
            }
        }
        for (int k = 0; k < size; k++) {
            moments[k] = constant.re() * product[k];
            moments[size + k] = constant.im() * product[k];
        }
        return moments;
    }
}
