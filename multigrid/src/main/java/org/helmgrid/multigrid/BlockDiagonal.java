package org.helmgrid.multigrid;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;

/** A sum of small dense matrices, each acting on its own few indices. */
final class BlockDiagonal implements LinearOperator {
    private final Diagonal singles;
    private final List<int[]> indices = new ArrayList<>();
    private final List<ComplexMatrix> blocks = new ArrayList<>();

    /** At first that diagonal, which it takes over. */
    BlockDiagonal(Diagonal singles) {
        this.singles = singles;
    }

    /** Takes both arguments over. An index may stand alone only once. */
    void add(int[] where, ComplexMatrix block) {
        if (where.length == 1) {
            singles.set(where[0], block.get(0, 0));
        } else {
            indices.add(where);
            blocks.add(block);
        }
    }

    @Override
    public int size() {
        return singles.size();
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        singles.apply(x, y);
        for (int b = 0; b < blocks.size(); b++) {
            for (int column = 0; column < x.columns(); column++) {
                addProduct(indices.get(b), blocks.get(b), x, y, column * size());
            }
        }
    }

    private static void addProduct(int[] where, ComplexMatrix block, ComplexMatrix x, ComplexMatrix y, int offset) {
        double[] re = block.re();
        double[] im = block.im();
        int k = 0;
        for (int from : where) {
            double xRe = x.re()[offset + from];
            double xIm = x.im()[offset + from];
            for (int to : where) {
                y.re()[offset + to] += re[k] * xRe - im[k] * xIm;
                y.im()[offset + to] += re[k] * xIm + im[k] * xRe;
                k++;
            }
        }
    }
}
