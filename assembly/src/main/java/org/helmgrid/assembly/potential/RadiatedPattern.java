package org.helmgrid.assembly.potential;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.fourier.Compass;
import org.helmgrid.assembly.fourier.Fourier;

/**
 * What layer densities read of the plane waves from all directions, as patterns about the origin. Short runs of panels are summed
 * directly on few directions, and then joined in pairs, so the work is about N·log N. Thread-safe.
 */
final class RadiatedPattern {
    /** Up to this phase over its radius, or this many panels, a run is summed directly. */
    private static final double DIRECT_PHASE = 60;

    private static final int DIRECT_PANELS = 4;

    /** So many times the steps that fix a pattern let each further point of a local polynomial gain a factor of e. */
    private static final int OVERSAMPLING = 5;

    private final Complex wavenumber;
    private final double tolerance;
    private final double digits;
    private final Resources resources;
    private final Map<Integer, Compass> compasses = new ConcurrentHashMap<>();
    private final Compass compass;
    private final List<ComplexMatrix> columns;

    /** For densities that lie within that radius of the origin. */
    RadiatedPattern(List<Density> densities, double radius, Complex wavenumber, double tolerance, Resources resources) {
        this.wavenumber = wavenumber;
        this.tolerance = tolerance;
        this.resources = resources;
        digits = digits(tolerance);
        compass = compass(radius);
        columns = densities.stream()
                .map(density -> of(density, 0, density.space().panels(), new Disc(0, 0, radius)))
                .reduce(RadiatedPattern::sum)
                .orElseThrow();
    }

    private static double digits(double tolerance) {
        return Math.min(37, 2 - Math.log(tolerance));
    }

    /** About the number of directions that cost as much, summed directly, as all do here. */
    static double cost(double phase, double tolerance) {
        return 3 * Compass.order(Math.min(phase, DIRECT_PHASE), digits(tolerance));
    }

    private Compass compass(double radius) {
        // A double layer has one harmonic more.
        int order = Compass.order(wavenumber.abs() * radius, digits) + 1;
        return compasses.computeIfAbsent(Fourier.lengthFor(2 * order + 1), steps -> new Compass(order));
    }

    private static List<ComplexMatrix> sum(List<ComplexMatrix> a, List<ComplexMatrix> b) {
        return IntStream.range(0, a.size())
                .mapToObj(j -> a.get(j).add(1, b.get(j)))
                .toList();
    }

    private List<ComplexMatrix> of(Density density, int from, int to, Disc bounds) {
        Compass own = compass(bounds.radius());
        Point centre = new Point(bounds.x(), bounds.y());
        if (wavenumber.abs() * bounds.radius() <= DIRECT_PHASE || to - from <= DIRECT_PANELS) {
            ComplexMatrix all = new PlaneWaves(density.space(), wavenumber, own.angles(), centre, tolerance)
                    .radiated(density.legendre(), from, to, resources);
            return IntStream.range(0, all.columns()).mapToObj(all::column).toList();
        }
        int[] cuts = {from, (from + to) / 2, to};
        List<List<ComplexMatrix>> halves = Arrays.asList(List.of(), List.of());
        resources.workers().forEach(2, half -> {
            Disc part = density.space()
                    .bounds(IntStream.range(cuts[half], cuts[half + 1]).toArray());
            // The disc around a half may be larger than that around the whole. Its extra harmonics cancel only in the
            // shift.
            Compass inner = compass(part.radius());
            Compass wide = inner.steps() > own.steps() ? inner : own;
            ComplexMatrix shift = wide.shift(wavenumber, new Point(part.x(), part.y()).minus(centre));
            halves.set(
                    half,
                    of(density, cuts[half], cuts[half + 1], part).stream()
                            .map(column -> Compass.addProduct(
                                    shift, wide.resample(column, inner), new ComplexMatrix(wide.steps(), 1)))
                            .map(shifted -> own.resample(shifted, wide))
                            .toList());
        });
        return sum(halves.get(0), halves.get(1));
    }

    /** The integral of its squared magnitude over the circle. */
    double energy(int column) {
        return Math.pow(columns.get(column).norm(0), 2) * 2 * Math.PI / compass.steps();
    }

    /** A row for each angle, in radians, and a column for each density. */
    ComplexMatrix at(double[] angles) {
        Compass fine = new Compass(OVERSAMPLING * compass.steps() / 2);
        List<ComplexMatrix> samples = columns.stream()
                .map(column -> fine.resample(column.copy(), compass))
                .toList();
        ComplexMatrix values = new ComplexMatrix(angles.length, samples.size());
        double[] weights = new double[2 * (int) Math.ceil(digits / 2)];
        int[] steps = new int[weights.length];
        for (int i = 0; i < angles.length; i++) {
            double place = angles[i] / (2 * Math.PI) * fine.steps();
            long first = (long) Math.floor(place) - weights.length / 2 + 1;
            weigh(place - first, weights);
            int start = Math.floorMod(first, fine.steps());
            Arrays.setAll(steps, k -> (start + k) % fine.steps());
            for (int j = 0; j < samples.size(); j++) {
                values.set(i, j, combine(weights, steps, samples.get(j)));
            }
        }
        return values;
    }

    /** The barycentric weights of the polynomial through the places 0, 1, 2 and so on. */
    private static void weigh(double place, double[] weights) {
        double binomial = 1;
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = binomial / (place == k ? 1e-100 : place - k);
            sum += weights[k];
            binomial *= (k + 1.0 - weights.length) / (k + 1);
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= sum;
        }
    }

    private static Complex combine(double[] weights, int[] steps, ComplexMatrix samples) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < weights.length; k++) {
            re += weights[k] * samples.re()[steps[k]];
            im += weights[k] * samples.im()[steps[k]];
        }
        return new Complex(re, im);
    }
}
