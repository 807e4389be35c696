package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * Adds the integrals between groups to a block by products of Gauss rules, a row of groups at a time, and passes on the
 * pairs that are too close for that. Reused from block to block.
 */
final class DistantPairs {
    /** Source points in one strip: enough for vector speed, few enough for the cache. */
    private static final int STRIP = 128;

    final Cloud tests = new Cloud();
    final Cloud sources = new Cloud();
    final Strip strip = new Strip();

    private final double[] sums = new double[2 * 48 * 48];
    private final double[] slopeSums = new double[sums.length];
    // For each gathered group, the middle of its chord, and half its length.
    private final double[] middleX = new double[STRIP];
    private final double[] middleY = new double[STRIP];
    private final double[] halfLength = new double[STRIP];
    private final boolean[] close = new boolean[STRIP];

    /** For a symmetric block, only the pairs whose column comes before their row. */
    void add(Request request, Range rows, Range columns, Coupling coupling, ClosePairs.Run run) {
        // Places are measured from a node so near that their rounding stays far below the tolerance.
        double leeway = 1e13 * request.tolerance();
        for (int from = columns.from(), to; from < columns.to(); from = to) {
            to = from + 1;
            while (to < columns.to() && sources.firstPoint[to + 1] - sources.firstPoint[from] <= STRIP) {
                to++;
            }
            Node origin = null;
            for (int row = request.symmetric() ? Math.max(rows.from(), from + 1) : rows.from();
                    row < rows.to();
                    row++) {
                Element test = tests.element[row];
                if (origin == null || origin.distance(test.start()) > leeway * test.length()) {
                    origin = test.start();
                    gather(from, to, origin);
                }
                double x = test.start().xFrom(origin);
                double y = test.start().yFrom(origin);
                int end = request.symmetric() ? Math.min(to, row) : to;
                if (passOnClose(row, x, y, from, end, run) < end - from) {
                    int count = sources.firstPoint[end] - sources.firstPoint[from];
                    strip.integrate(tests, row, request.rows().terms(row), x, y, count, coupling);
                    addStrip(request, row, from, end, coupling.maue());
                }
            }
        }
    }

    private void gather(int from, int to, Node origin) {
        strip.sources.clear();
        for (int column = from; column < to; column++) {
            Element source = sources.element[column];
            double x = source.start().xFrom(origin);
            double y = source.start().yFrom(origin);
            middleX[column - from] = x + source.chordX() / 2;
            middleY[column - from] = y + source.chordY() / 2;
            halfLength[column - from] = source.length() / 2;
            strip.sources.addShifted(sources.points, sources.firstPoint[column], sources.firstPoint[column + 1], x, y);
        }
    }

    /** Marks the groups that are close to the row's, whose element starts at (x, y), and returns their number. */
    private int passOnClose(int row, double x, double y, int from, int to, ClosePairs.Run run) {
        Element test = tests.element[row];
        double ownX = x + test.chordX() / 2;
        double ownY = y + test.chordY() / 2;
        double clearance = tests.clearance[row];
        int count = 0;
        for (int column = from; column < to; column++) {
            double apartX = middleX[column - from] - ownX;
            double apartY = middleY[column - from] - ownY;
            double other = sources.clearance[column];
            double reach = test.length() / 2 + halfLength[column - from] + (clearance > other ? clearance : other);
            close[column - from] = apartX * apartX + apartY * apartY < reach * reach;
            if (close[column - from]) {
                run.pair(row, test, column, sources.element[column]);
                count++;
            }
        }
        return count;
    }

    /** Integrates the strip over each of the distant groups. */
    private void addStrip(Request request, int row, int from, int to, boolean maue) {
        if (!maue && request.rows().terms(row) == 1 && request.columns().firstTerm[to] == to) {
            addSingles(request, row, from, to);
            return;
        }
        for (int column = from; column < to; column++) {
            if (close[column - from]) {
                continue;
            }
            int offset = sources.firstPoint[column] - sources.firstPoint[from];
            if (request.columns().terms(column) < Products.WORTHWHILE) {
                addNarrow(request, row, column, offset, maue);
            } else {
                addWide(request, row, column, offset, maue);
            }
        }
    }

    /** Where this and all earlier groups have one term, as constants do, tables and points are numbered alike. */
    private void addSingles(Request request, int row, int from, int to) {
        double[] re = request.block().re();
        double[] im = request.block().im();
        double[] weights = sources.values;
        double[] values = strip.values;
        int[] firstPoint = sources.firstPoint;
        int[] position = request.columns().position;
        int height = request.block().rows();
        int own = request.rows().position[request.rows().firstTerm[row]];
        int real = -firstPoint[from];
        int imaginary = real + strip.width;
        for (int column = from; column < to; column++) {
            if (close[column - from]) {
                continue;
            }
            int p = firstPoint[column];
            double sumRe = values[real + p] * weights[p];
            double sumIm = values[imaginary + p] * weights[p];
            // Not a counted loop, whose set-up would cost more than its one or two turns.
            while (++p != firstPoint[column + 1]) {
                sumRe += values[real + p] * weights[p];
                sumIm += values[imaginary + p] * weights[p];
            }
            re[own + position[column] * height] += sumRe;
            im[own + position[column] * height] += sumIm;
        }
    }

    private void addNarrow(Request request, int row, int column, int offset, boolean maue) {
        Selection rows = request.rows();
        Selection columns = request.columns();
        int terms = columns.terms(column);
        int height = rows.terms(row);
        int points = sources.count(column);
        int imaginary = height * strip.width;
        for (int j = 0; j < terms; j++) {
            int table = sources.firstValue[column] + j;
            int base = columns.position[columns.firstTerm[column] + j]
                    * request.block().rows();
            for (int i = 0, at = offset; i < height; i++, at += strip.width) {
                double re = 0;
                double im = 0;
                for (int b = 0; b < points; b++) {
                    double weight = sources.values[table + b * terms];
                    re += strip.values[at + b] * weight;
                    im += strip.values[imaginary + at + b] * weight;
                    if (maue) {
                        re += strip.slopes[at + b] * sources.slopes[table + b * terms];
                        im += strip.slopes[imaginary + at + b] * sources.slopes[table + b * terms];
                    }
                }
                int entry = base + rows.position[rows.firstTerm[row] + i];
                request.block().re()[entry] += re;
                request.block().im()[entry] += im;
            }
        }
    }

    private void addWide(Request request, int row, int column, int offset, boolean maue) {
        Selection rows = request.rows();
        Selection columns = request.columns();
        int terms = columns.terms(column);
        int height = rows.terms(row);
        int width = Cloud.width(terms);
        integrate(height, column, terms, offset, strip.values, sources.values, sums);
        if (maue) {
            integrate(height, column, terms, offset, strip.slopes, sources.slopes, slopeSums);
            for (int i = 0; i < 2 * height * width; i++) {
                sums[i] += slopeSums[i];
            }
        }
        double[] re = request.block().re();
        double[] im = request.block().im();
        for (int j = 0, first = rows.firstTerm[row]; j < terms; j++) {
            int base = columns.position[columns.firstTerm[column] + j]
                    * request.block().rows();
            for (int i = 0; i < height; i++) {
                re[base + rows.position[first + i]] += sums[i * width + j];
                im[base + rows.position[first + i]] += sums[(height + i) * width + j];
            }
        }
    }

    private void integrate(int height, int column, int terms, int offset, double[] from, double[] shapes, double[] to) {
        int points = sources.count(column);
        int table = sources.firstValue[column];
        Products.fastest((long) height * points * terms)
                .multiply(
                        2 * height,
                        points,
                        terms,
                        from,
                        offset,
                        strip.width,
                        1,
                        shapes,
                        table,
                        Cloud.width(terms),
                        to,
                        0);
    }
}
