package org.helmgrid.assembly.fourier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;

/**
 * Equal steps around the circle, from the first axis on. A <em>pattern</em> is a column with the values of a function of the
 * direction at those steps. Sources within a radius r give one with hardly any harmonics beyond kr. Immutable.
 */
public final class Compass {
    private final Fourier fourier;
    private final double[] cos;
    private final double[] sin;

    /** With enough steps for the harmonics up to that order. */
    public Compass(int order) {
        fourier = new Fourier(Fourier.lengthFor(2 * order + 1));
        cos = Arrays.stream(angles()).map(Math::cos).toArray();
        sin = Arrays.stream(angles()).map(Math::sin).toArray();
    }

    /** The order beyond which the harmonics Jₙ(phase) of a plane wave are below exp(−digits). */
    public static int order(double phase, double digits) {
        // Airy's form of Jₙ is a little too hopeful where the phase is small.
        return (int) Math.min(1e8, Math.ceil(phase + 1.04 * Math.cbrt(digits * digits * phase) + digits / 8));
    }

    /** The number of steps, which is even. */
    public int steps() {
        return fourier.length();
    }

    /** The directions, in radians. */
    public double[] angles() {
        return IntStream.range(0, steps())
                .mapToDouble(i -> 2 * Math.PI * i / steps())
                .toArray();
    }

    /** The pattern exp(ik·d·offset), which moves another's centre back by that offset. */
    public ComplexMatrix shift(Complex wavenumber, Point offset) {
        ComplexMatrix pattern = new ComplexMatrix(steps(), 1);
        for (int i = 0, half = steps() / 2; i < half; i++) {
            double ahead = cos[i] * offset.x() + sin[i] * offset.y();
            double size = wavenumber.im() == 0 ? 1 : Math.exp(-wavenumber.im() * ahead);
            Complex phase = Complex.polar(1, wavenumber.re() * ahead);
            pattern.set(i, 0, phase.times(size));
            pattern.set(i + half, 0, phase.conjugate().times(1 / size));
        }
        return pattern;
    }

    /** The pattern with those harmonics, of which n lies at n modulo the steps. It takes their place. */
    public ComplexMatrix ofHarmonics(ComplexMatrix harmonics) {
        return fourier.backward(harmonics);
    }

    /** Another compass's pattern on this one, without the harmonics that either cannot hold. The argument is spent. */
    public ComplexMatrix resample(ComplexMatrix pattern, Compass from) {
        if (from.steps() == steps()) {
            return pattern;
        }
        from.fourier.forward(pattern);
        int order = Math.min(steps(), from.steps()) / 2 - 1;
        ComplexMatrix harmonics = new ComplexMatrix(steps(), 1);
        copy(pattern, 0, harmonics, 0, order + 1);
        copy(pattern, from.steps() - order, harmonics, steps() - order, order);
        return ofHarmonics(harmonics.scale(1.0 / from.steps()));
    }

    /** The pattern of α + π. */
    public ComplexMatrix opposite(ComplexMatrix pattern) {
        int half = steps() / 2;
        ComplexMatrix turned = new ComplexMatrix(steps(), 1);
        copy(pattern, 0, turned, half, half);
        copy(pattern, half, turned, 0, half);
        return turned;
    }

    /** The pattern of −α. */
    public ComplexMatrix mirrored(ComplexMatrix pattern) {
        ComplexMatrix image = pattern.copy();
        for (int i = 1; i < steps(); i++) {
            image.re()[i] = pattern.re()[steps() - i];
            image.im()[i] = pattern.im()[steps() - i];
        }
        return image;
    }

    private static void copy(ComplexMatrix from, int start, ComplexMatrix to, int at, int count) {
        System.arraycopy(from.re(), start, to.re(), at, count);
        System.arraycopy(from.im(), start, to.im(), at, count);
    }

    /** sum ← sum + a·b, direction by direction. Returns the sum. */
    public static ComplexMatrix addProduct(ComplexMatrix a, ComplexMatrix b, ComplexMatrix sum) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        double[] re = sum.re();
        double[] im = sum.im();
        // Two loops, because the JIT turns only such short ones into vector code.
        for (int i = 0; i < re.length; i++) {
            re[i] += aRe[i] * bRe[i] - aIm[i] * bIm[i];
        }
        for (int i = 0; i < im.length; i++) {
            im[i] += aRe[i] * bIm[i] + aIm[i] * bRe[i];
        }
        return sum;
    }
}
