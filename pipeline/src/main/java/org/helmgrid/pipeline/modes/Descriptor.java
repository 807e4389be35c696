package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * A rational matrix function C(E − ζF)⁻¹B, whose square matrices may be larger than its degree needs, and singular.
 *
 * @param constant E
 * @param slope F
 * @param input B
 * @param output C, with as many rows as B has columns
 */
record Descriptor(ComplexMatrix constant, ComplexMatrix slope, ComplexMatrix input, ComplexMatrix output) {

    /**
     * The same function as C(I − ζM)⁻¹B of the least order, in the one matrix [M B; C 0]. Gram and Schmidt's method picks the
     * columns of E that matter.
     *
     * @param noise the share of E's largest column below which the rest of another is dropped
     */
    ComplexMatrix reduced(double noise) {
        int size = constant.rows();
        int width = input.columns();
        ComplexMatrix all = new ComplexMatrix(size, 2 * size + width);
        all.setBlock(0, 0, constant);
        all.setBlock(0, size, slope);
        all.setBlock(0, 2 * size, input);
        ComplexMatrix projected = new ComplexMatrix(size, all.columns());
        List<Integer> pivots = new ArrayList<>();
        double floor = noise * all.norm(largest(all, size));
        for (int pivot = largest(all, size);
                pivots.size() < size && all.norm(pivot) > floor;
                pivot = largest(all, size)) {
            removeDirection(all, pivot, projected, pivots.size());
            pivots.add(pivot);
        }
        int order = pivots.size();
        ComplexMatrix bordered = new ComplexMatrix(order + width, order + width);
        for (int j = 0; j < order + width; j++) {
            ComplexMatrix column =
                    projected.block(0, order, j < order ? size + pivots.get(j) : 2 * size + j - order, 1);
            bordered.setBlock(0, j, backSubstituted(projected, pivots, column));
            if (j < order) {
                bordered.setBlock(order, j, output.column(pivots.get(j)));
            }
        }
        return bordered;
    }

    private static int largest(ComplexMatrix matrix, int among) {
        double[] norms = IntStream.range(0, among).mapToDouble(matrix::norm).toArray();
        return IntStream.range(0, among).reduce(0, (best, j) -> norms[j] > norms[best] ? j : best);
    }

    /** Takes from every column its part along the pivot column, and notes those parts in a row. */
    private static void removeDirection(ComplexMatrix all, int pivot, ComplexMatrix projected, int row) {
        ComplexMatrix unit = all.column(pivot).scale(1 / all.norm(pivot));
        double[] unitRe = unit.re();
        double[] unitIm = unit.im();
        double[] re = all.re();
        double[] im = all.im();
        for (int j = 0, first = 0; j < all.columns(); j++, first += unitRe.length) {
            double partRe = 0;
            double partIm = 0;
            for (int i = 0; i < unitRe.length; i++) {
                partRe += unitRe[i] * re[first + i] + unitIm[i] * im[first + i];
                partIm += unitRe[i] * im[first + i] - unitIm[i] * re[first + i];
            }
            for (int i = 0; i < unitRe.length; i++) {
                re[first + i] -= partRe * unitRe[i] - partIm * unitIm[i];
                im[first + i] -= partRe * unitIm[i] + partIm * unitRe[i];
            }
            projected.set(row, j, new Complex(partRe, partIm));
        }
        all.setBlock(0, pivot, new ComplexMatrix(unitRe.length, 1));
    }

    /** Overwrites a column with its solution by the triangle that the pivot columns form. */
    private static ComplexMatrix backSubstituted(ComplexMatrix projected, List<Integer> pivots, ComplexMatrix column) {
        for (int k = pivots.size() - 1; k >= 0; k--) {
            int pivot = pivots.get(k);
            Complex value = column.get(k, 0).over(projected.get(k, pivot));
            column.set(k, 0, value);
            for (int i = 0; i < k; i++) {
                column.set(i, 0, column.get(i, 0).minus(value.times(projected.get(i, pivot))));
            }
        }
        return column;
    }
}
