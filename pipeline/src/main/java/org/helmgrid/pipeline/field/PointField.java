package org.helmgrid.pipeline.field;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.LayerField;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** One field at a list of a user's points. Immutable. */
public final class PointField {
    private static final Complex NONE = new Complex(Double.NaN, Double.NaN);

    /** Points in one task. */
    private static final int CHUNK = 4096;

    /** The incident field at many points gets this share of the tolerance, since along a ground its terms cancel. */
    private static final double INCIDENT_SHARE = 1e-3;

    private final Model model;
    private final Excitation excitation;
    private final Regions approximate;
    private final int column;
    private final List<Point> points;
    private final int[] regions;
    private final ComplexMatrix scattered;

    /** Sums a column of the layers to that relative tolerance, and adds a constant. */
    PointField(
            Model model,
            List<Density> layers,
            Optional<RowWaves> row,
            int column,
            Complex constant,
            List<Point> points,
            double tolerance,
            Workers workers) {
        this.model = model;
        this.column = column;
        this.points = List.copyOf(points);
        excitation = new Excitation(model);
        approximate = model.regions(points.size() > CHUNK ? INCIDENT_SHARE * tolerance : 0);
        regions = new int[points.size()];
        scattered = new ComplexMatrix(points.size(), 1);
        eachPoint(workers, i -> {
            regions[i] = regionAt(this.points.get(i));
            scattered.set(i, 0, NONE);
        });
        for (int region : Arrays.stream(regions)
                .filter(found -> found != Kind.NOWHERE)
                .distinct()
                .toArray()) {
            int[] indices =
                    IntStream.range(0, size()).filter(i -> regions[i] == region).toArray();
            List<Point> own = Arrays.stream(indices).mapToObj(this.points::get).toList();
            ComplexMatrix sum = row.isPresent()
                    ? row.get().at(region, own, tolerance, workers)
                    : sum(
                            model,
                            layers,
                            column,
                            region,
                            own.stream().map(model.frame()::inward).toList(),
                            tolerance,
                            workers);

            for (int k = 0; k < indices.length; k++) {
                Complex rest = excitation
                        .beyondLayers(column, region, own.get(k), approximate)
                        .minus(excitation.groundCorrection(column, own.get(k)));
                scattered.set(indices[k], 0, sum.get(k, 0).plus(rest).plus(constant));
            }
        }
        if (model.scene().bodies().stream().anyMatch(body -> !body.closed())) {
            eachPoint(
                    workers,
                    i -> model.partition().screenAt(this.points.get(i)).ifPresent(screen -> scattered.set(i, 0, NONE)));
        }
    }

    private void eachPoint(Workers workers, IntConsumer task) {
        workers.forEach(
                (size() + CHUNK - 1) / CHUNK,
                chunk -> IntStream.range(CHUNK * chunk, Math.min(size(), CHUNK * (chunk + 1)))
                        .forEach(task));
    }

    private int regionAt(Point point) {
        if (!point.isFinite()) {
            throw new InputException(
                    "the field cannot be read at (" + point.x() + ", " + point.y() + "); give finite coordinates");
        }
        return model.partition().regionAt(point);
    }

    /** What the layers radiate in a region, at points of the frame. */
    static ComplexMatrix sum(
            Model model,
            List<Density> layers,
            int column,
            int region,
            List<Point> points,
            double tolerance,
            Workers workers) {
        double[] x = points.stream().mapToDouble(Point::x).toArray();
        double[] y = points.stream().mapToDouble(Point::y).toArray();
        ComplexMatrix sum = new ComplexMatrix(x.length, 1);
        for (Density density : layers) {
            sum.add(
                    1,
                    new LayerField(
                                    density,
                                    column,
                                    region,
                                    model.regions(tolerance).of(region),
                                    tolerance,
                                    x.length)
                            .at(x, y, model.frame().resolution(), workers));
        }
        return sum;
    }

    /** The number of points. */
    public int size() {
        return points.size();
    }

    /** Whether a point lies in no region. */
    public boolean isNowhere(int point) {
        return regions[point] == Kind.NOWHERE;
    }

    /** Whether the scattered field has one value at a point: it lies in a region, on no screen, and not on a source in another medium than the problem's own. */
    public boolean hasValue(int point) {
        return !isNowhere(point)
                && (scattered(point).isFinite()
                        || (model.partition().screenAt(points.get(point)).isEmpty()
                                && incident(point).isFinite()));
    }

    /** The field without the bodies. */
    public Complex incident(int point) {
        return excitation
                .incident(column, points.get(point), approximate.main())
                .plus(excitation.groundCorrection(column, points.get(point)));
    }

    /** The total field less the incident one, or NaN where it has no one value. */
    public Complex scattered(int point) {
        return scattered.get(Objects.checkIndex(point, size()), 0);
    }
}
