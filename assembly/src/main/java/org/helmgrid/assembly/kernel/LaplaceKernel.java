package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;

/** The static potential g(r) = −ln(r)/2π, whatever the wavenumber. Thread-safe. */
public final class LaplaceKernel implements Kernel {
    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public String description() {
        return "the logarithmic potential";
    }

    @Override
    public int preferenceFor(Equation equation) {
        return equation.isStatic() ? 100 : 0;
    }

    @Override
    public GreenFunction at(Complex wavenumber) {
        return new Green();
    }

    private static final class Green extends BatchedGreen {
        private static final int SCALAR_NANOS = 4;

        Green() {
            super(RadialForms.laplace(), SCALAR_NANOS);
        }

        @Override
        public Complex squaredWavenumber() {
            return Complex.ZERO;
        }
    }
}
