package org.helmgrid.pipeline.field;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.FarField;
import org.helmgrid.assembly.potential.LayerField;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.mesh.scene.Scene;
import org.helmgrid.pipeline.CrossSections;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.SurfaceValues;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** The fields of solved densities, with a column for each incident wave, or one for Laplace's equation. Thread-safe. */
public final class Fields {
    private final Model model;
    private final Excitation excitation;
    private final List<Density> densities;
    private final Optional<Conductors> conductors;
    private final double tolerance;
    private final FarField pattern;
    private List<Double> lastAngles = List.of();
    private ComplexMatrix lastFarField = new ComplexMatrix(0, 0);

    /** For the layers of the scattered field, summed to that relative tolerance. */
    public Fields(Model model, List<Density> layers, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        excitation = new Excitation(model);
        conductors = model.wavenumber() == 0 ? Optional.of(new Conductors(model, layers.get(0))) : Optional.empty();
        densities = conductors
                .map(found -> List.of(found.combined(layers.get(0))))
                .orElseGet(() -> layers.stream()
                        .map(layer -> MassBalance.restore(model, layer))
                        .toList());
        pattern = new FarField(
                densities, model.media().outer(), tolerance, model.parts().resources());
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

    /** The far fields at angles in degrees, a row for each. The caller must not change the result. */
    public synchronized ComplexMatrix farField(List<Double> angles) {
        if (!angles.equals(lastAngles) || angles.isEmpty()) {
            double[] radians = angles.stream()
                    .mapToDouble(angle -> Math.toRadians(angle % 360))
                    .toArray();
            ComplexMatrix field = angles.isEmpty() ? new ComplexMatrix(0, columns()) : pattern.at(radians);
            for (int i = 0; i < radians.length; i++) {
                Complex shift = excitation
                        .planeWave(radians[i], model.frame().centre())
                        .conjugate()
                        .times(Math.sqrt(model.frame().size()));
                for (int j = 0; j < field.columns(); j++) {
                    field.set(i, j, field.get(i, j).times(shift));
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

    /** The cross sections of a plane wave that travels in that direction, in degrees. */
    public CrossSections crossSections(int column, double direction) {
        Complex forward = farField(List.of(direction)).get(0, column).times(Complex.polar(1, Math.PI / 4));
        double scattering = pattern.power(column) * model.frame().size();
        double factor = Math.sqrt(8 * Math.PI / model.problem().wavenumber());
        double extinction = -factor * forward.re();
        // For a weak scatterer the optical theorem reads a small part of F, in which F's own error drowns the digits.
        boolean drowned =
                Math.abs(extinction) < 0.1 * factor * Math.max(forward.abs(), Math.sqrt(scattering / (2 * Math.PI)));
        OptionalDouble absorbed = drowned ? Absorption.of(model, densities.get(0), column) : OptionalDouble.empty();
        return new CrossSections(scattering, absorbed.isPresent() ? scattering + absorbed.getAsDouble() : extinction);
    }

    /** About what the far field would be if nothing in it cancelled. Errors of the matrix are relative to this. */
    public double farScale(int column) {
        return strength(column)
                * model.media().outer().farFieldFactor().abs()
                * Math.sqrt(model.frame().size());
    }

    /** Likewise for the field at the scene's own distance. */
    public double nearScale(int column) {
        return strength(column) / (4 * Math.sqrt(Math.max(1, model.wavenumber())));
    }

    private double strength(int column) {
        return densities.stream()
                .mapToDouble(density -> density.strength(column, model.wavenumber()))
                .sum();
    }

    /** The field at a user's points. */
    public FieldValues at(int column, List<Point> points, double sumTolerance) {
        Objects.checkIndex(column, columns());
        int[] region = new int[points.size()];
        model.workers().forEach((region.length + 4095) / 4096, chunk -> {
            for (int i = 4096 * chunk; i < Math.min(region.length, 4096 * (chunk + 1)); i++) {
                region[i] = region(points.get(i));
            }
        });
        PointValues values = new PointValues(excitation, column, List.copyOf(points));
        for (int medium : Arrays.stream(region)
                .filter(found -> found != PointValues.SOLID)
                .distinct()
                .toArray()) {
            int[] indices = IntStream.range(0, region.length)
                    .filter(i -> region[i] == medium)
                    .toArray();
            double[] x = Arrays.stream(indices)
                    .mapToDouble(i -> model.frame().inward(points.get(i)).x())
                    .toArray();
            double[] y = Arrays.stream(indices)
                    .mapToDouble(i -> model.frame().inward(points.get(i)).y())
                    .toArray();
            ComplexMatrix sum = new ComplexMatrix(indices.length, 1);
            for (Density density : densities) {
                LayerField layer =
                        new LayerField(density, column, medium, model.media().of(medium), sumTolerance, indices.length);
                sum.add(1, layer.at(x, y, medium == Kind.OUTER ? model.frame().resolution() : 0, model.workers()));
            }
            Complex constant =
                    Complex.of(conductors.map(Conductors::potentialAtInfinity).orElse(0.0));
            for (int k = 0; k < indices.length; k++) {
                // Inside a penetrable body the layers give the total field.
                values.set(
                        indices[k],
                        sum.get(k, 0)
                                .plus(
                                        medium == Kind.OUTER
                                                ? constant
                                                : values.incident(indices[k]).times(-1)));
            }
        }
        return values;
    }

    private int region(Point point) {
        if (!point.isFinite()) {
            throw new InputException(
                    "the field cannot be read at (" + point.x() + ", " + point.y() + "); give finite coordinates");
        }
        if (model.problem().ground() != Ground.NONE && point.y() < 0) {
            return PointValues.SOLID;
        }
        int body = model.scene().locate(point);
        if (body == Scene.OUTSIDE) {
            return Kind.OUTER;
        }
        return model.media().inner().containsKey(body) ? body : PointValues.SOLID;
    }

    /** The solution on the surfaces. */
    public SurfaceValues surface(int column) {
        return new SurfaceSamples(model, densities.get(0), Objects.checkIndex(column, columns()), conductors);
    }
}
