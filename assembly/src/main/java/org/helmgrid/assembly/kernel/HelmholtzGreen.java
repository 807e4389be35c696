package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.GreenFunction;

/** g(r) = (i/4)·H₀⁽¹⁾(κr), for Re κ ≥ 0. It decays where Im κ &gt; 0, and grows where Im κ &lt; 0 as a resonance does. */
final class HelmholtzGreen extends BatchedGreen {
    private static final int REAL_SCALAR_NANOS = 15;
    private static final int COMPLEX_SCALAR_NANOS = 40;

    private final Complex wavenumber;
    private final double mirror;

    private HelmholtzGreen(Complex wavenumber, double mirror) {
        super(RadialForms.helmholtz(wavenumber), wavenumber.im() == 0 ? REAL_SCALAR_NANOS : COMPLEX_SCALAR_NANOS);
        this.wavenumber = wavenumber;
        this.mirror = mirror;
    }

    static GreenFunction of(Complex wavenumber, double mirror) {
        if (!(wavenumber.re() >= 0 && wavenumber.abs() > 1e-150 && wavenumber.abs() < 1e150)) {
            throw new InputException("the wavenumber has real part " + wavenumber.re() + " and imaginary part "
                    + wavenumber.im() + "; give one that is finite and not zero, whose real part is not negative"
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
    public Complex farFieldFactor() {
        return Complex.polar(1 / Math.sqrt(8 * Math.PI * wavenumber.abs()), Math.PI / 4 - wavenumber.arg() / 2);
    }

    @Override
    public double mirror() {
        return mirror;
    }
}
