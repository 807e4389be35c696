package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;

/** A complex matrix as the product of a tall and a wide one. Not changed once made. */
final class LowRank {
    final ComplexMatrix left;
    final ComplexMatrix right;

    LowRank(ComplexMatrix left, ComplexMatrix right) {
        this.left = left;
        this.right = right;
    }

    int rank() {
        return right.rows();
    }

    LowRank transpose() {
        return new LowRank(right.transpose(), left.transpose());
    }

    /** The product, with the smaller of the two ranks. */
    LowRank times(LowRank other, Resources resources) {
        ComplexMatrix middle = product(right, other.left, resources);
        return rank() <= other.rank()
                ? new LowRank(left, product(middle, other.right, resources))
                : new LowRank(product(left, middle, resources), other.right);
    }

    /** y ← y − this · x. */
    void subtractProduct(ComplexMatrix x, ComplexMatrix y, Resources resources) {
        resources.backend().addProduct(-1, left, product(right, x, resources), y, resources.workers());
    }

    /** A ← A − this. */
    void subtractFrom(ComplexMatrix a, Resources resources) {
        resources.backend().addProduct(-1, left, right, a, resources.workers());
    }

    private static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b, Resources resources) {
        ComplexMatrix c = new ComplexMatrix(a.rows(), b.columns());
        resources.backend().addProduct(1, a, b, c, resources.workers());
        return c;
    }

    /** The sum of the terms, whose ranks add up. */
    static LowRank sum(List<LowRank> terms, int rows, int columns) {
        int rank = terms.stream().mapToInt(LowRank::rank).sum();
        LowRank sum = new LowRank(new ComplexMatrix(rows, rank), new ComplexMatrix(rank, columns));
        int at = 0;
        for (LowRank term : terms) {
            sum.left.setBlock(0, at, term.left);
            sum.right.setBlock(at, 0, term.right);
            at += term.rank();
        }
        return sum;
    }

    /**
     * Cross approximation, until no entry of the remainder exceeds the threshold. Pivots are first sought along single
     * rows and columns, which is cheap but may stop early, so it starts again from the largest entry that is left.
     *
     * @param a is overwritten with the remainder
     */
    static LowRank of(ComplexMatrix a, double threshold, Resources resources) {
        return of(a, threshold, Math.min(a.rows(), a.columns()), resources);
    }

    /** The same, but it gives up on reaching that rank. */
    static LowRank of(ComplexMatrix a, double threshold, int most, Resources resources) {
        List<LowRank> runs = new ArrayList<>();
        int room = most;
        for (int at = largest(a); room > 0 && magnitude(a, at) > threshold; at = largest(a)) {
            LowRank run = crosses(a, at / a.rows(), threshold / 2, room);
            run.subtractFrom(a, resources);
            runs.add(run);
            room -= run.rank();
        }
        return sum(runs, a.rows(), a.columns());
    }

    private static LowRank crosses(ComplexMatrix a, int firstColumn, double threshold, int most) {
        List<ComplexMatrix> columns = new ArrayList<>();
        List<ComplexMatrix> rows = new ArrayList<>();
        int j = firstColumn;
        while (columns.size() < most) {
            ComplexMatrix column = a.column(j);
            for (int k = 0; k < columns.size(); k++) {
                subtract(rows.get(k).get(j, 0), columns.get(k), column);
            }
            int i = largest(column);
            if (!(magnitude(column, i) > threshold)) {
                break;
            }
            ComplexMatrix row = a.block(i, 1, 0, a.columns()).transpose();
            for (int k = 0; k < columns.size(); k++) {
                subtract(columns.get(k).get(i, 0), rows.get(k), row);
            }
            ComplexMatrix unit = new ComplexMatrix(a.rows(), 1);
            subtract(Complex.of(-1).over(column.get(i, 0)), column, unit);
            columns.add(unit);
            rows.add(row);
            ComplexMatrix others = row.copy();
            others.set(j, 0, Complex.ZERO);
            j = largest(others);
        }
        return new LowRank(
                sideBySide(columns, a.rows()), sideBySide(rows, a.columns()).transpose());
    }

    private static ComplexMatrix sideBySide(List<ComplexMatrix> vectors, int length) {
        ComplexMatrix matrix = new ComplexMatrix(length, vectors.size());
        for (int k = 0; k < vectors.size(); k++) {
            matrix.setBlock(0, k, vectors.get(k));
        }
        return matrix;
    }

    /** y ← y − zx, in loops that the JIT vectorises. */
    private static void subtract(Complex z, ComplexMatrix x, ComplexMatrix y) {
        subtract(z.re(), x.re(), -z.im(), x.im(), y.re());
        subtract(z.re(), x.im(), z.im(), x.re(), y.im());
    }

    private static void subtract(double a, double[] u, double b, double[] w, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] -= a * u[i] + b * w[i];
        }
    }

    private static double magnitude(ComplexMatrix a, int at) {
        return Math.abs(a.re()[at]) + Math.abs(a.im()[at]);
    }

    private static int largest(ComplexMatrix a) {
        int best = 0;
        double largest = 0;
        for (int at = 0; at < a.re().length; at++) {
            if (magnitude(a, at) > largest) {
                largest = magnitude(a, at);
                best = at;
            }
        }
        return best;
    }
}
