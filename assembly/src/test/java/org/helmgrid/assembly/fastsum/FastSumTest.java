package org.helmgrid.assembly.fastsum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.kernel.HelmholtzKernel;
import org.helmgrid.assembly.kernel.LaplaceKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastSumTest {
    private static final Workers WORKERS = Workers.of(2);

    /** Sources on a three-lobed curve of radius about 1, whose near field is a number that identifies the pair. */
    private static final class Scene {
        final Sources sources;
        final double[] x;
        final double[] y;

        Scene(Sources sources, double[] x, double[] y) {
            this.sources = sources;
            this.x = x;
            this.y = y;
        }

        static Complex near(int group, int target) {
            return new Complex(Math.sin(group + 0.3 * target), Math.cos(group)).times(1e-2);
        }

        /** The largest error on a sample of targets, relative to the root mean square of the field. */
        double error(GreenFunction green, double tolerance) {
            ComplexMatrix field = FastSum.evaluate(green, sources, x, y, tolerance, Scene::near, WORKERS);
            double worst = 0;
            double squares = 0;
            int samples = 0;
            for (int t = 0; t < x.length; t += 1 + x.length / 150) {
                Complex exact = exact(green, t);
                worst = Math.max(worst, field.get(t, 0).minus(exact).abs());
                squares += exact.abs() * exact.abs();
                samples++;
            }
            return worst / Math.sqrt(squares / samples);
        }

        Complex exact(GreenFunction green, int t) {
            double[][] g = new double[5][1];
            Complex sum = Complex.ZERO;
            for (int group = 0; group < sources.groups(); group++) {
                if (inside(group, t)) {
                    sum = sum.plus(near(group, t));
                    continue;
                }
                for (int s = sources.groupStarts[group]; s < sources.groupStarts[group + 1]; s++) {
                    double dx = sources.x[s] - x[t];
                    double dy = sources.y[s] - y[t];
                    g[0][0] = dx * dx + dy * dy;
                    green.valuesAndSlopes(1, g[0], g[1], g[2], g[3], g[4]);
                    Complex derivative = new Complex(g[3][0], g[4][0]).times(dx * sources.nx[s] + dy * sources.ny[s]);
                    sum = sum.plus(sources.charges.get(s, 0).times(new Complex(g[1][0], g[2][0])))
                            .plus(sources.dipoles.get(s, 0).times(derivative));
                }
            }
            return sum;
        }

        boolean inside(int group, int t) {
            Disc zone = sources.nearZones[group];
            return Math.pow(x[t] - zone.x(), 2) + Math.pow(y[t] - zone.y(), 2) < zone.radius() * zone.radius();
        }
    }

    /** Groups whose ends are (i/groups)^grading of the way round the curve. */
    private static Sources curve(int groups, int size, double grading) {
        Random random = new Random(groups);
        int count = groups * size;
        double[][] at = new double[4][count];
        ComplexMatrix charges = new ComplexMatrix(count, 1);
        ComplexMatrix dipoles = new ComplexMatrix(count, 1);
        Disc[] zones = new Disc[groups];
        for (int group = 0; group < groups; group++) {
            double start = 2 * Math.PI * Math.pow((double) group / groups, grading);
            double length = 2 * Math.PI * Math.pow((group + 1.0) / groups, grading) - start;
            Complex middle = onCurve(start + length / 2);
            zones[group] = new Disc(middle.re(), middle.im(), 1.5 * length);
            for (int s = group * size; s < (group + 1) * size; s++) {
                double angle = start + length * (s % size + 0.5) / size;
                at[0][s] = onCurve(angle).re();
                at[1][s] = onCurve(angle).im();
                at[2][s] = Math.cos(angle);
                at[3][s] = Math.sin(angle);
                charges.set(s, 0, new Complex(random.nextGaussian(), random.nextGaussian()).times(length));
                dipoles.set(s, 0, new Complex(random.nextGaussian(), random.nextGaussian()).times(0.1 * length));
            }
        }
        return new Sources(
                IntStream.rangeClosed(0, groups).map(group -> group * size).toArray(),
                at[0],
                at[1],
                at[2],
                at[3],
                charges,
                dipoles,
                zones);
    }

    private static Complex onCurve(double angle) {
        return Complex.polar(1 + 0.3 * Math.sin(3 * angle), angle).minus(Complex.ONE);
    }

    private static Scene picture(Sources sources, int side) {
        return new Scene(
                sources,
                IntStream.range(0, side * side)
                        .mapToDouble(t -> -3 + 4.0 * (t % side) / side)
                        .toArray(),
                IntStream.range(0, side * side)
                        .map(t -> t / side)
                        .mapToDouble(row -> -2 + 4.0 * row / side)
                        .toArray());
    }

    private static GreenFunction green(double re, double im) {
        return (re == 0 && im == 0 ? new LaplaceKernel() : new HelmholtzKernel()).at(new Complex(re, im));
    }

    @ParameterizedTest
    @CsvSource({
        "0,0", "1e-7,0", "3,0", "40,0", "400,0", "20,2", "100,30", "0,5", "0,200", "0,1e-6", "20,-0.5", "100,-8",
        "300,-30", "2,-6", "0,-40"
    })
    void picturesMatchThePlainSum(double re, double im) {
        Scene scene = picture(curve(600, 4, 1), 100);
        for (double tolerance : new double[] {1e-3, 1e-7, 1e-12}) {
            assertThat(scene.error(green(re, im), tolerance))
                    .as("at %s", tolerance)
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,5000,1,1",
        "10,0,40,30,8",
        "10,0,300,8,12",
        "5,1,2000,2,4",
        "0,3,2000,2,4",
        "5,-0.002,2000,2,4",
        "300,0,3000,2,1",
        "3,0,1,900,1"
    })
    void targetsFromTheCurveToFarAwayMatchThePlainSum(double re, double im, int groups, int size, double grading) {
        Sources sources = curve(groups, size, grading);
        Random random = new Random(size);
        double[] x = new double[4000];
        double[] y = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            int s = random.nextInt(sources.points());
            double offset = t % 5 == 0 ? 0 : Math.pow(10, 3 - 15 * random.nextDouble());
            x[t] = sources.x[s] + offset * random.nextGaussian();
            y[t] = sources.y[s] + offset * random.nextGaussian();
        }
        for (double tolerance : new double[] {1e-4, 1e-11}) {
            assertThat(new Scene(sources, x, y).error(green(re, im), tolerance))
                    .as("at %s", tolerance)
                    .isLessThan(tolerance);
        }
    }

    /** One strong source has no others to average its error away; some groups are empty and some zones are vast. */
    @Test
    void randomCloudsOfAnySizeAndPlaceMatchThePlainSum() {
        Random random = new Random(5);
        for (int trial = 0; trial < 20; trial++) {
            double unit = Math.pow(10, random.nextDouble(-8, 8));
            double origin = unit * Math.pow(10, random.nextDouble(-1, 5));
            int[] starts = new int[401];
            Disc[] zones = new Disc[400];
            double[][] at = new double[6][2000];
            for (int group = 0; group < zones.length; group++) {
                starts[group + 1] = starts[group] + random.nextInt(5);
                double size = unit * Math.pow(10, random.nextDouble(-9, -1));
                zones[group] = new Disc(
                        origin + unit * Math.pow(random.nextGaussian(), 3),
                        unit * random.nextDouble(),
                        size * (group % 150 == 0 ? 100 : 2));
                for (int s = starts[group]; s < starts[group + 1]; s++) {
                    at[0][s] = zones[group].x() + size * random.nextDouble();
                    at[1][s] = zones[group].y() + size * random.nextDouble();
                }
            }
            ComplexMatrix charges = new ComplexMatrix(2000, 1);
            ComplexMatrix dipoles = new ComplexMatrix(2000, 1);
            (random.nextBoolean() ? charges : dipoles).set(random.nextInt(starts[400]), 0, Complex.of(1e6));
            for (int t = 0; t < 2000; t++) {
                at[2][t] = 0.6 * unit;
                at[3][t] = 0.8 * unit;
                at[4][t] = origin + 3 * unit * random.nextGaussian();
                at[5][t] = unit * Math.pow(random.nextGaussian(), 5);
            }
            Complex k = Complex.polar(
                    Math.pow(10, random.nextDouble(-3, 2)) / unit, trial % 3 == 0 ? random.nextDouble(0.1) : 0);
            double tolerance = Math.pow(10, random.nextDouble(-12, -3));
            Scene scene =
                    new Scene(new Sources(starts, at[0], at[1], at[2], at[3], charges, dipoles, zones), at[4], at[5]);
            assertThat(scene.error(green(k.re(), k.im()), tolerance))
                    .as("trial %d", trial)
                    .isLessThan(tolerance);
        }
    }

    @Test
    void fewAndCoincidentTargetsMatchThePlainSum() {
        Sources sources = curve(3000, 2, 1);
        assertThat(picture(sources, 5).error(green(7, 0), 1e-3)).isLessThan(1e-13);
        assertThat(new Scene(sources, new double[200], new double[200]).error(green(7, 0), 1e-9))
                .isLessThan(1e-9);
    }

    @Test
    void theNearFieldIsAskedOnceForEachPairInAZone() {
        Scene scene = picture(curve(100, 6, 3), 120);
        List<Long> asked = Collections.synchronizedList(new ArrayList<>());
        NearField near = (group, target) -> {
            asked.add(100L * target + group);
            return Complex.ZERO;
        };
        FastSum.evaluate(green(5, 0), scene.sources, scene.x, scene.y, 1e-3, near, WORKERS);
        List<Long> expected = IntStream.range(0, 100 * scene.x.length)
                .filter(pair -> scene.inside(pair % 100, pair / 100))
                .mapToObj(Long::valueOf)
                .toList();
        assertThat(asked.stream().sorted().toList()).isNotEmpty().isEqualTo(expected);
    }

    @Test
    void aForeignKernelIsCalledFarLessThanOncePerPair() {
        AtomicLong calls = new AtomicLong();
        GreenFunction outgoing = green(30, 0);
        GreenFunction standing = new GreenFunction() {
            @Override
            public Complex squaredWavenumber() {
                return outgoing.squaredWavenumber();
            }

            @Override
            public void values(int count, double[] squares, double[] re, double[] im) {
                valuesAndSlopes(count, squares, re, im, new double[count], new double[count]);
            }

            @Override
            public void valuesAndSlopes(
                    int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
                calls.addAndGet(count);
                outgoing.valuesAndSlopes(count, squares, re, im, slopeRe, slopeIm);
                Arrays.fill(im, 0, count, 0);
                Arrays.fill(slopeIm, 0, count, 0);
            }
        };
        Scene scene = picture(curve(2000, 3, 1), 300);
        assertThat(scene.error(standing, 1e-8)).isLessThan(1e-8);
        assertThat(calls.get()).isLessThan(6000L * 300 * 300 / 100);
    }

    @Test
    void aTargetThatIsNotFiniteIsRefused() {
        assertThatThrownBy(() ->
                        new Scene(curve(3, 1, 1), new double[] {0, Double.NaN}, new double[2]).error(green(1, 0), 1e-6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("point 2");
    }
}
