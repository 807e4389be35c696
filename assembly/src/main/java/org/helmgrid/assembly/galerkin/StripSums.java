package org.helmgrid.assembly.galerkin;

/**
 * Finishes the integrals of a {@link Strip}: block(i, j) += Σₚ strip(i, p)·shape(p, j) over the points p of each distant
 * source group, and likewise between the derivatives in Maue's form. The three ways differ only in speed.
 */
final class StripSums {
    /** The most terms of one group, rounded up to whole vectors. */
    private static final int MOST_TERMS = 48;

    private final Strip strip;
    private final Cloud sources;
    private final SourceWindow window;
    private final double[] sums = new double[2 * MOST_TERMS * MOST_TERMS];
    private final double[] slopeSums = new double[sums.length];

    StripSums(Strip strip, Cloud sources, SourceWindow window) {
        this.strip = strip;
        this.sources = sources;
        this.window = window;
    }

    /** For the strip of a row's group, and the window's distant groups before the end. */
    void add(Request request, int row, int end, boolean maue) {
        if (!maue && request.rows().terms(row) == 1 && request.columns().firstTerm[end] == end) {
            addSingleTerms(request, row, end);
            return;
        }
        for (int column = window.from(); column < end; column++) {
            if (window.isClose(column)) {
                continue;
            }
            if (request.columns().terms(column) < Products.WORTHWHILE) {
                addEntryByEntry(request, row, column, maue);
            } else {
                addAsProduct(request, row, column, maue);
            }
        }
    }

    /** Where every group so far has one term, as constants do, shapes and points are numbered alike. */
    private void addSingleTerms(Request request, int row, int end) {
        double[] re = request.block().re();
        double[] im = request.block().im();
        double[] shapes = sources.values;
        double[] values = strip.values;
        int[] firstPoint = sources.firstPoint;
        int[] position = request.columns().position;
        int height = request.block().rows();
        int blockRow = request.rows().position[request.rows().firstTerm[row]];
        int real = -firstPoint[window.from()];
        int imaginary = real + strip.width;
        for (int column = window.from(); column < end; column++) {
            if (window.isClose(column)) {
                continue;
            }
            int p = firstPoint[column];
            double sumRe = values[real + p] * shapes[p];
            double sumIm = values[imaginary + p] * shapes[p];
            // Not a counted loop, whose set-up would cost more than its one or two turns.
            while (++p != firstPoint[column + 1]) {
                sumRe += values[real + p] * shapes[p];
                sumIm += values[imaginary + p] * shapes[p];
            }
            re[blockRow + position[column] * height] += sumRe;
            im[blockRow + position[column] * height] += sumIm;
        }
    }

    private void addEntryByEntry(Request request, int row, int column, boolean maue) {
        int height = request.rows().terms(row);
        int terms = request.columns().terms(column);
        int points = sources.count(column);
        int imaginary = height * strip.width;
        for (int j = 0; j < terms; j++) {
            int shape = sources.firstValue[column] + j;
            for (int i = 0, at = window.offset(column); i < height; i++, at += strip.width) {
                double re = 0;
                double im = 0;
                for (int p = 0; p < points; p++) {
                    re += strip.values[at + p] * sources.values[shape + p * terms];
                    im += strip.values[imaginary + at + p] * sources.values[shape + p * terms];
                    if (maue) {
                        re += strip.slopes[at + p] * sources.slopes[shape + p * terms];
                        im += strip.slopes[imaginary + at + p] * sources.slopes[shape + p * terms];
                    }
                }
                int entry = request.rows().positionOf(row, i) + request.columnStart(column, j);
                request.block().re()[entry] += re;
                request.block().im()[entry] += im;
            }
        }
    }

    private void addAsProduct(Request request, int row, int column, boolean maue) {
        Selection rows = request.rows();
        int height = rows.terms(row);
        int terms = request.columns().terms(column);
        int width = Cloud.width(terms);
        Products products = request.products().get((maue ? 2L : 1L) * height * sources.count(column) * terms);
        multiply(products, height, column, terms, strip.values, sources.values, sums);
        if (maue) {
            multiply(products, height, column, terms, strip.slopes, sources.slopes, slopeSums);
            for (int i = 0; i < 2 * height * width; i++) {
                sums[i] += slopeSums[i];
            }
        }
        double[] re = request.block().re();
        double[] im = request.block().im();
        for (int j = 0; j < terms; j++) {
            int start = request.columnStart(column, j);
            for (int i = 0; i < height; i++) {
                re[start + rows.positionOf(row, i)] += sums[i * width + j];
                im[start + rows.positionOf(row, i)] += sums[(height + i) * width + j];
            }
        }
    }

    /** The strip's real rows, then its imaginary ones, times a source group's table of shapes. */
    private void multiply(
            Products products, int height, int column, int terms, double[] rows, double[] shapes, double[] product) {
        int points = sources.count(column);
        int table = sources.firstValue[column];
        products.multiply(
                2 * height,
                points,
                terms,
                rows,
                window.offset(column),
                strip.width,
                1,
                shapes,
                table,
                Cloud.width(terms),
                product,
                0);
    }
}
