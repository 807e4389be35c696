package org.helmgrid.pipeline.field;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.model.Excitation;

/** The field at points. A point whose value was never set lies in a solid. */
final class PointValues implements FieldValues {
    /** Stands for a medium where there is no field. */
    static final int SOLID = -2;

    private static final Complex NONE = new Complex(Double.NaN, Double.NaN);

    private final Excitation excitation;
    private final int column;
    private final List<Point> points;
    private final ComplexMatrix scattered;
    private final BitSet fluid = new BitSet();

    PointValues(Excitation excitation, int column, List<Point> points) {
        this.excitation = excitation;
        this.column = column;
        this.points = points;
        scattered = new ComplexMatrix(points.size(), 1);
    }

    void set(int point, Complex value) {
        scattered.set(point, 0, value);
        fluid.set(point);
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public boolean inside(int point) {
        return !fluid.get(Objects.checkIndex(point, size()));
    }

    @Override
    public Complex incident(int point) {
        return excitation.incident(column, points.get(point));
    }

    @Override
    public Complex scattered(int point) {
        return inside(point) ? NONE : scattered.get(point, 0);
    }
}
