package org.helmgrid.assembly.potential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.fourier.Compass;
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
    /** The largest |Im κ| times the radius at which a pattern's weak directions do not drown in its strong ones. */
    private static final double MOST_GROWTH = 3;

    private final double radius;
    private @Nullable RadiatedPattern pattern;
    private @Nullable ComplexMatrix weightedPattern;

    /** The sum of the fields of those densities, column by column. */
    public FarField(List<Density> densities, Green green, double tolerance, Resources resources) {
        this.densities = densities;
        this.green = green;
        this.tolerance = tolerance;
        this.resources = resources;

        radius = densities.get(0).space().elements().stream()
                .map(Element::disc)
                .mapToDouble(disc -> new Complex(disc.x(), disc.y()).abs() + disc.radius())
                .max()
                .orElse(0);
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
            return pattern().energy(column) * Math.pow(green.farFieldFactor().abs(), 2);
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
        int pieces = (int) Math.ceil((Compass.order(phase(), 2 - Math.log(tolerance)) + 2) / (2 * PERIODS));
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
        boolean few = angles.length <= RadiatedPattern.cost(phase(), tolerance);
        ComplexMatrix read = few || Math.abs(green.free().wavenumber().im()) * radius > MOST_GROWTH
                ? summed(angles)
                : pattern().at(angles);
        Complex factor = green.farFieldFactor();
        for (int j = 0; j < read.columns(); j++) {
            for (int i = 0; i < read.rows(); i++) {
                read.set(i, j, read.get(i, j).times(factor));
            }
        }
        return read;
    }

    private double phase() {
        return green.free().wavenumber().abs() * radius;
    }

    private synchronized RadiatedPattern pattern() {
        if (pattern == null) {
            pattern = new RadiatedPattern(densities, radius, green.free().wavenumber(), tolerance, resources);
        }
        return pattern;
    }

    private ComplexMatrix summed(double[] angles) {
        return densities.stream()
                .map(density -> new PlaneWaves(
                                density.space(), green.free().wavenumber(), angles, new Point(0, 0), tolerance)
                        .radiated(density.legendre(), 0, density.space().panels(), resources))
                .reduce((a, b) -> a.add(1, b))
                .orElseThrow();
    }
}
