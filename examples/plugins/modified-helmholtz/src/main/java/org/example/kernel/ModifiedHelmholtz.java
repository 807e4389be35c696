package org.example.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Hankel;
import org.helmgrid.api.physics.Kernel;

/** The kernel of Δu − κ²u = 0, whose Green's function is g(r) = K₀(κr)/2π. Thread-safe. */
public final class ModifiedHelmholtz implements Kernel {
    @Override
    public String name() {
        return "modified-helmholtz";
    }

    @Override
    public String description() {
        return "screened potentials, which decay as exp(-kr)";
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        if (!(wavenumber.re() > 0) || wavenumber.im() != 0) {
            throw new InputException("modified-helmholtz needs a real, positive wavenumber; remove any lossy fluid");
        }
        return new Green(wavenumber.re(), Hankel.along(new Complex(0, wavenumber.re())));
    }

    /** K₀(x) = −(π/2)·Im H₀(ix), and its derivative is −K₁(x) = (π/2)·Re H₁(ix). */
    private record Green(double kappa, Hankel hankel) implements GreenFunction {
        @Override
        public Complex squaredWavenumber() {
            return Complex.of(-kappa * kappa);
        }

        @Override
        public void values(int count, double[] squaredDistance, double[] re, double[] im) {
            hankel.h0(count, squaredDistance, re, im);
            for (int i = 0; i < count; i++) {
                re[i] = -im[i] / 4;
                im[i] = 0;
            }
        }

        @Override
        public void valuesAndSlopes(
                int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
            hankel.h0AndH1(count, squaredDistance, re, im, slopeRe, slopeIm);
            for (int i = 0; i < count; i++) {
                re[i] = -im[i] / 4;
                slopeRe[i] *= kappa / (4 * Math.sqrt(squaredDistance[i]));
                im[i] = 0;
                slopeIm[i] = 0;
            }
        }
    }
}
