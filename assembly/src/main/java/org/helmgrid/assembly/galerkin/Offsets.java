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
        for (int i = 0; i < count; i++) {
            Complex value = remainder.get(i, Remainder.VALUE);
            Complex byX = remainder.get(i, Remainder.X);
            Complex byY = remainder.get(i, Remainder.Y);
            Complex alongTest = byX.times(testX[i]).plus(byY.times(testY[i]));
            Complex alongSource = byX.times(-sourceX[i]).minus(byY.times(sourceY[i]));
            // The equation gives the second derivative by x as −k²R less that by y.
            Complex alongBoth = squaredWavenumber
                    .times(value)
                    .times(testX[i] * sourceX[i])
                    .plus(remainder.get(i, Remainder.YY).times(testX[i] * sourceX[i] - testY[i] * sourceY[i]))
                    .minus(remainder.get(i, Remainder.XY).times(testX[i] * sourceY[i] + testY[i] * sourceX[i]));
            Complex kernel = factors.values()
                    .times(value)
                    .plus(factors.testFlux().times(alongTest))
                    .plus(factors.sourceFlux().times(alongSource))
                    .plus(factors.fluxes().times(alongBoth));
            batch.re[i] += kernel.re();
            batch.im[i] += kernel.im();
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
            remainder = new ComplexMatrix(2 * count, Remainder.COLUMNS);
        }
    }
}
