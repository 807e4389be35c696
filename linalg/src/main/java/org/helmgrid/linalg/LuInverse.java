package org.helmgrid.linalg;

import java.util.function.Consumer;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;

/** A⁻¹ from PA = LU, found in place by recursion on halves of the columns with partial pivoting. Thread-safe. */
final class LuInverse implements LinearOperator {
    /** A wider panel is halved, which leaves most of its work to products. */
    private static final int PANEL = 16;

    private final Submatrix lu;
    private final int[] pivots;
    private final MatrixProduct product;
    private final Workers workers;

    LuInverse(ComplexMatrix a, MatrixProduct product, Workers workers) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException("a matrix of " + a.rows() + " by " + a.columns() + " has no inverse");
        }
        this.lu = Submatrix.of(a);
        this.pivots = new int[a.rows()];
        this.product = product;
        this.workers = workers;
        lu.requireFinite();
        factor(0, a.rows());
    }

    @Override
    public int size() {
        return pivots.length;
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        if (x.rows() != size() || y.rows() != size() || x.columns() != y.columns()) {
            throw new IllegalArgumentException("the shapes do not fit");
        }
        y.setBlock(0, 0, x);
        inStrips(Submatrix.of(y), size(), strip -> {
            exchangeRows(strip, 0, size());
            Triangular.LOWER.solve(lu, strip, product, workers);
            Triangular.UPPER.solve(lu, strip, product, workers);
        });
    }

    /** Factors those columns, which are up to date with all before them. */
    private void factor(int first, int width) {
        if (width <= PANEL) {
            factorPanel(first, width);
            return;
        }
        workers.checkCancelled();
        int left = MatrixProduct.cut(width, 1, 2, PANEL);
        int middle = first + left;
        int right = width - left;
        int below = size() - middle;
        factor(first, left);
        inStrips(lu.columns(middle, right), left, strip -> {
            exchangeRows(strip, first, middle);
            Triangular.LOWER.solve(lu.part(first, left, first, left), strip.rows(first, left), product, workers);
        });
        product.add(
                -1,
                lu.part(middle, below, first, left),
                lu.part(first, left, middle, right),
                lu.part(middle, below, middle, right),
                workers);
        factor(middle, right);
        inStrips(lu.columns(first, left), right, strip -> exchangeRows(strip, middle, first + width));
    }

    /** Column by column, each brought up to date only when its turn comes, so that it is written once. */
    private void factorPanel(int first, int width) {
        Submatrix panel = lu.columns(first, width);
        for (int done = 0; done < width; done++) {
            int j = first + done;
            int height = size() - j;
            Triangular.LOWER.solveColumn(lu.part(first, done, first, done), lu, lu.at(first, j));
            product.add(-1, lu.part(j, height, first, done), lu.part(first, done, j, 1), lu.part(j, height, j, 1));
            int diagonal = lu.at(j, j);
            pivots[j] = j + largest(diagonal, height);
            exchangeRows(panel, j, j + 1);
            Complex reciprocal = Complex.ONE.over(new Complex(lu.re[diagonal], lu.im[diagonal]));
            if (!reciprocal.isFinite()) {
                throw new ArithmeticException("the matrix is singular: column " + j + " has no pivot");
            }
            lu.re[diagonal] = reciprocal.re();
            lu.im[diagonal] = reciprocal.im();
            Triangular.scale(lu, diagonal + 1, height - 1, reciprocal.re(), reciprocal.im());
        }
    }

    private int largest(int start, int count) {
        int best = 0;
        double largest = 0;
        for (int i = 0; i < count; i++) {
            double magnitude = Math.abs(lu.re[start + i]) + Math.abs(lu.im[start + i]);
            if (magnitude > largest) {
                largest = magnitude;
                best = i;
            }
        }
        return best;
    }

    private void exchangeRows(Submatrix x, int from, int to) {
        for (int j = 0; j < x.columns; j++) {
            int column = x.at(0, j);
            for (int i = from; i < to; i++) {
                int here = column + i;
                int there = column + pivots[i];
                double re = x.re[here];
                double im = x.im[here];
                x.re[here] = x.re[there];
                x.im[here] = x.im[there];
                x.re[there] = re;
                x.im[there] = im;
            }
        }
    }

    /** Shares the columns among threads, for work like a substitution of that order. */
    private void inStrips(Submatrix x, int order, Consumer<Submatrix> work) {
        int strips = Math.min(MatrixProduct.tasks(order, x.columns, order, workers), x.columns / 16);
        if (strips <= 1) {
            work.accept(x);
            return;
        }
        workers.forEach(strips, strip -> {
            int column = MatrixProduct.cut(x.columns, strip, strips, 8);
            work.accept(x.columns(column, MatrixProduct.cut(x.columns, strip + 1, strips, 8) - column));
        });
    }
}
