package org.example.ownmatrix;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/** The identity plus exp(3ir)/(n·(r + 0.1)), where r is the distance between two of n points on a spiral. */
record Spiral(int size) implements MatrixEntries {
    @Override
    public boolean symmetric() {
        return true;
    }

    @Override
    public Disc support(int index) {
        double t = 1 + 2.0 * index / size;
        return new Disc(t * Math.cos(4 * t), t * Math.sin(4 * t), 0);
    }

    @Override
    public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        ComplexMatrix block = new ComplexMatrix(rows.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            Disc from = support(columns[j]);
            for (int i = 0; i < rows.length; i++) {
                Disc to = support(rows[i]);
                double r = Math.hypot(to.x() - from.x(), to.y() - from.y());
                Complex coupling = Complex.polar(1 / (size * (r + 0.1)), 3 * r);
                block.set(i, j, rows[i] == columns[j] ? coupling.plus(Complex.ONE) : coupling);
            }
        }
        return block;
    }
}
