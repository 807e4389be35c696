package org.helmgrid.pipeline.field;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.FarField;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** The fields of solved densities, with a column for each incident wave, or one for Laplace's equation. Thread-safe. */
public final class Fields {
    private final Model model;
    private final Excitation excitation;
    private final List<Density> densities;
    private final Optional<Conductors> conductors;
    private final Optional<RowWaves> row;
    private final double tolerance;
    private final Resources resources;
    private final FarField pattern;
    private final Map<Integer, Emission> emissions = new ConcurrentHashMap<>();
    private List<Double> lastAngles = List.of();
    private ComplexMatrix lastFarField = new ComplexMatrix(0, 0);

    /** For the layers of the scattered field, summed to that relative tolerance. */
    public Fields(Model model, List<Density> layers, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        excitation = new Excitation(model);
        // Fields are read long after the solve, whose cancellation must not reach them.
        resources = new Resources(
                model.parts().resources().backend(), model.workers().uncancellable());
        conductors = model.equation().isStatic() ? Optional.of(new Conductors(model, layers.get(0))) : Optional.empty();
        List<Density> solved = conductors
                .map(found -> List.of(found.combined(layers.get(0))))
                .orElseGet(() -> layers.stream()
                        .map(layer -> MassBalance.restore(model, layer))
                        .toList());
        row = model.site().period().map(period -> new RowWaves(model, solved, tolerance));
        densities = row.map(RowWaves::layers).orElse(solved);

        pattern = new FarField(densities, model.regions().main(), tolerance, resources);
    }

    /** The number of fields. */
    public int columns() {
        return densities.get(0).legendre().columns();
    }

    /** The tolerance to which they are summed. */
    public double tolerance() {
        return tolerance;
    }

    /** The charges, for Laplace's equation. */
    public Optional<Conductors> conductors() {
        return conductors;
    }

    /** The orders, in a row. */
    public Optional<RowWaves> row() {
        return row;
    }

    /** The far fields at angles in degrees, a row for each. The caller must not change the result. */
    public synchronized ComplexMatrix farField(List<Double> angles) {
        if (!angles.equals(lastAngles) || angles.isEmpty()) {
            double[] radians = angles.stream()
                    .mapToDouble(angle -> Math.toRadians(angle % 360))
                    .toArray();
            boolean radiates = !angles.isEmpty()
                    && !model.regions().main().farFieldFactor().isZero();
            ComplexMatrix field = radiates ? pattern.at(radians) : new ComplexMatrix(radians.length, columns());
            for (int i = 0; radiates && i < radians.length; i++) {
                Complex shift = excitation.atCentre(radians[i] + Math.PI);
                for (int j = 0; j < field.columns(); j++) {
                    field.set(
                            i,
                            j,
                            field.get(i, j)
                                    .times(shift)
                                    .plus(excitation.beyondLayers(j, radians[i]))
                                    .times(Math.sqrt(model.frame().size())));
                }
            }
            if (angles.size() == 1) {
                return field;
            }
            lastAngles = List.copyOf(angles);
            lastFarField = field;
        }
        return lastFarField;
    }

    /** ∫|F|²dθ. */
    public double scattering(int column) {
        return pattern.power(column) * model.frame().size();
    }

    /** The power taken from a plane wave that travels in that direction in degrees, over its intensity. */
    public double extinction(int column, double direction) {
        Complex forward = farField(List.of(direction)).get(0, column).times(Complex.polar(1, Math.PI / 4));
        double scattering = scattering(column);
        double factor = Math.sqrt(
                8 * Math.PI / model.setup().tone().inPlane().wavenumber().re());
        double extinction = -factor * forward.re();
        // For a weak scatterer the optical theorem reads a small part of F, in which F's own error drowns the digits.
        boolean drowned =
                Math.abs(extinction) < 0.1 * factor * Math.max(forward.abs(), Math.sqrt(scattering / (2 * Math.PI)));
        OptionalDouble absorbed = drowned ? Absorption.of(model, densities.get(0), column) : OptionalDouble.empty();
        return absorbed.isPresent() ? scattering + absorbed.getAsDouble() : extinction;
    }

    /** About what the far field would be if nothing in it cancelled. Errors of the matrix are relative to this. */
    public double farScale(int column) {
        // In a lossy medium, parts of the scene that lie ahead of the user's origin count for more.
        double reach = 0.5 + model.frame().centre().norm() / model.frame().size();
        return strength(column)
                * model.regions().main().farFieldFactor().abs()
                * Math.sqrt(model.frame().size())
                * Math.exp(Math.abs(loss()) * reach);
    }

    /** Likewise for the field at the receivers: as at the scene's own distance, less what the medium absorbs on the way. */
    public double nearScale(int column) {
        Point lower = model.geometry().lower();
        Point upper = model.geometry().upper();
        double nearest = model.setup().receivers().stream()
                .mapToDouble(
                        at -> Math.hypot(beyond(at.x(), lower.x(), upper.x()), beyond(at.y(), lower.y(), upper.y())))
                .min()
                .orElse(0);
        return strength(column)
                / (4 * Math.sqrt(Math.max(1, model.wavenumber())))
                * Math.exp(-loss() * nearest / model.frame().size());
    }

    private static double beyond(double value, double least, double most) {
        return Math.max(0, Math.max(least - value, value - most));
    }

    private double loss() {
        return model.regions().main().free().wavenumber().im();
    }

    private double strength(int column) {
        return densities.stream()
                .mapToDouble(density -> density.strength(column, model.wavenumber()))
                .sum();
    }

    /** The field at a user's points. */
    public PointField at(int column, List<Point> points, double sumTolerance) {
        Complex constant =
                Complex.of(conductors.map(Conductors::potentialAtInfinity).orElse(0.0));
        return new PointField(
                model,
                densities,
                row,
                Objects.checkIndex(column, columns()),
                constant,
                points,
                sumTolerance,
                resources.workers());
    }

    /** The single or the double layer that an element radiates into its front, at a parameter. */
    public Complex layer(int column, int element, double s, Function<Layers, Complex> weight) {
        Complex sum = Complex.ZERO;
        for (Density density : densities) {
            sum = sum.plus(density.layer(column, element, s, weight));
        }
        return sum;
    }

    /** The total field in a region, at points of the frame. */
    List<Complex> total(int column, int region, List<Point> points) {
        ComplexMatrix sum = PointField.sum(model, densities, column, region, points, tolerance, resources.workers());
        Regions regions = model.regions(tolerance);
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    Point at = model.frame().outward(points.get(i));
                    return sum.get(i, 0)
                            .plus(excitation.beyondLayers(column, region, at, regions))
                            .plus(excitation.incident(column, at, regions.main()));
                })
                .toList();
    }

    /** What the driven surfaces emit, if there are any. */
    public Optional<Emission> emission(int column) {
        return model.given().any()
                ? Optional.of(emissions.computeIfAbsent(column, own -> Emission.of(model, this, own)))
                : Optional.empty();
    }

    /** The solved density, without any layer that was known beforehand. */
    public Density density() {
        return densities.get(0);
    }
}
