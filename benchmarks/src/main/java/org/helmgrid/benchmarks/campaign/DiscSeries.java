package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.benchmarks.Bessel;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/**
 * The unit disc at the origin, harmonic by harmonic. It works with ratios of Bessel functions, which do not overflow at the
 * high orders that a source beside the surface needs.
 */
final class DiscSeries {
    /** What the sums lose to rounding, where no resonance amplifies it. */
    private static final double ROUNDING = 2e-13;

    private final double wavenumber;
    private final int orders;
    /** Hₙ₊₁(κ)/Hₙ(κ). */
    private final Complex[] steps;
    /** 1/Hₙ(κ). */
    private final Complex[] reciprocals;
    /** The scattered field on the surface, for the incident field Jₙ(κr)·Hₙ(κ). */
    private final Complex[] responses;

    DiscSeries(Boundary boundary, double wavenumber, int orders) {
        this.wavenumber = wavenumber;
        this.orders = orders;
        steps = hankelSteps(wavenumber);
        reciprocals = new Complex[orders];
        responses = new Complex[orders];
        Complex[] regular = besselSlopes(Complex.of(wavenumber));
        IntFunction<Complex> demanded = demandedSlopes(boundary);
        for (int n = 0; n < orders; n++) {
            reciprocals[n] = n == 0
                    ? Complex.ONE.over(Bessel.hankels(wavenumber).get(0))
                    : reciprocals[n - 1].over(steps[n - 1]);
            Complex outgoing = Complex.of(n).minus(steps[n].times(wavenumber));
            // Jₙ(κ)·Hₙ(κ), by the Wronskian.
            Complex incident = new Complex(0, 2 / Math.PI).over(outgoing.minus(regular[n]));
            Complex reflection = boundary instanceof Boundary.Soft
                    ? Complex.ONE
                    : regular[n].minus(demanded.apply(n)).over(outgoing.minus(demanded.apply(n)));
            responses[n] = incident.times(reflection).times(-1);
        }
    }

    /** The outputs of a problem whose one body is that disc, or its upper half on a ground. */
    static Outputs outputs(Problem problem) {
        Outputs outputs = outputs(problem, problem.wavenumber());
        // Near a mode, the last digits of κ matter.
        double doubt = outputs.distance(outputs(problem, problem.wavenumber() + 4 * Math.ulp(problem.wavenumber())));
        return new Outputs(outputs.far(), outputs.near(), doubt + ROUNDING);
    }

    private static Outputs outputs(Problem problem, double wavenumber) {
        double nearest = problem.incidents().stream()
                .mapToDouble(incident -> incident instanceof Incident.PointSource source
                        ? source.at().norm()
                        : Double.POSITIVE_INFINITY)
                .min()
                .orElseThrow();
        Boundary boundary = problem.scatterers().get(0).sides().get(0).boundary();
        DiscSeries series = new DiscSeries(boundary, wavenumber, (int) (60 + 4 * wavenumber + 40 / Math.log(nearest)));
        double mirror = problem.ground() == Ground.NONE ? 0 : problem.ground() == Ground.HARD ? 1 : -1;
        List<List<Complex>> far = new ArrayList<>();
        List<List<Complex>> near = new ArrayList<>();
        for (Incident incident : problem.incidents()) {
            Wave wave = series.scattered(incident, mirror);
            far.add(problem.farFieldAngles().stream().map(wave::far).toList());
            near.add(problem.points().stream().map(wave::at).toList());
        }
        return new Outputs(far, near, 0);
    }

    /** The share of a harmonic that leaks out, about 1/Q of its modes. */
    double leak(int order) {
        return Math.pow(reciprocals[order].abs(), 2);
    }

    /** Changes sign at each mode of that order, and at poles between them. */
    double mismatch(Boundary boundary, int order) {
        return order
                - steps[order].re() * wavenumber
                - demandedSlopes(boundary).apply(order).re();
    }

    /** (∂u/∂r)/u, as the condition demands it of each harmonic. */
    private IntFunction<Complex> demandedSlopes(Boundary boundary) {
        if (boundary instanceof Boundary.Fluid fluid) {
            Complex[] inside = besselSlopes(Complex.of(wavenumber).over(fluid.soundSpeedRatio()));
            return n -> inside[n].times(1 / fluid.densityRatio());
        }
        return n -> boundary instanceof Boundary.Admittance wall
                ? wall.value().times(new Complex(0, -wavenumber))
                : Complex.ZERO;
    }

    /** z·Jₙ′(z)/Jₙ(z), by the continued fraction for Jₙ₊₁/Jₙ. */
    private Complex[] besselSlopes(Complex z) {
        Complex[] slopes = new Complex[orders];
        Complex step = Complex.ZERO;
        for (int n = orders + 2 * (int) z.abs() + 40; n >= 0; n--) {
            if (n < orders) {
                slopes[n] = Complex.of(n).minus(z.times(step));
            }
            step = z.over(Complex.of(2 * n).minus(z.times(step)));
        }
        return slopes;
    }

    private Complex[] hankelSteps(double x) {
        List<Complex> first = Bessel.hankels(x);
        Complex[] ratios = new Complex[orders];
        ratios[0] = first.get(1).over(first.get(0));
        for (int n = 1; n < orders; n++) {
            ratios[n] = Complex.of(2 * n / x).minus(Complex.ONE.over(ratios[n - 1]));
        }
        return ratios;
    }

    /** Hₙ(κr)/Hₙ(κ). */
    private Complex[] decay(double radius) {
        Complex[] there = hankelSteps(wavenumber * radius);
        Complex[] ratios = new Complex[orders];
        ratios[0] = Bessel.hankels(wavenumber * radius).get(0).times(reciprocals[0]);
        for (int n = 1; n < orders; n++) {
            ratios[n] = ratios[n - 1].times(there[n - 1].over(steps[n - 1]));
        }
        return ratios;
    }

    /** (−i)ⁿ/Hₙ(κ) times a factor: what {@link #decay} tends to far away. */
    private Complex[] distant(Complex factor) {
        List<Complex> powers = List.of(Complex.ONE, new Complex(0, -1), Complex.of(-1), Complex.I);
        Complex[] ratios = new Complex[orders];
        Arrays.setAll(ratios, n -> reciprocals[n].times(powers.get(n % 4)).times(factor));
        return ratios;
    }

    private Wave scattered(Incident incident, double mirror) {
        if (incident instanceof Incident.PointSource source) {
            Complex[] weights = decay(source.at().norm());
            Arrays.setAll(weights, n -> weights[n].times(new Complex(0, 0.25)));
            return new Wave(weights, Math.atan2(source.at().y(), source.at().x()), mirror);
        }
        double from = Math.toRadians(((Incident.PlaneWave) incident).direction() + 180);
        return new Wave(distant(Complex.ONE), from, mirror);
    }

    /** The field scattered from a source at a bearing in radians, and from its image in the ground. */
    private final class Wave {
        private final Complex[] weights;
        private final double bearing;
        private final double mirror;

        Wave(Complex[] weights, double bearing, double mirror) {
            this.weights = weights;
            this.bearing = bearing;
            this.mirror = mirror;
        }

        Complex at(Point point) {
            return sum(decay(point.norm()), Math.atan2(point.y(), point.x()));
        }

        Complex far(double degrees) {
            Complex factor = Complex.polar(Math.sqrt(2 / (Math.PI * wavenumber)), -Math.PI / 4);
            return sum(distant(factor), Math.toRadians(degrees));
        }

        private Complex sum(Complex[] radial, double angle) {
            Complex sum = Complex.ZERO;
            for (int n = 0; n < orders; n++) {
                double harmonic = Math.cos(n * (angle - bearing)) + mirror * Math.cos(n * (angle + bearing));
                sum = sum.plus(responses[n].times(weights[n]).times(radial[n]).times((n == 0 ? 1 : 2) * harmonic));
            }
            return sum;
        }
    }
}
