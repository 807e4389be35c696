package org.helmgrid.assembly.dense;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;

/**
 * A square matrix kept as strips of whole rows. A strip is one thread's share of a product, and bounds what a native
 * backend copies at once. Threads may write different entries at the same time.
 */
final class Panels {
    /** Rows enough for a product at full speed, and few enough that a small matrix still serves several threads. */
    private static final int HEIGHT = 256;

    private final int size;
    private final ComplexMatrix[] strips;

    Panels(int size) {
        if (bytes(size) > Runtime.getRuntime().maxMemory()) {
            throw new LimitException("a dense matrix of " + size + " unknowns needs " + (bytes(size) >> 20)
                    + " MB of memory and Java may use " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; use operator: hmatrix");
        }
        this.size = size;
        strips = new ComplexMatrix[(size + HEIGHT - 1) / HEIGHT];
        Arrays.setAll(strips, s -> new ComplexMatrix(Math.min(HEIGHT, size - s * HEIGHT), size));
    }

    /** Saturates where a long would overflow. */
    static long bytes(int size) {
        return (long) (16.0 * size * size);
    }

    int size() {
        return size;
    }

    Complex get(int row, int column) {
        return strips[row / HEIGHT].get(row % HEIGHT, column);
    }

    /** Writes the block's entry (i, j) to (rows[i], columns[j]). */
    void scatter(int[] rows, int[] columns, ComplexMatrix block) {
        for (int j = 0, from = 0; j < columns.length; j++) {
            for (int row : rows) {
                ComplexMatrix strip = strips[row / HEIGHT];
                int to = row % HEIGHT + columns[j] * strip.rows();
                strip.re()[to] = block.re()[from];
                strip.im()[to] = block.im()[from++];
            }
        }
    }

    /** vector ← vector + factor · (that column). */
    void addColumn(double factor, int column, ComplexMatrix vector) {
        for (int s = 0; s < strips.length; s++) {
            int height = strips[s].rows();
            add(factor, strips[s].re(), column * height, vector.re(), s * HEIGHT, height);
            add(factor, strips[s].im(), column * height, vector.im(), s * HEIGHT, height);
        }
    }

    private static void add(double factor, double[] x, int from, double[] y, int to, int count) {
        for (int i = 0; i < count; i++) {
            y[to + i] += factor * x[from + i];
        }
    }

    void setColumn(int column, ComplexMatrix vector) {
        for (int s = 0; s < strips.length; s++) {
            int height = strips[s].rows();
            System.arraycopy(vector.re(), s * HEIGHT, strips[s].re(), column * height, height);
            System.arraycopy(vector.im(), s * HEIGHT, strips[s].im(), column * height, height);
        }
    }

    /** y ← Ax. */
    void multiply(ComplexMatrix x, ComplexMatrix y, Resources resources) {
        resources.workers().forEach(strips.length, s -> {
            ComplexMatrix part = new ComplexMatrix(strips[s].rows(), x.columns());
            resources.backend().addProduct(1, strips[s], x, part, resources.workers());
            y.setBlock(s * HEIGHT, 0, part);
        });
    }

    /** A copy in one piece. */
    ComplexMatrix whole() {
        ComplexMatrix whole = new ComplexMatrix(size, size);
        for (int s = 0; s < strips.length; s++) {
            whole.setBlock(s * HEIGHT, 0, strips[s]);
        }
        return whole;
    }
}
