package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;

/** Pairs of a test point x and a source point y as vectors, for a {@link Remainder}, which depends on more than distance. */
final class Offsets {
    private double[] x = new double[0];
    private double[] y = x;
    private double[] testX = x;
    private double[] testY = x;
    private double[] sourceX = x;
    private double[] sourceY = x;
    private double[] weight = x;
    private ComplexMatrix remainder = new ComplexMatrix(0, Remainder.COLUMNS);

    /** Writes x − y and both normals for part of a {@link PairSink#row}, from an index on. */
    void place(
            int at,
            Samples outer,
            int a,
            double outerX,
            double outerY,
            Samples inner,
            int from,
            int count,
            boolean swapped) {
        reserve(at + count);
        double sign = swapped ? -1 : 1;
        for (int i = 0; i < count; i++) {
            x[at + i] = sign * (outerX - inner.x[from + i]);
            y[at + i] = sign * (outerY - inner.y[from + i]);
        }
        Arrays.fill(swapped ? sourceX : testX, at, at + count, outer.nx[a]);
        Arrays.fill(swapped ? sourceY : testY, at, at + count, outer.ny[a]);
        System.arraycopy(inner.nx, from, swapped ? testX : sourceX, at, count);
        System.arraycopy(inner.ny, from, swapped ? testY : sourceY, at, count);
    }

    /** Adds (a + b·∂/∂n(x))(c + d·∂/∂n(y)) of the function to the kernel of the first pairs of a batch. */
    void add(int count, Remainder function, Complex squaredWavenumber, Coupling.Factors factors, Batch batch) {
        function.evaluate(count, x, y, remainder);
        if (!factors.values().isZero()) {
            Arrays.fill(weight, 0, count, 1);
            add(count, Remainder.VALUE, factors.values(), weight, batch);
        }
        if (!factors.testFlux().isZero()) {
            add(count, Remainder.X, factors.testFlux(), testX, batch);
            add(count, Remainder.Y, factors.testFlux(), testY, batch);
        }
        if (!factors.sourceFlux().isZero()) {
            add(count, Remainder.X, factors.sourceFlux().times(-1), sourceX, batch);
            add(count, Remainder.Y, factors.sourceFlux().times(-1), sourceY, batch);
        }
        if (!factors.fluxes().isZero()) {
            addBothFluxes(count, squaredWavenumber, factors.fluxes(), batch);
        }
    }

    /** The equation gives the second derivative by x as −k²R less that by y. */
    private void addBothFluxes(int count, Complex squaredWavenumber, Complex factor, Batch batch) {
        for (int i = 0; i < count; i++) {
            weight[i] = testX[i] * sourceX[i];
        }
        add(count, Remainder.VALUE, factor.times(squaredWavenumber), weight, batch);
        for (int i = 0; i < count; i++) {
            weight[i] -= testY[i] * sourceY[i];
        }
        add(count, Remainder.YY, factor, weight, batch);
        for (int i = 0; i < count; i++) {
            weight[i] = testX[i] * sourceY[i] + testY[i] * sourceX[i];
        }
        add(count, Remainder.XY, factor.times(-1), weight, batch);
    }

    /** Adds one column of the remainder, times a factor and a weight for each pair. */
    private void add(int count, int column, Complex factor, double[] weights, Batch batch) {
        double[] re = remainder.re();
        double[] im = remainder.im();
        for (int i = 0, at = column * remainder.rows(); i < count; i++, at++) {
            batch.re[i] += weights[i] * (factor.re() * re[at] - factor.im() * im[at]);
            batch.im[i] += weights[i] * (factor.re() * im[at] + factor.im() * re[at]);
        }
    }

    private void reserve(int count) {
        if (x.length < count) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
            testX = Arrays.copyOf(testX, 2 * count);
            testY = Arrays.copyOf(testY, 2 * count);
            sourceX = Arrays.copyOf(sourceX, 2 * count);
            sourceY = Arrays.copyOf(sourceY, 2 * count);
            weight = new double[2 * count];
            remainder = new ComplexMatrix(2 * count, Remainder.COLUMNS);
        }
    }
}
