package org.helmgrid.assembly.multipole;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.fourier.Compass;

/**
 * Rokhlin's diagonal form of a Green's function. For offsets u and v from two centres that lie d apart, g(|d + u − v|) is the mean
 * over the directions a of exp(ik·a·u)·T(a)·exp(−ik·a·v), with T = Σ iⁿ·Cₙ(k|d|)·exp(in(arg a − arg d)) and C₀(kr) = g(r). Immutable.
 */
final class Translator {
    /** The largest Im k times the sum of two radii. Patterns grow with its exponential, and then cancel. */
    private static final double MOST_GROWTH = 3;

    /** Beyond the tolerance's digits by so many, a wave that a medium absorbs is left out. */
    private static final double EXTINCTION = 5;

    private final GreenFunction free;
    final Complex wavenumber;
    private final double digits;

    Translator(GreenFunction free, double tolerance) {
        this.free = free;
        wavenumber = free.wavenumber();
        digits = -Math.log(Math.max(1e-15, tolerance));
    }

    /** The harmonics that sources within that radius need, or two clumps with that sum of radii. */
    int order(double radius) {
        return Compass.order(wavenumber.abs() * radius, digits + wavenumber.im() * radius);
    }

    /** Whether nothing arrives across the gap between two clumps. */
    boolean absorbs(Clump target, Clump source) {
        return wavenumber.im() * (target.centre.minus(source.centre).norm() - target.radius - source.radius)
                > digits + EXTINCTION;
    }

    /** Whether the series may stop before Cₙ starts to grow, which it does from n = k|d| on. So no digits cancel. */
    boolean serves(Clump target, Clump source) {
        double radii = target.radius + source.radius;
        return wavenumber.im() * radii <= MOST_GROWTH
                && order(radii)
                        <= wavenumber.abs() * target.centre.minus(source.centre).norm();
    }

    /** The pattern T for the offset d, times a weight. */
    ComplexMatrix pattern(Point offset, int order, double weight, Compass compass) {
        double distance = offset.norm();
        double[][] kernel = {{distance * distance}, {0}, {0}, {0}, {0}};
        free.valuesAndSlopes(1, kernel[0], kernel[1], kernel[2], kernel[3], kernel[4]);
        Complex cylinder = new Complex(kernel[1][0], kernel[2][0]).times(weight);
        Complex next = new Complex(kernel[3][0], kernel[4][0])
                .times(-distance * weight)
                .over(wavenumber);
        Complex step = Complex.of(2 / distance).over(wavenumber);
        Complex unit = new Complex(offset.x() / distance, offset.y() / distance);
        Complex forward = Complex.I.times(unit.conjugate());
        Complex turn = Complex.ONE;
        ComplexMatrix harmonics = new ComplexMatrix(compass.steps(), 1);
        for (int n = 0; n <= order; n++) {
            harmonics.set(
                    (compass.steps() - n) % compass.steps(),
                    0,
                    cylinder.times(turn.conjugate()).times(n % 2 == 0 ? 1 : -1));
            harmonics.set(n, 0, cylinder.times(turn));
            Complex after = next.times(step).times(n + 1).minus(cylinder);
            cylinder = next;
            next = after;
            turn = turn.times(forward);
        }
        return compass.ofHarmonics(harmonics);
    }
}
