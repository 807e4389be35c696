package org.helmgrid.assembly.background;

import java.util.Arrays;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Remainder;

/**
 * What an admittance adds to a hard ground's Green's function: P = −(ib/2π)∫exp(i(sx + γy))/(γ(γ + b)) ds, with γ² = k² − s².
 *
 * <p>With the free function g, the sum Q = P + 2g obeys ∂P/∂y = −ibQ. So Q and ∂Q/∂x give every derivative that is wanted.
 * They come from a {@link SteepestDescent}, as multiples of g and g′ that hardly oscillate and so suit a {@link PolarTable}. Near the origin they come from an {@link OriginSeries}.
 */
final class ImpedanceRemainder implements Remainder {
    /** Closer offsets count as this far. P is continuous there, and no quadrature weighs them. */
    private static final double LEAST_DISTANCE = 1e-18;

    /** Beyond this exponent g underflows, and what the ground adds is taken to vanish with it. */
    private static final double MOST_DECAY = 600;

    private static final ThreadLocal<double[][]> WORK = ThreadLocal.withInitial(() -> new double[5][0]);

    private final GreenFunction free;
    private final Complex b;
    private final double rate;
    private final double reach;
    private final SteepestDescent source;
    private final OriginSeries series;
    private final Optional<PolarTable> table;

    /** Tabulated to that tolerance, or integrated anew for each value if it is 0. */
    ImpedanceRemainder(GreenFunction free, Complex b, double tolerance) {
        this.free = free;
        this.b = b;
        Complex k = free.wavenumber();
        rate = Math.max(k.abs(), k.times(k).minus(b.times(b)).sqrt().abs());
        reach = k.im() > 0 ? MOST_DECAY / k.im() : Double.POSITIVE_INFINITY;

        // The second derivative by y cancels by the smaller of |b/k| and |b| times the scene's size, which is about 1.
        double digits = tolerance / (1 + b.abs() / Math.max(1, k.abs()));
        source = new SteepestDescent(k, b, digits / 10);
        series = new OriginSeries(k, b, rate, source.atOrigin(), digits / 10);
        table = tolerance > 0 ? Optional.of(new PolarTable(source, digits)) : Optional.empty();
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public void evaluate(int count, double[] x, double[] y, ComplexMatrix out) {
        if (WORK.get()[0].length < count) {
            WORK.set(new double[5][2 * count]);
        }
        double[][] work = WORK.get();
        double[] squares = work[0];
        for (int i = 0; i < count; i++) {
            squares[i] = x[i] * x[i] + y[i] * y[i] + LEAST_DISTANCE * LEAST_DISTANCE;
        }
        free.valuesAndSlopes(count, squares, work[1], work[2], work[3], work[4]);
        PolarTable.Reader reader = table.map(PolarTable::reader).orElse(null);
        double[] sums = new double[PolarTable.PARTS];
        for (int i = 0; i < count; i++) {
            double distance = Math.sqrt(squares[i]);
            double height = Math.max(0, y[i]);
            if (series.covers(distance)) {
                series.at(x[i], height, distance, sums);
                addFree(i, x[i], work, sums);
            } else {
                double halfTangent = Math.min(1, Math.abs(x[i]) / (distance + height));
                if (distance > reach) {
                    Arrays.fill(sums, 0);
                } else if (reader == null) {
                    source.around(distance).at(halfTangent, sums);
                } else {
                    reader.read(distance, halfTangent, sums);
                }
                timesFree(i, Math.copySign(distance, x[i]), work, sums);
            }
            write(out, i, x[i], height, work, sums);
        }
    }

    /** Turns P and ∂P/∂x into Q and ∂Q/∂x, given g and g′/r. */
    private static void addFree(int i, double x, double[][] free, double[] sums) {
        sums[0] += 2 * free[1][i];
        sums[1] += 2 * free[2][i];
        sums[2] += 2 * x * free[3][i];
        sums[3] += 2 * x * free[4][i];
    }

    /** Turns Q/g and (∂Q/∂|x|)/g′ into the same. The distance has the sign of x. */
    private static void timesFree(int i, double distance, double[][] free, double[] sums) {
        double sumRe = sums[0] * free[1][i] - sums[1] * free[2][i];
        double acrossRe = distance * (sums[2] * free[3][i] - sums[3] * free[4][i]);
        sums[1] = sums[0] * free[2][i] + sums[1] * free[1][i];
        sums[3] = distance * (sums[2] * free[4][i] + sums[3] * free[3][i]);
        sums[0] = sumRe;
        sums[2] = acrossRe;
    }

    /** From g, g′/r, Q and ∂Q/∂x. */
    private void write(ComplexMatrix out, int i, double x, double y, double[][] free, double[] sums) {
        double valueRe = free[1][i];
        double valueIm = free[2][i];
        double slopeRe = free[3][i];
        double slopeIm = free[4][i];
        double sumRe = sums[0];
        double sumIm = sums[1];
        double acrossRe = sums[2];
        double acrossIm = sums[3];

        double[] re = out.re();
        double[] im = out.im();
        int rows = out.rows();
        re[i + VALUE * rows] = sumRe - 2 * valueRe;
        im[i + VALUE * rows] = sumIm - 2 * valueIm;
        re[i + X * rows] = acrossRe - 2 * x * slopeRe;
        im[i + X * rows] = acrossIm - 2 * x * slopeIm;
        writeSlope(re, im, i + Y * rows, sumRe, sumIm);
        writeSlope(re, im, i + XY * rows, acrossRe, acrossIm);
        writeSlope(re, im, i + YY * rows, re[i + Y * rows] + 2 * y * slopeRe, im[i + Y * rows] + 2 * y * slopeIm);
    }

    /** Writes −ib times a derivative of Q, which is the same derivative of ∂P/∂y. */
    private void writeSlope(double[] re, double[] im, int at, double sumRe, double sumIm) {
        re[at] = b.im() * sumRe + b.re() * sumIm;
        im[at] = b.im() * sumIm - b.re() * sumRe;
    }
}
