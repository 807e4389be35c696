package org.helmgrid.assembly.kernel;

import org.helmgrid.api.Complex;
import org.helmgrid.api.bessel.ComplexExpansion;
import org.helmgrid.api.bessel.ComplexHankel;
import org.helmgrid.api.bessel.RadialLoop;
import org.helmgrid.api.bessel.RealHankel;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.internal.VectorWarmUp;

/**
 * Pairs each kernel's scalar loop with its vector form. Each kind warms up apart, so that a problem compiles only the loops
 * that it uses. The vector classes are named only inside lambdas, which keeps them from loading where their module is
 * absent.
 */
final class RadialForms {
    /** Fewer than a vector, one and two vectors of each width, a ragged end, and more than a chunk. */
    private static final int[] COUNTS = {1, 2, 4, 8, 16, 19, 19, 19, 19, VectorPolynomials.CAPACITY + 1};
    /** For each count, the step in (κr)²: together they reach every series and asymptotic form, alone and mixed. */
    private static final double[] STEPS = {1, 400, 1e-4, 0.04, 1e-3, 0.1, 9, 64, 400, 1};
    /** The last of so many arguments is a distant one, which the real loop leaves to scalar code. */
    private static final int WITH_OUTLIER = 16;

    private static final VectorWarmUp<RadialLoop> LOGARITHM =
            new VectorWarmUp<>(new Logarithm(), () -> VectorLogarithm.create(), RadialForms::exercise);
    private static final VectorWarmUp<RadialLoop> REAL =
            new VectorWarmUp<>(new RealHankel(1), () -> VectorRealHankel.of(new RealHankel(1)), RadialForms::exercise);

    /** Apart, because its sample has to be fitted first. */
    private static final class Lossy {
        static final ComplexExpansion SAMPLE = new ComplexExpansion(new Complex(0.8, 0.6));
        static final VectorWarmUp<RadialLoop> WARM_UP = new VectorWarmUp<>(
                new ComplexHankel(SAMPLE), () -> VectorComplexHankel.of(SAMPLE), RadialForms::exercise);
    }

    private RadialForms() {}

    static VectorSwitch<RadialLoop> laplace() {
        return LOGARITHM.newSwitch();
    }

    static VectorSwitch<RadialLoop> helmholtz(Complex wavenumber) {
        if (wavenumber.im() == 0) {
            RealHankel scalar = new RealHankel(wavenumber.re());
            return REAL.newSwitch(scalar, () -> VectorRealHankel.of(scalar));
        }
        ComplexExpansion expansion = new ComplexExpansion(wavenumber);
        return Lossy.WARM_UP.newSwitch(new ComplexHankel(expansion), () -> VectorComplexHankel.of(expansion));
    }

    /** Every branch for |κ| = 1, because one that compiled code has never seen sends it back to the interpreter. */
    private static void exercise(RadialLoop form) {
        double[] squares = new double[VectorPolynomials.CAPACITY + 1];
        double[][] out = new double[4][squares.length];
        for (int batch = 0; batch < COUNTS.length; batch++) {
            int count = COUNTS[batch];
            for (int i = 0; i < count; i++) {
                squares[i] = STEPS[batch] * (1 + i);
            }
            if (count == WITH_OUTLIER) {
                squares[count - 1] = 1e4;
            }
            form.evaluate(count, squares, out[0], out[1], out[2], out[3]);
            form.evaluate(count, squares, out[0], out[1], RadialLoop.NO_SLOPES, RadialLoop.NO_SLOPES);
        }
    }
}
