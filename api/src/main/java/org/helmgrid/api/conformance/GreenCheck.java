package org.helmgrid.api.conformance;

import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;

/**
 * Whether a Green's function is what it declares, at a few distances and to a few digits. That finds a wrong sign, factor or
 * wavenumber at the cost of a few values; the testkit's contract looks at every digit.
 */
public final class GreenCheck {
    private static final double TOLERANCE = 1e-2;

    /** |k|r at which g is within the tolerance of its far field, and has not yet underflowed in a lossy medium. */
    private static final double FAR = 100;

    private GreenCheck() {}

    private record Sample(Complex value, Complex slope) {
        static Sample at(GreenFunction green, double r) {
            double[][] out = new double[4][1];
            green.valuesAndSlopes(1, new double[] {r * r}, out[0], out[1], out[2], out[3]);
            return new Sample(new Complex(out[0][0], out[1][0]), new Complex(out[2][0], out[3][0]).times(r));
        }
    }

    /** The first fault, as a phrase that follows the kernel's name. */
    public static Optional<String> fault(GreenFunction green) {
        Complex square = green.squaredWavenumber();
        Complex k = green.wavenumber();
        if (!square.isFinite() || differ(k.times(k), square, square.abs())) {
            return Optional.of("declares a wavenumber that is not finite, or not the root of its square");
        }
        double length = 1 / Math.max(1, k.abs());
        double close = 1e-6 * length;
        if (differ(Sample.at(green, close).slope().times(-2 * Math.PI * close), Complex.ONE, 1)) {
            return Optional.of("is not the field of a unit source: its slope must tend to -1/(2 pi r)");
        }
        double step = 0.01 * length;
        Sample before = Sample.at(green, length - step);
        Sample middle = Sample.at(green, length);
        Sample after = Sample.at(green, length + step);
        double size = middle.slope().abs();
        if (differ(after.value().minus(before.value()).times(0.5 / step), middle.slope(), size)) {
            return Optional.of("gives slopes that are not those of its values");
        }
        Complex laplacian = after.slope()
                .minus(before.slope())
                .times(0.5 / step)
                .plus(middle.slope().times(1 / length));
        if (differ(laplacian, square.times(middle.value()).times(-1), size / length)) {
            return Optional.of("does not solve the equation of the squared wavenumber that it declares");
        }
        Complex declared = green.farFieldFactor();
        return declared.isZero() || !differ(measuredFactor(green), declared, declared.abs())
                ? Optional.empty()
                : Optional.of("declares a far field that its values do not approach");
    }

    /** The declared factor of the far field; or that of an outgoing wave, if the function is one and does not say so. */
    public static Complex farFieldFactor(GreenFunction green) {
        Complex k = green.wavenumber();
        if (!green.farFieldFactor().isZero() || !(k.re() > 0)) {
            return green.farFieldFactor();
        }
        Complex outgoing =
                Complex.polar(1, Math.PI / 4).over(k.times(8 * Math.PI).sqrt());
        return differ(measuredFactor(green), outgoing, outgoing.abs()) ? Complex.ZERO : outgoing;
    }

    private static Complex measuredFactor(GreenFunction green) {
        double r = FAR / green.wavenumber().abs();
        return Sample.at(green, r)
                .value()
                .times(green.wavenumber().times(new Complex(0, -r)).exp())
                .times(Math.sqrt(r));
    }

    private static boolean differ(Complex found, Complex expected, double size) {
        return !(found.minus(expected).abs() <= TOLERANCE * size);
    }
}
