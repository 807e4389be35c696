package org.helmgrid.benchmarks.campaign;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Hankel;

/**
 * The exact field of a {@link SpatialScene} at one frequency and receiver. A disc's Bessel series is summed over q by the
 * trapezoidal rule, on paths other than the product's. An admittance reflects as a line of complex images, with no sum over q.
 */
final class SpatialAnswer {
    /** Whatever has decayed by so many nepers is left out. */
    private static final double DECAY = 28;

    private final SpatialScene scene;
    private final Complex kappa;
    private final Point at;
    private final double z;

    SpatialAnswer(SpatialScene scene, double frequency, int receiver) {
        this.scene = scene;
        kappa = scene.wavenumber(frequency);
        at = scene.receivers().get(receiver);
        z = scene.offsets().get(receiver);
    }

    /** Of a spherical source. */
    Complex incident() {
        Point source = scene.source();
        double across = Math.hypot(at.x() - source.x(), z);
        Complex field = spherical(across, Complex.of(at.y() - source.y()))
                .plus(spherical(across, Complex.of(at.y() + source.y())).times(scene.mirror()));
        return scene.ground().orElse(Boundary.hard()) instanceof Boundary.Admittance ground
                ? field.plus(images(ground.value().times(kappa.re()), across, at.y() + source.y()))
                : field;
    }

    /** −2γ∫exp(−γs)·G(h + is) ds with γ = κβ, in the variable log(exp(s/unit) − 1), whose steps are even but crowd towards 0. */
    private Complex images(Complex gamma, double across, double height) {
        double unit = Math.min(height, 1 / (gamma.abs() + kappa.abs()));
        double step = 0.1;
        Complex sum = Complex.ZERO;
        for (int i = -320; i * step * unit * gamma.re() < DECAY; i++) {
            double t = i * step;
            double s = unit * (Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t))));
            sum = sum.plus(gamma.times(-s)
                    .exp()
                    .times(spherical(across, new Complex(height, s)))
                    .times(step * unit / (1 + Math.exp(-t))));
        }
        return sum.times(gamma).times(-2);
    }

    private Complex spherical(double across, Complex height) {
        Complex distance =
                height.times(height).plus(Complex.of(across * across)).sqrt();
        return kappa.times(distance).times(Complex.I).exp().over(distance.times(4 * Math.PI));
    }

    /** Of a spherical source, along q = t − i·depth·tanh(2t/κ). */
    Complex scattered() {
        double depth = Math.min(
                Math.min(1 / z, kappa.re() / 4), 2 / (at.norm() + scene.source().norm()));
        double step = depth / 6;
        Complex sum = Complex.ZERO;
        for (int i = 0;
                i * step < kappa.re() + DECAY / clearance() && scene.disc().isPresent();
                i++) {
            double bend = Math.tanh(2 * i * step / kappa.re());
            Complex q = new Complex(i * step, -depth * bend);
            Complex slope = new Complex(1, -2 * depth / kappa.re() * (1 - bend * bend));
            Complex cosine = q.times(new Complex(0, z))
                    .exp()
                    .plus(q.times(new Complex(0, -z)).exp())
                    .times(0.5);
            sum = sum.plus(series(kappa.minus(q).times(kappa.plus(q)).sqrt())
                    .times(cosine)
                    .times(slope)
                    .times(i == 0 ? 0.5 : 1));
        }
        return sum.times(step / Math.PI);
    }

    private double clearance() {
        return at.norm() + scene.source().norm() - 2;
    }

    /** The insertion loss in dB for an incoherent line. */
    double loss() {
        return 10 * Math.log10(energy(this::section) / energy(k -> section(k).plus(series(k))));
    }

    private double energy(UnaryOperator<Complex> field) {
        double real = kappa.re();
        Complex absorbed = kappa.times(kappa).minus(Complex.of(real * real));
        DoubleUnaryOperator density = square -> Math.pow(
                field.apply(new Complex(square + absorbed.re(), Math.abs(absorbed.im())).sqrt())
                        .abs(),
                2);
        double sum = 0;
        double step = 0.2 / (20 + real * (at.norm() + scene.source().norm()));
        for (int i = 0; i * step < 3; i++) {
            double stretch = Math.sinh(i * step);
            double k = real * Math.sin(Math.PI / (1 + Math.exp(2 * stretch)));
            sum += (i == 0 ? 0.5 : 1)
                    * step
                    * density.applyAsDouble(k * k)
                    * k
                    * Math.PI
                    / 2
                    * Math.cosh(i * step)
                    / Math.pow(Math.cosh(stretch), 2);
        }
        double reach = DECAY / Math.min(clearance(), at.distance(scene.source()));
        for (int i = -1000; Math.exp(i * 0.02) < reach; i++) {
            double square = Math.exp(i * 0.04);
            sum += 0.02 * density.applyAsDouble(-square) * square / Math.sqrt(real * real + square);
        }
        return sum;
    }

    private Complex section(Complex k) {
        Point source = scene.source();
        Complex image = Hankel.h0(k.times(at.distance(new Point(source.x(), -source.y()))));
        return Hankel.h0(k.times(at.distance(source)))
                .plus(image.times(scene.mirror()))
                .times(new Complex(0, 0.25));
    }

    /** The field that the disc scatters from a line source and its image, in ratios of Bessel functions, which do not overflow. */
    private Complex series(Complex k) {
        if (k.im() * clearance() > DECAY) {
            return Complex.ZERO;
        }
        Boundary wall = scene.disc().orElseThrow();
        double[] radii = {1, scene.source().norm(), at.norm()};
        int orders = (int) (12 + 2 * k.abs() + DECAY / Math.log(radii[1] * radii[2]));
        Complex[] regular = slopes(k, orders);
        Complex[] demanded = demanded(wall, k, orders);
        Complex[] steps = new Complex[3];
        Arrays.setAll(steps, i -> Hankel.h1(k.times(radii[i])).over(Hankel.h0(k.times(radii[i]))));
        Complex carried = Hankel.h0(k.times(radii[1]))
                .over(Hankel.h0(k))
                .times(Hankel.h0(k.times(radii[2])).over(Hankel.h0(k)));
        double bearing = Math.atan2(scene.source().y(), scene.source().x());
        double angle = Math.atan2(at.y(), at.x());
        Complex sum = Complex.ZERO;
        for (int n = 0; n < orders; n++) {
            Complex outgoing = Complex.of(n).minus(k.times(steps[0]));
            Complex reflection = wall.equals(Boundary.soft())
                    ? Complex.ONE
                    : regular[n].minus(demanded[n]).over(outgoing.minus(demanded[n]));
            double harmonic = Math.cos(n * (angle - bearing)) + scene.mirror() * Math.cos(n * (angle + bearing));
            sum = sum.plus(
                    carried.times(reflection).over(outgoing.minus(regular[n])).times((n == 0 ? 1 : 2) * harmonic));
            carried = carried.times(steps[1].over(steps[0])).times(steps[2].over(steps[0]));
            for (int i = 0; i < steps.length; i++) {
                steps[i] = Complex.of(2 * (n + 1) / radii[i]).over(k).minus(Complex.ONE.over(steps[i]));
            }
        }
        return sum.times(1 / (2 * Math.PI));
    }

    /** (∂u/∂r)/u, as the condition demands it of each harmonic. */
    private Complex[] demanded(Boundary wall, Complex k, int orders) {
        Complex[] ratios = new Complex[orders];
        if (wall instanceof Boundary.Fluid fluid) {
            Complex own = kappa.over(fluid.soundSpeedRatio());
            Complex[] inside = slopes(
                    own.times(own).minus(kappa.times(kappa)).plus(k.times(k)).sqrt(), orders);
            Arrays.setAll(ratios, n -> inside[n].times(1 / fluid.densityRatio()));
        } else {
            Arrays.fill(
                    ratios,
                    wall instanceof Boundary.Admittance reacting
                            ? reacting.value().times(new Complex(0, -kappa.re()))
                            : Complex.ZERO);
        }
        return ratios;
    }

    /** x·Jₙ′(x)/Jₙ(x), by a continued fraction. */
    private static Complex[] slopes(Complex x, int orders) {
        Complex[] slopes = new Complex[orders];
        Complex step = Complex.ZERO;
        for (int n = orders + 2 * (int) x.abs() + 40; n >= 0; n--) {
            if (n < orders) {
                slopes[n] = Complex.of(n).minus(x.times(step));
            }
            step = x.over(Complex.of(2 * n).minus(x.times(step)));
        }
        return slopes;
    }
}
