package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.api.physics.Site;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Background} must do. Extend it in a test, and supply the provider, the sites that it serves and a kernel.
 * The checks need no reference values: they hold the Green's function to the equation and to the site's floor.
 */
public abstract class BackgroundContract {
    private static final double TOLERANCE = 1e-12;

    /** Differences of this step, in wavelengths over 2π, are right to about its square. */
    private static final double STEP = 1e-4;

    private static final double DIFFERENCES = 1e-5;

    /** For subclasses. */
    protected BackgroundContract() {}

    /** The provider under test. */
    protected abstract Background background();

    /** Sites that it serves. */
    protected abstract List<Site> sites();

    /** A kernel of the Helmholtz equation in free space. */
    protected abstract Kernel kernel();

    /** The wavenumbers to try. */
    protected List<Complex> wavenumbers() {
        return List.of(Complex.of(3), Complex.of(40), new Complex(8, 1.5), new Complex(0, 6));
    }

    private record Case(Site site, GreenFunction free, Echo echo) {
        double unit() {
            return 1 / free.wavenumber().abs();
        }

        /** G and ∂G/∂y at the first point. */
        Complex[] green(Point at, Point source) {
            Complex[] sum = {Complex.ZERO, Complex.ZERO};
            for (Echo.Image image : Stream.concat(Stream.of(Echo.Image.DIRECT), echo.images().stream())
                    .toList()) {
                Point offset = at.minus(new Point(source.x(), image.y(source.y())));
                double[][] out = new double[4][1];
                free.valuesAndSlopes(1, new double[] {offset.dot(offset)}, out[0], out[1], out[2], out[3]);
                sum[0] = sum[0].plus(new Complex(out[0][0], out[1][0]).times(image.weight()));
                sum[1] = sum[1].plus(new Complex(out[2][0], out[3][0]).times(image.weight() * offset.y()));
                image.remainder().map(remainder -> values(remainder, offset)).ifPresent(rest -> {
                    sum[0] = sum[0].plus(rest.get(0, Remainder.VALUE));
                    sum[1] = sum[1].plus(rest.get(0, Remainder.Y));
                });
            }
            return sum;
        }

        double size(double distance) {
            double[][] out = new double[2][1];
            free.values(1, new double[] {distance * distance}, out[0], out[1]);
            return Math.hypot(out[0][0], out[1][0]);
        }
    }

    private List<Case> cases() {
        assertThat(sites()).isNotEmpty();
        List<Case> cases = new ArrayList<>();
        for (Site site : sites()) {
            assertThat(background().objection(site))
                    .as("the objection to %s", site)
                    .isEmpty();
            for (Complex wavenumber : wavenumbers()) {
                GreenFunction free = kernel().at(wavenumber);
                cases.add(new Case(site, free, background().echo(site, free, TOLERANCE)));
            }
        }
        return cases;
    }

    private static List<Point> points(double unit) {
        return Stream.of(new Point(0.3, 0.2), new Point(-2, 0.5), new Point(0.1, 4), new Point(7, 0.05))
                .map(point -> point.times(unit))
                .toList();
    }

    private static ComplexMatrix values(Remainder remainder, Point offset) {
        ComplexMatrix out = new ComplexMatrix(1, Remainder.COLUMNS);
        remainder.evaluate(1, new double[] {offset.x()}, new double[] {offset.y()}, out);
        return out;
    }

    @Test
    void namesAndDescribesItself() {
        assertThat(background().name()).isNotBlank().doesNotContainAnyWhitespaces();
        assertThat(background().description()).isNotBlank();
    }

    @Test
    void aSourceMeetsTheConditionOfTheFloor() {
        for (Case own : cases()) {
            own.site().floor().ifPresent(floor -> {
                for (Point source : points(own.unit())) {
                    Complex[] green = own.green(new Point(0, 0), source);
                    double size = (own.size(source.norm()) + green[0].abs())
                            * (floor.reads().value().abs()
                                    + floor.reads().flux().abs() / own.unit());
                    assertClose(
                            "the condition under " + source,
                            read(floor, green[0], green[1]),
                            Complex.ZERO,
                            1e3 * TOLERANCE * size);
                }
            });
        }
    }

    @Test
    void aPlaneWaveMeetsTheConditionOfTheFloor() {
        for (Case own : cases()) {
            own.site().floor().ifPresent(floor -> {
                for (double direction : new double[] {-0.1, -1, -2.5}) {
                    Complex rising = Complex.I.times(own.free().wavenumber());
                    Complex sum = read(floor, Complex.ONE, rising.times(Math.sin(direction)));
                    double size = sum.abs();
                    for (Echo.Ray ray : own.echo().reflections(direction)) {
                        assertThat(Math.cos(ray.direction())).isCloseTo(Math.cos(direction), within(1e-14));
                        sum = sum.plus(read(
                                floor,
                                ray.amplitude(),
                                ray.amplitude().times(rising).times(Math.sin(ray.direction()))));
                    }
                    assertClose("the condition at " + direction, sum, Complex.ZERO, TOLERANCE * size);
                }
            });
        }
    }

    @Test
    void aDistantSourceArrivesAsAPlaneWaveWithItsReflections() {
        for (Case own : cases()) {
            if (own.free().wavenumber().im() == 0) {
                double direction = -2;
                Point source = new Point(Math.cos(direction), Math.sin(direction)).times(-1e7 * own.unit());
                Complex amplitude = new Case(Site.OPEN, own.free(), Echo.NONE).green(new Point(0, 0), source)[0];
                for (Point at : points(own.unit())) {
                    Complex waves = wave(direction, at.times(1 / own.unit()));
                    for (Echo.Ray ray : own.echo().reflections(direction)) {
                        waves = waves.plus(ray.amplitude().times(wave(ray.direction(), at.times(1 / own.unit()))));
                    }
                    assertClose("the wave at " + at, own.green(at, source)[0].over(amplitude), waves, 1e-4);
                }
            }
        }
    }

    @Test
    void isReciprocalIfItSaysSo() {
        for (Case own : cases()) {
            Point first = new Point(1.5 * own.unit(), own.unit());
            for (Point second : own.echo().reciprocal() ? points(own.unit()) : List.<Point>of()) {
                Complex there = own.green(first, second)[0];
                assertClose(
                        "G from " + second,
                        own.green(second, first)[0],
                        there,
                        10 * TOLERANCE * (there.abs() + own.size(first.distance(second))));
            }
        }
    }

    @Test
    void remaindersSolveTheEquationWithTheDerivativesThatTheyGive() {
        for (Case own : cases()) {
            for (Remainder remainder : own.echo().images().stream()
                    .flatMap(image -> image.remainder().stream())
                    .toList()) {
                double unit =
                        1 / Math.max(remainder.rate(), own.free().wavenumber().abs());
                for (Point at : points(unit)) {
                    ComplexMatrix exact = values(remainder, at);
                    ComplexMatrix byX = difference(remainder, at, new Point(STEP * unit, 0));
                    ComplexMatrix byY = difference(remainder, at, new Point(0, STEP * unit));
                    double allowed = DIFFERENCES
                            * (own.size(at.norm())
                                    + exact.get(0, Remainder.VALUE).abs())
                            / unit;
                    assertClose("∂R/∂x at " + at, exact.get(0, Remainder.X), byX.get(0, Remainder.VALUE), allowed);
                    assertClose("∂R/∂y at " + at, exact.get(0, Remainder.Y), byY.get(0, Remainder.VALUE), allowed);
                    assertClose(
                            "∂²R/∂x∂y at " + at, exact.get(0, Remainder.XY), byY.get(0, Remainder.X), allowed / unit);
                    assertClose(
                            "∂²R/∂y² at " + at, exact.get(0, Remainder.YY), byY.get(0, Remainder.Y), allowed / unit);
                    Complex laplacian = byX.get(0, Remainder.X).plus(exact.get(0, Remainder.YY));
                    assertClose(
                            "ΔR at " + at,
                            laplacian,
                            own.free()
                                    .squaredWavenumber()
                                    .times(exact.get(0, Remainder.VALUE))
                                    .times(-1),
                            allowed / unit);
                }
            }
        }
    }

    private static ComplexMatrix difference(Remainder remainder, Point at, Point step) {
        return values(remainder, at.plus(step))
                .add(-1, values(remainder, at.minus(step)))
                .scale(0.5 / step.norm());
    }

    private static Complex wave(double direction, Point phases) {
        return Complex.polar(1, phases.x() * Math.cos(direction) + phases.y() * Math.sin(direction));
    }

    private static Complex read(Condition floor, Complex value, Complex slope) {
        return floor.reads().value().times(value).plus(floor.reads().flux().times(slope));
    }

    private static void assertClose(String what, Complex actual, Complex expected, double allowed) {
        assertThat(actual.minus(expected).abs())
                .as("%s is %s and should be %s", what, actual, expected)
                .isLessThanOrEqualTo(allowed);
    }
}
