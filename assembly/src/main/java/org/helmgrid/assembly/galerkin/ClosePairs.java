package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PairRule;
import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/**
 * Adds the integrals over close pairs of groups to a block. Points of many pairs wait in one batch, so that the kernel
 * runs at vector speed even where each pair has only a few. Reused from block to block.
 */
final class ClosePairs {
    private static final int ROOM = 512;
    private static final int WIDEST = 40;

    private final PairRule rule = new PairRule();
    private final Batch batch = new Batch();
    private final double[] s = new double[ROOM];
    private final double[] t = new double[ROOM];
    private final double[] weight = new double[ROOM];
    private final double[] speeds = new double[ROOM];
    private final int[] rowOf = new int[ROOM + 1];
    private final int[] columnOf = new int[ROOM + 1];
    private final int[] firstPoint = new int[ROOM + 2];
    private final double[] testShapes = new double[ROOM * WIDEST];
    private final double[] sourceShapes = new double[ROOM * WIDEST];
    private final double[] weighted = new double[2 * ROOM * WIDEST];
    private final double[] moments = new double[2 * WIDEST * WIDEST];
    private final double[] half = new double[2 * WIDEST];
    private final Samples samples = new Samples();
    private int points;
    private int pairs;

    ClosePairs() {
        batch.reserve(ROOM);
    }

    /** Starts on the pairs of one coupling. They are in the block once the run is flushed. */
    Run run(Selection rows, Selection columns, Coupling coupling, double tolerance, ComplexMatrix block) {
        points = 0;
        pairs = 0;
        return new Run(rows, columns, coupling, Demand.of(tolerance, coupling.wavenumber()), block);
    }

    final class Run implements PairSink {
        private final Selection rows;
        private final Selection columns;
        private final Coupling coupling;
        private final Demand demand;
        private final ComplexMatrix block;

        private Run(Selection rows, Selection columns, Coupling coupling, Demand demand, ComplexMatrix block) {
            this.rows = rows;
            this.columns = columns;
            this.coupling = coupling;
            this.demand = demand;
            this.block = block;
        }

        void pair(int row, Element test, int column, Element source) {
            rowOf[pairs] = row;
            columnOf[pairs] = column;
            firstPoint[pairs++] = points;
            rule.cover(test, rows.degree[row], source, columns.degree[column], demand, this);
        }

        @Override
        public void add(Samples test, int a, Samples source, int b, double w, double dx, double dy) {
            if (points == ROOM) {
                int last = pairs - 1;
                flush();
                rowOf[0] = rowOf[last];
                columnOf[0] = columnOf[last];
                pairs = 1;
            }
            int i = points++;
            s[i] = test.s[a];
            t[i] = source.s[b];
            weight[i] = w;
            speeds[i] = test.speed[a] * source.speed[b];
            batch.squared[i] = dx * dx + dy * dy + Products.TINY;
            if (!coupling.plain()) {
                batch.alongTest[i] = dx * test.nx[a] + dy * test.ny[a];
                batch.alongSource[i] = dx * source.nx[b] + dy * source.ny[b];
                batch.normals[i] = test.nx[a] * source.nx[b] + test.ny[a] * source.ny[b];
            }
        }

        void flush() {
            coupling.evaluate(points, batch);
            firstPoint[pairs] = points;
            for (int pair = 0; pair < pairs; pair++) {
                integrate(rowOf[pair], columnOf[pair], firstPoint[pair], firstPoint[pair + 1], coupling.maue());
            }
            points = 0;
            pairs = 0;
        }

        /** Adds a multiple of the mass matrix between two groups on one element. */
        void mass(int row, int column, Element element, Complex factor) {
            flush();
            int degree = rows.degree[row] + columns.degree[column];
            samples.clear().gauss(element, demand.points(degree, element.smoothness(), 0));
            for (int i = 0; i < samples.count; i++) {
                s[i] = samples.s[i];
                t[i] = s[i];
                weight[i] = samples.weight[i];
                speeds[i] = samples.speed[i];
                batch.re[i] = factor.re();
                batch.im[i] = factor.im();
            }
            integrate(row, column, 0, samples.count, false);
        }

        private void integrate(int row, int column, int from, int to, boolean maue) {
            int height = rows.degree[row] + 1;
            int length = columns.degree[column] + 1;
            if (height + length == 2) {
                double re = 0;
                double im = 0;
                for (int i = from; i < to; i++) {
                    re += weight[i] * speeds[i] * batch.re[i];
                    im += weight[i] * speeds[i] * batch.im[i];
                }
                moments[0] = re;
                moments[Products.LANES] = im;
                scatter(row, column, false);
                return;
            }
            int width = Products.padded(length);
            for (int i = from; i < to; i++) {
                Basis.legendre(s[i], height - 1, testShapes, (i - from) * height);
                Basis.legendre(t[i], length - 1, sourceShapes, (i - from) * width);
            }
            contract(from, to, height, length, false);
            scatter(row, column, false);
            if (maue) {
                contract(from, to, height, length, true);
                scatter(row, column, true);
            }
        }

        /** The integrals between Legendre polynomials: a row for each real part, then one for each imaginary part. */
        private void contract(int from, int to, int height, int length, boolean slopes) {
            for (int i = from, at = 0; i < to; i++, at += height) {
                double re = weight[i] * (slopes ? batch.slopeRe[i] : speeds[i] * batch.re[i]);
                double im = weight[i] * (slopes ? batch.slopeIm[i] : speeds[i] * batch.im[i]);
                for (int k = 0; k < height; k++) {
                    weighted[2 * at + k] = re * testShapes[at + k];
                    weighted[2 * at + height + k] = im * testShapes[at + k];
                }
            }
            Products.fastest((long) (to - from) * height * length)
                    .multiply(
                            2 * height,
                            to - from,
                            length,
                            weighted,
                            0,
                            1,
                            2 * height,
                            sourceShapes,
                            0,
                            Products.padded(length),
                            moments,
                            0);
        }

        private void scatter(int row, int column, boolean slopes) {
            int height = rows.degree[row] + 1;
            int width = Products.padded(columns.degree[column] + 1);
            boolean rowContinuous = rows.kind(row).continuous();
            boolean columnContinuous = columns.kind(column).continuous();
            for (int j = columns.firstTerm[column]; j < columns.firstTerm[column + 1]; j++) {
                for (int k = 0; k < 2 * height; k++) {
                    half[k] = columns.sign[j] * shape(columnContinuous, slopes, columns.shape[j], moments, k * width);
                }
                int base = columns.position[j] * block.rows();
                for (int i = rows.firstTerm[row]; i < rows.firstTerm[row + 1]; i++) {
                    block.re()[base + rows.position[i]] +=
                            rows.sign[i] * shape(rowContinuous, slopes, rows.shape[i], half, 0);
                    block.im()[base + rows.position[i]] +=
                            rows.sign[i] * shape(rowContinuous, slopes, rows.shape[i], half, height);
                }
            }
        }
    }

    private static double shape(boolean continuous, boolean slope, int shape, double[] legendre, int at) {
        return slope ? Basis.slope(shape, legendre, at) : Basis.value(continuous, shape, legendre, at);
    }
}
