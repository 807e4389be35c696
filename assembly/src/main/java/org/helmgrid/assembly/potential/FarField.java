package org.helmgrid.assembly.potential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.galerkin.Media;
import org.jspecify.annotations.Nullable;

/** The far fields of layer densities, about the origin of their own coordinates. Thread-safe. */
public final class FarField {
    private final List<Density> densities;
    private final GreenFunction green;
    private final double wavenumber;
    private final double tolerance;
    private final Resources resources;
    /** An odd number of equal steps that fix the pattern, which has hardly any harmonics beyond κ times the radius. */
    private final int steps;

    private @Nullable ComplexMatrix samples;

    /** The sum of the fields of those densities, column by column. */
    public FarField(List<Density> densities, GreenFunction green, double tolerance, Resources resources) {
        this.densities = densities;
        this.green = green;
        this.tolerance = tolerance;
        this.resources = resources;
        wavenumber = Media.wavenumber(green);
        double radius = 0;
        for (Element element : densities.get(0).space().elements()) {
            Disc disc = element.disc();
            radius = Math.max(radius, new Complex(disc.x(), disc.y()).abs() + disc.radius());
        }
        double phase = wavenumber * radius;
        double digits = Math.min(16, 1 - Math.log10(tolerance));
        steps = 2 * (int) Math.min(1e8, phase + 1.8 * Math.cbrt(digits * digits * phase) + digits / 2) + 1;
    }

    /** A row for each angle, in radians, and a column for each density. The ground's images are included. */
    public ComplexMatrix at(double[] angles) {
        ComplexMatrix field = direct(angles);
        return green.mirror() == 0
                ? field
                : field.add(
                        green.mirror(),
                        direct(Arrays.stream(angles).map(a -> -a).toArray()));
    }

    /** ∫|F|²dθ over the directions that lie in the fluid. */
    public double power(int column) {
        ComplexMatrix pattern = samples();
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double size = pattern.get(i, column)
                    .plus(pattern.get((steps - i) % steps, column).times(green.mirror()))
                    .abs();
            sum += size * size;
        }
        return sum * (green.mirror() == 0 ? 2 : 1) * Math.PI / steps;
    }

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
        double[] inwards = Arrays.stream(angles).map(angle -> angle + Math.PI).toArray();
        ComplexMatrix sum =
                new ComplexMatrix(angles.length, densities.get(0).legendre().columns());
        for (Density density : densities) {
            sum.add(
                    1,
                    new PlaneWaves(density.space(), wavenumber, inwards, tolerance)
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
