package org.helmgrid.assembly.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Period;
import org.helmgrid.api.physics.Site;
import org.helmgrid.api.physics.StandingWave;
import org.helmgrid.assembly.kernel.HelmholtzKernel;
import org.junit.jupiter.api.Test;

/** The row's Green's function against its spectral series, which converges fast between points at different heights. */
class PeriodicRowTest {
    private static Complex green(
            Site site, Complex k, double tolerance, double width, double height, Point at, Point source) {
        GreenFunction free = new HelmholtzKernel().at(k);
        Green green = new Green(free, new PeriodicRow().echo(site, free, tolerance)).within(width, height);
        Complex sum = Complex.ZERO;
        for (Echo.Image term : green.terms()) {
            Point image = new Point(source.x() + term.shift(), term.y(source.y()));
            sum = sum.plus(new Green(free, Echo.NONE).between(at, image).times(term.factor()));
        }
        Echo.Waves waves = green.waves().orElseThrow();
        for (int j = 0; j < waves.shapes().size(); j++) {
            StandingWave shape = waves.shapes().get(j);
            sum = sum.plus(waves.weights()
                    .get(j)
                    .times(StandingWaves.at(shape, at))
                    .times(StandingWaves.at(shape, new Point(-source.x(), source.y()))));
        }
        return sum;
    }

    /** With the divisor in the even part of each order that grazes. */
    private static Complex series(Period period, Complex k, Point at, Point source) {
        double rise = Math.abs(at.y() - source.y());
        return period.ordersWithin(k.abs() + 40 / rise)
                .mapToObj(m -> {
                    Complex gamma = period.across(m, k);
                    Complex profile = gamma.times(new Complex(0, rise)).exp().over(gamma);
                    if (period.grazes(m, k)) {
                        Function<Double, Complex> cos =
                                y -> StandingWaves.at(new StandingWave(Complex.ZERO, gamma, false), new Point(0, y));
                        Function<Double, Complex> sin =
                                y -> StandingWaves.at(new StandingWave(Complex.ZERO, gamma, true), new Point(0, y));
                        profile = cos.apply(at.y())
                                .times(cos.apply(source.y()))
                                .over(period.divisor(m, k))
                                .plus(sin.apply(at.y())
                                        .times(sin.apply(source.y()))
                                        .times(gamma))
                                .plus(sin.apply(rise).times(Complex.I));
                    }
                    return period.along(m)
                            .times(new Complex(0, at.x() - source.x()))
                            .exp()
                            .times(profile)
                            .times(new Complex(0, 0.5 / period.length()));
                })
                .reduce(Complex.ZERO, Complex::plus);
    }

    @Test
    void hasLintonsValue() {
        Site site = Site.OPEN.repeating(new Period(1, Complex.of(2), -Math.PI / 4));
        Complex value = green(site, Complex.of(2), 1e-12, 1, 1, new Point(0.01, 0), new Point(0, 0));
        assertThat(value.minus(new Complex(0.4595298795, 0.3509130869)).abs()).isLessThan(1e-10);
    }

    @Test
    void meetsItsToleranceForAnyCellAtAndAwayFromAnomalies() {
        SplittableRandom random = new SplittableRandom(18);
        for (int trial = 0; trial < 600; trial++) {
            double length = Math.scalb(1.0, random.nextInt(-4, 4));
            double width = Math.min(1.4, length * random.nextDouble(0.1, 2.5));
            double height = length < 1 ? 0.5 : random.nextDouble(0.02, 0.7);
            double direction = trial % 5 == 0 ? -Math.PI / 2 : -random.nextDouble(0.01, Math.PI - 0.01);
            double anomaly = 2 * Math.PI * random.nextInt(1, 4) / (length * (1 + Math.abs(Math.cos(direction))));
            double offset =
                    trial % 6 == 0 ? 0 : (random.nextBoolean() ? 1 : -1) * Math.pow(10, -random.nextDouble(1, 13));
            double wavenumber =
                    trial % 2 == 0 ? anomaly * (1 + offset) : Math.pow(10, random.nextDouble(-2, 2)) / length;
            Period period =
                    new Period(length, new Complex(wavenumber, trial % 7 == 0 ? 0.01 * wavenumber : 0), direction);
            Complex k = trial % 11 == 1 ? period.wavenumber().times(new Complex(1.7, 0.9)) : period.wavenumber();
            double tolerance = Math.pow(10, -random.nextDouble(4, 12));
            Point at = new Point(width * random.nextInt(-1, 2) / 2, height);
            Point source = new Point(-at.x(), height * random.nextDouble(0.1, 0.7));
            Point image = new Point(source.x(), -source.y());
            int mirror = random.nextInt(-1, 2);
            Site site = mirror == 0 ? Site.OPEN : Site.above(mirror > 0 ? Condition.NEUMANN : Condition.DIRICHLET);
            Point from = mirror == 0 && random.nextBoolean() ? image : source;

            Complex exact = series(period, k, at, from)
                    .plus(series(period, k, at, image).times(mirror));
            assertThat(green(site.repeating(period), k, tolerance, width, height, at, from)
                            .minus(exact)
                            .abs())
                    .as("trial %d: %s, k = %s, %s by %s", trial, period, k, width, height)
                    .isLessThan(tolerance * Math.max(1, exact.abs()));
        }
    }
}
