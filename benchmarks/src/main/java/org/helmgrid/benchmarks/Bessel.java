package org.helmgrid.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** Bessel functions by Miller's recurrence and Neumann's series: slow, and sharing nothing with the product's. */
public final class Bessel {
    private static final double EULER_GAMMA = 0.5772156649015329;

    private Bessel() {}

    /** Hₙ⁽¹⁾(x) for x ≥ 10⁻⁴, from n = 0 to where Jₙ(x) has fallen below round-off. */
    public static List<Complex> hankels(double x) {
        int last = 2 * (int) (x / 2 + 8 * Math.cbrt(x) + 12);
        double[] j = new double[last + 2];
        j[last] = 1e-100;
        for (int n = last; n > 0; n--) {
            j[n - 1] = 2 * n / x * j[n] - j[n + 1];
        }
        double norm = j[0];
        double even = 0;
        double odd = 0;
        for (int k = 1; 2 * k <= last; k++) {
            double weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
            norm += 2 * j[2 * k];
            even += weight * j[2 * k];
            odd += weight * (j[2 * k - 1] - j[2 * k + 1]);
        }
        double logarithm = Math.log(x / 2) + EULER_GAMMA;
        double y = 2 / Math.PI * (logarithm * j[0] - 2 * even) / norm;
        double nextY = 2 / Math.PI * (logarithm * j[1] - j[0] / x + odd) / norm;
        List<Complex> values = new ArrayList<>();
        for (int n = 0; n < last; n++) {
            values.add(new Complex(j[n] / norm, y));
            double following = 2 * (n + 1) / x * nextY - y;
            y = nextY;
            nextY = following;
        }
        return values;
    }

    /** The far field of the soft unit circle: F(θ) = −√(2/πκ)·exp(−iπ/4)·Σ Jₙ(κ)/Hₙ(κ)·exp(inθ), θ in degrees. */
    static List<Complex> circleFarField(double wavenumber, List<Double> angles) {
        return farField(hankels(wavenumber), wavenumber, angles);
    }

    /** That of the hard one, which has the derivatives Hₙ′ = n·Hₙ/κ − Hₙ₊₁ in their place. */
    static List<Complex> hardCircleFarField(double wavenumber, List<Double> angles) {
        List<Complex> hankels = hankels(wavenumber);
        return farField(
                IntStream.range(0, hankels.size() - 1)
                        .mapToObj(n -> hankels.get(n).times(n / wavenumber).minus(hankels.get(n + 1)))
                        .toList(),
                wavenumber,
                angles);
    }

    private static List<Complex> farField(List<Complex> hankels, double wavenumber, List<Double> angles) {
        Complex factor = Complex.polar(-Math.sqrt(2 / (Math.PI * wavenumber)), -Math.PI / 4);
        List<Complex> field = new ArrayList<>();
        for (double angle : angles) {
            Complex sum = Complex.ZERO;
            for (int n = 0; n < hankels.size(); n++) {
                Complex h = hankels.get(n);
                double weight = n == 0 ? 1 : 2 * Math.cos(Math.toRadians(n * angle % 360));
                sum = sum.plus(Complex.of(weight * h.re()).over(h));
            }
            field.add(sum.times(factor));
        }
        return field;
    }
}
