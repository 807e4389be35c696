package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.SplittableRandom;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/** The random choices of one seed. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** With every order of magnitude equally likely. */
    double magnitude(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** From 0 to below the bound. */
    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** At that distance from the origin, in any direction. */
    Point around(double distance) {
        Complex z = Complex.polar(distance, between(0, 2 * Math.PI));
        return new Point(z.re(), z.im());
    }

    /** Of a magnitude between 0.1 and 1, with any phase. */
    Complex amplitude() {
        return Complex.polar(magnitude(0.1, 1), between(0, 2 * Math.PI));
    }

    /** Soft, hard, or an admittance that absorbs, from nearly hard to nearly soft. */
    Boundary wall() {
        return switch (below(3)) {
            case 0 -> Boundary.soft();
            case 1 -> Boundary.hard();
            default -> {
                Complex admittance = Complex.polar(magnitude(0.03, 100), between(-1, 1.5));
                yield new Boundary.Admittance(admittance);
            }
        };
    }

    /** An admittance with little or no loss, whose surface wave is up to that many times shorter than the medium's. */
    Boundary reactive(double most) {
        return Boundary.admittance(chance(0.4) ? 0 : magnitude(1e-3, 0.3), -magnitude(0.5, most));
    }

    /** From a bubble to a stone, and sometimes lossy. */
    Boundary fluid() {
        double speed = magnitude(0.3, 4);
        double loss = chance(0.25) ? speed * magnitude(1e-3, 0.3) : 0;
        return new Boundary.Fluid(new Complex(speed, -loss), chance(0.5) ? magnitude(1e-3, 1e3) : magnitude(0.3, 3));
    }
}
