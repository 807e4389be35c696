package org.example.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.GreenFunction;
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
        return new Green(wavenumber.re());
    }

    private record Green(double kappa) implements GreenFunction {
        @Override
        public Complex squaredWavenumber() {
            return Complex.of(-kappa * kappa);
        }

        @Override
        public void values(int count, double[] squaredDistance, double[] re, double[] im) {
            for (int i = 0; i < count; i++) {
                re[i] = BesselK.at(kappa * Math.sqrt(squaredDistance[i])).k0() / (2 * Math.PI);
                im[i] = 0;
            }
        }

        @Override
        public void valuesAndSlopes(
                int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
            for (int i = 0; i < count; i++) {
                double r = Math.sqrt(squaredDistance[i]);
                BesselK bessel = BesselK.at(kappa * r);
                re[i] = bessel.k0() / (2 * Math.PI);
                slopeRe[i] = -kappa * bessel.k1() / (2 * Math.PI * r);
                im[i] = 0;
                slopeIm[i] = 0;
            }
        }
    }
}
