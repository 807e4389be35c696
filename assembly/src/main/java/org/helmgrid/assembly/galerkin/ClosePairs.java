package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.LineRule;
import org.helmgrid.assembly.quadrature.PairRule;
import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/**
 * Adds the integrals over close pairs of groups to a block. Pairs of constants have few points each, so those of many wait
 * in one batch, and the kernel still runs at vector speed. Reused from block to block.
 */
final class ClosePairs {
    private static final int ROOM = 512;
    /** From this sum of two degrees on, a pair's integrals are worth their memory. */
    private static final int REMEMBERED = 3;

    private final PairRule rule = new PairRule();
    private final LineRule line = new LineRule();
    private final PairMoments moments = new PairMoments();
    private final Batch batch = new Batch();
    private final double[] weight = new double[ROOM];
    private final int[] entryOf = new int[ROOM];
    private final int[] firstPoint = new int[ROOM + 1];
    private final double[] half = new double[128];

    ClosePairs() {
        batch.reserve(ROOM);
    }

    /** Starts on the pairs of one coupling. They are in the block once the run is flushed. */
    Run run(Request request, Coupling coupling, int region, int term) {
        return new Run(request, coupling, region, term);
    }

    final class Run implements PairSink {
        private final Request request;
        private final Selection rows;
        private final Selection columns;
        private final ComplexMatrix block;
        private final Coupling coupling;
        private final int region;
        private final int term;
        private final Demand demand;
        private int entry;
        private int points;
        private int waiting;

        private Run(Request request, Coupling coupling, int region, int term) {
            this.request = request;
            this.coupling = coupling;
            this.region = region;
            this.term = term;
            rows = request.rows();
            columns = request.columns();
            block = request.block();
            demand = Demand.of(request.tolerance(), coupling.rate());
        }

        void pair(int row, Element test, int column, Element placed) {
            // A hat across a cell's edge lies partly on a copy of an element, and so meets an image of it.
            Element source = placed.coincides(test) ? test : placed;
            int testPanel = rows.panel[row];
            int sourcePanel = columns.panel[column];
            int testDegree = rows.space.degree(testPanel);
            // Given data is often constant, on elements of whatever degree.
            int sourceDegree =
                    columns.degree[column] == 0 && columns.kind(column).isKnown() ? 0 : rows.space.degree(sourcePanel);
            if (testDegree + sourceDegree + rows.terms(row) + columns.terms(column) == 2) {
                entry = rows.position[rows.firstTerm[row]] + columns.position[columns.firstTerm[column]] * block.rows();
                if (!coupling.direct() || !line.cover(test, source, demand, this)) {
                    rule.cover(test, 0, source, 0, demand, this);
                }
                return;
            }
            double[] integrals = testDegree + sourceDegree < REMEMBERED
                    ? moments.of(test, testDegree, source, sourceDegree, coupling, demand)
                    : request.memo()
                            .get(
                                    rows.space,
                                    new Memo.Key(
                                            testPanel,
                                            sourcePanel,
                                            rows.turns[row] - columns.turns[column],
                                            sourceDegree,
                                            region,
                                            term),
                                    request.tolerance(),
                                    tolerance -> moments.of(
                                            test,
                                            testDegree,
                                            source,
                                            sourceDegree,
                                            coupling,
                                            Demand.of(tolerance, coupling.rate())));
            scatter(request, row, column, integrals, testDegree + 1, sourceDegree + 1, false);
            if (coupling.maue()) {
                scatter(request, row, column, integrals, testDegree + 1, sourceDegree + 1, true);
            }
        }

        @Override
        public void row(Samples outer, int a, double x, double y, Samples inner, boolean swapped) {
            double factor = outer.weight[a] * outer.speed[a];
            for (int from = 0; from < inner.count; from += ROOM) {
                int count = Math.min(ROOM, inner.count - from);
                if (points + count > ROOM) {
                    flush();
                }
                batch.place(points, outer, a, x, y, inner, from, count, swapped, coupling);
                for (int b = 0; b < count; b++) {
                    weight[points + b] = factor * inner.weight[from + b] * inner.speed[from + b];
                }
                if (waiting == 0 || entryOf[waiting - 1] != entry) {
                    entryOf[waiting++] = entry;
                }
                points += count;
                firstPoint[waiting] = points;
            }
        }

        void flush() {
            if (points > 0) {
                coupling.evaluate(points, batch);
            }
            for (int pair = 0; pair < waiting; pair++) {
                double re = 0;
                double im = 0;
                for (int i = firstPoint[pair]; i < firstPoint[pair + 1]; i++) {
                    re += weight[i] * batch.re[i];
                    im += weight[i] * batch.im[i];
                }
                block.re()[entryOf[pair]] += re;
                block.im()[entryOf[pair]] += im;
            }
            points = 0;
            waiting = 0;
        }
    }

    /** Adds a multiple of the mass matrix between two groups on one element. */
    void addMass(Request request, int row, int column, Complex factor) {
        int testDegree = request.rows().degree[row];
        int sourceDegree = request.columns().degree[column];
        Element element = request.rows().space.element(request.rows().panel[row]);
        double[] integrals = moments.mass(element, testDegree, sourceDegree, factor, Demand.of(request.tolerance(), 0));
        scatter(request, row, column, integrals, testDegree + 1, sourceDegree + 1, false);
    }

    private void scatter(
            Request request, int row, int column, double[] integrals, int height, int length, boolean slopes) {
        Selection rows = request.rows();
        Selection columns = request.columns();
        ComplexMatrix block = request.block();
        boolean rowContinuous = rows.kind(row).continuous();
        boolean columnContinuous = columns.kind(column).continuous();
        int first = slopes ? 2 * height * length : 0;
        for (int j = columns.firstTerm[column]; j < columns.firstTerm[column + 1]; j++) {
            for (int k = 0; k < 2 * height; k++) {
                half[k] = columns.sign[j]
                        * shape(columnContinuous, slopes, columns.shape[j], integrals, first + k * length);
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

    private static double shape(boolean continuous, boolean slope, int shape, double[] legendre, int at) {
        return slope ? Basis.slope(shape, legendre, at) : Basis.value(continuous, shape, legendre, at);
    }
}
