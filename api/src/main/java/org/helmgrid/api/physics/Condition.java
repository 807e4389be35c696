package org.helmgrid.api.physics;

import java.util.Optional;
import org.helmgrid.api.Complex;

/**
 * What holds on a side, in the solver's terms: a·u + b·∂u/∂n is given on its face, or the field continues into a medium
 * behind it. Every {@link Boundary} becomes one. The given values play no part in the choice of equations, and so are not
 * here. Immutable.
 *
 * @param reads a and b, of which b is 1, or else a is 1 and b is 0; nothing where the field continues
 * @param behind the medium into which the field continues, if it does
 */
public record Condition(Layers reads, Optional<Medium> behind) {
    /** u is given. */
    public static final Condition DIRICHLET = new Condition(Layers.of(1, 0), Optional.empty());

    /** ∂u/∂n is given. */
    public static final Condition NEUMANN = robin(Complex.ZERO);

    /** a·u + ∂u/∂n is given. An admittance β has a = iκβ. */
    public static Condition robin(Complex a) {
        // Adding zero turns −0 into 0, so that equal conditions are equal records.
        return new Condition(new Layers(a.plus(Complex.ZERO), Complex.ONE), Optional.empty());
    }

    /** u and (1/ρ)∂u/∂n are continuous. */
    public static Condition continuity(Medium behind) {
        return new Condition(Layers.NONE, Optional.of(behind));
    }

    /**
     * What a boundary means in a problem whose own medium has that equation.
     *
     * @throws IllegalArgumentException for a porous layer or body, which must first get its values at the frequency
     */
    public static Condition of(Boundary boundary, Equation own) {
        if (boundary instanceof Boundary.Soft
                || boundary instanceof Boundary.Potential
                || boundary instanceof Boundary.Pressure) {
            return DIRICHLET;
        }
        if (boundary instanceof Boundary.Hard) {
            return NEUMANN;
        }
        if (boundary instanceof Boundary.Admittance admittance) {
            return robin(Complex.I.times(own.wavenumber()).times(admittance.value()));
        }
        if (boundary instanceof Boundary.Vibrating vibrating) {
            return of(Boundary.admittance(vibrating.admittance()), own);
        }
        if (boundary instanceof Boundary.Fluid fluid) {
            Complex inside = own.wavenumber().over(fluid.soundSpeedRatio());
            return continuity(new Medium(Equation.enclosed(inside), Complex.of(fluid.densityRatio())));
        }
        throw new IllegalArgumentException(boundary + " depends on the frequency");
    }

    /** Whether u itself is given. */
    public boolean fixesValue() {
        return equals(DIRICHLET);
    }

    /** Whether the field continues behind the side. */
    public boolean isPenetrable() {
        return behind.isPresent();
    }

    /** The a of a·u + ∂u/∂n; zero for any other condition. */
    public Complex robin() {
        return fixesValue() ? Complex.ZERO : reads.value();
    }

    /** Whether no power flows through the side on balance, where the given values are zero. */
    public boolean isLossless() {
        return behind.map(medium ->
                        medium.equation().isLossless() && medium.density().im() == 0)
                .orElse(robin().im() == 0);
    }
}
