package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.GreenFunction;
import org.jspecify.annotations.Nullable;

/** g(r) = (i/4)·H₀⁽¹⁾(κr), for κ in the closed first quadrant without the origin. */
final class HelmholtzGreen implements GreenFunction {
    private static final int SCALAR_NANOS = 15;
    private static final int DAMPED_SCALAR_NANOS = 40;

    private final Complex wavenumber;
    private final double mirror;
    private final RealWavenumber real;
    private final @Nullable DampedHankel damped;

    private HelmholtzGreen(Complex wavenumber, double mirror) {
        this.wavenumber = wavenumber;
        this.mirror = mirror;
        real = RealWavenumber.of(wavenumber.abs());
        damped = wavenumber.im() == 0 ? null : new DampedHankel(wavenumber);
    }

    static GreenFunction of(Complex wavenumber, double mirror) {
        if (!(wavenumber.re() >= 0 && wavenumber.im() >= 0 && wavenumber.abs() > 1e-150 && wavenumber.abs() < 1e150)) {
            throw new InputException("the wavenumber has real part " + wavenumber.re() + " and imaginary part "
                    + wavenumber.im() + "; give one that is finite and not zero, with neither part negative"
                    + " (time runs as exp(-iωt), so absorption is a positive imaginary part)");
        }
        return new HelmholtzGreen(wavenumber, mirror);
    }

    @Override
    public Complex squaredWavenumber() {
        return wavenumber.times(wavenumber);
    }

    @Override
    public Complex wavenumber() {
        return wavenumber;
    }

    @Override
    public void values(int count, double[] squaredDistance, double[] re, double[] im) {
        valuesAndSlopes(count, squaredDistance, re, im, Loops.NO_SLOPES, Loops.NO_SLOPES);
    }

    @Override
    public void valuesAndSlopes(
            int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (damped != null) {
            FastestDampedLoop.get((long) DAMPED_SCALAR_NANOS * count)
                    .evaluate(damped, count, squaredDistance, re, im, slopeRe, slopeIm);
        } else {
            FastestLoops.get((long) SCALAR_NANOS * count)
                    .helmholtz(real, count, squaredDistance, re, im, slopeRe, slopeIm);
        }
    }

    @Override
    public Complex farFieldFactor() {
        return Complex.polar(1 / Math.sqrt(8 * Math.PI * wavenumber.abs()), Math.PI / 4 - wavenumber.arg() / 2);
    }

    @Override
    public double mirror() {
        return mirror;
    }
}
