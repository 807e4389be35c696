package org.helmgrid.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.kernel.HelmholtzKernel;

/** H₀ and H₁ at equally spaced arguments, as the kernel gives them for κ = 1. For one thread. */
final class HankelBatch {
    static final int SIZE = 1024;

    private final GreenFunction green = new HelmholtzKernel().at(Complex.ONE);
    private final double[] squares = new double[SIZE];
    private final double[][] out = new double[4][SIZE];

    HankelBatch(double from, double to) {
        Arrays.setAll(squares, i -> Math.pow(from + (to - from) * (i + 0.5) / SIZE, 2));
    }

    double[][] evaluate() {
        green.valuesAndSlopes(SIZE, squares, out[0], out[1], out[2], out[3]);
        return out;
    }

    /** The largest relative error of either function, given that g = (i/4)·H₀ and g′/r = −(i/4)·H₁/r. */
    double error() {
        double[][] values = evaluate();
        double worst = 0;
        for (int i = 0; i < SIZE; i++) {
            double x = Math.sqrt(squares[i]);
            List<Complex> exact = Bessel.hankels(x);
            for (int order = 0; order < 2; order++) {
                Complex found = new Complex(values[2 * order][i], values[2 * order + 1][i])
                        .times(new Complex(0, order == 0 ? -4 : 4 * x));
                worst = Math.max(
                        worst,
                        found.minus(exact.get(order)).abs() / exact.get(order).abs());
            }
        }
        return worst;
    }
}
