package org.helmgrid.assembly.potential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.quadrature.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The far fields of layer densities, about the origin of their own coordinates. By reciprocity, the far field in a direction
 * is what the layers read of the plane wave that arrives from there, with its reflections. Thread-safe.
 */
public final class FarField {
    /** Gauss points in each piece of the half circle, and the most periods of |F|² that they integrate to round-off. */
    private static final int POINTS = 16;

    private static final double PERIODS = 4;

    /** Pieces shrink by this factor, so many times, towards a floor, whose reflection may change within a tiny angle. */
    private static final double SHRINK = 0.25;

    private static final int SHRINKS = 10;

    private final List<Density> densities;
    private final Green green;

    private final double tolerance;
    private final Resources resources;
    /** An odd number of equal steps that fix the pattern, which has hardly any harmonics beyond κ times the radius. */
    private final int steps;

    private @Nullable ComplexMatrix samples;
    private @Nullable ComplexMatrix weightedPattern;

    /** The sum of the fields of those densities, column by column. */
    public FarField(List<Density> densities, Green green, double tolerance, Resources resources) {
        this.densities = densities;
        this.green = green;
        this.tolerance = tolerance;
        this.resources = resources;

        double radius = 0;
        for (Element element : densities.get(0).space().elements()) {
            Disc disc = element.disc();
            radius = Math.max(radius, new Complex(disc.x(), disc.y()).abs() + disc.radius());
        }
        double phase = green.free().wavenumber().abs() * radius;
        double digits = Math.min(16, 1 - Math.log10(tolerance));
        steps = 2 * (int) Math.min(1e8, phase + 1.8 * Math.cbrt(digits * digits * phase) + digits / 2) + 1;
    }

    /** A row for each angle, in radians, and a column for each density. */
    public ComplexMatrix at(double[] angles) {
        Rays arriving = new Rays(
                green, Arrays.stream(angles).map(angle -> angle + Math.PI).toArray());
        return arriving.joinColumns(direct(arriving.directions()).transpose()).transpose();
    }

    /** ∫|F|²dθ over the directions that lie in the site. */
    public synchronized double power(int column) {
        if (!densities.get(0).space().layout().site().hasFloor()) {
            return Math.pow(samples().norm(column), 2) * 2 * Math.PI / steps;
        }
        if (weightedPattern == null) {
            Samples rule = halfCircle();
            weightedPattern = at(Arrays.copyOf(rule.x, rule.count));
            for (int j = 0; j < weightedPattern.columns(); j++) {
                for (int i = 0; i < rule.count; i++) {
                    weightedPattern.set(i, j, weightedPattern.get(i, j).times(Math.sqrt(rule.weight[i])));
                }
            }
        }
        return Math.pow(weightedPattern.norm(column), 2);
    }

    /** Angles, as places on the first axis, with their weights. */
    private Samples halfCircle() {
        int pieces = (int) Math.ceil(steps / (4 * PERIODS));
        double width = Math.PI / 2 / pieces;
        double[] cuts = DoubleStream.concat(
                        IntStream.rangeClosed(0, pieces).mapToDouble(i -> i * width),
                        IntStream.rangeClosed(1, SHRINKS).mapToDouble(i -> width * Math.pow(SHRINK, i)))
                .sorted()
                .toArray();
        Rule gauss = Rule.gauss(POINTS);
        Samples rule = new Samples();
        for (int piece = 1; piece < cuts.length; piece++) {
            double length = cuts[piece] - cuts[piece - 1];
            for (int i = 0; i < POINTS; i++) {
                double angle = cuts[piece - 1] + length * gauss.nodes()[i];
                rule.addPlace(length * gauss.weights()[i], angle, 0);
                rule.addPlace(length * gauss.weights()[i], Math.PI - angle, 0);
            }
        }
        return rule;
    }

    /** What the layers read of plane waves that travel at those angles, without reflections. */
    private ComplexMatrix direct(double[] angles) {
        if (angles.length <= 1.5 * steps) {
            return summed(angles);
        }
        ComplexMatrix pattern = samples();
        ComplexMatrix field = new ComplexMatrix(angles.length, pattern.columns());
        Complex[] halves = new Complex[steps];
        Arrays.setAll(halves, j -> Complex.polar(1, Math.PI * j / steps));
        for (int from = 0; from < angles.length; from += 512) {
            ComplexMatrix weights = new ComplexMatrix(Math.min(512, angles.length - from), steps);
            for (int i = 0; i < weights.rows(); i++) {
                interpolate(angles[from + i], halves, weights, i);
            }
            ComplexMatrix part = new ComplexMatrix(weights.rows(), pattern.columns());
            resources.backend().addProduct(1, weights, pattern, part, resources.workers());
            field.setBlock(from, 0, part);
        }
        return field;
    }

    /** The barycentric weights of trigonometric interpolation. */
    private void interpolate(double angle, Complex[] halves, ComplexMatrix weights, int row) {
        Complex half = Complex.polar(1, angle / 2);
        double sum = 0;
        for (int j = 0; j < steps; j++) {
            double sine = half.im() * halves[j].re() - half.re() * halves[j].im();
            double weight = (j % 2 == 0 ? 1 : -1) / (sine == 0 ? 1e-100 : sine);
            weights.re()[row + j * weights.rows()] = weight;
            sum += weight;
        }
        for (int j = 0; j < steps; j++) {
            weights.re()[row + j * weights.rows()] /= sum;
        }
    }

    private synchronized ComplexMatrix samples() {
        if (samples == null) {
            samples = summed(IntStream.range(0, steps)
                    .mapToDouble(i -> 2 * Math.PI * i / steps)
                    .toArray());
        }
        return samples;
    }

    private ComplexMatrix summed(double[] angles) {

        ComplexMatrix sum =
                new ComplexMatrix(angles.length, densities.get(0).legendre().columns());
        for (Density density : densities) {
            sum.add(
                    1,
                    new PlaneWaves(density.space(), green.free().wavenumber(), angles, tolerance)
                            .radiated(density.legendre(), resources));
        }
        Complex factor = green.farFieldFactor();
        for (int j = 0; j < sum.columns(); j++) {
            for (int i = 0; i < sum.rows(); i++) {
                sum.set(i, j, sum.get(i, j).times(factor));
            }
        }
        return sum;
    }
}
