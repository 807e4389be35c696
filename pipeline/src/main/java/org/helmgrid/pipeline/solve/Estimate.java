package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.pipeline.field.Conductors;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.field.PointField;
import org.helmgrid.pipeline.model.Model;

/**
 * How far the requested outputs of a solution lie from those of a poorer one. Each output counts by its largest difference
 * over its largest magnitude.
 *
 * @param difference the worst such ratio, with a margin
 * @param cancellation the worst ratio of what an output would be if nothing cancelled to what it is
 */
record Estimate(double difference, double cancellation) {
    /** The better solution's error is below the difference times this, unless it kept two thirds of the poorer one's. */
    private static final double SAFETY = 2;

    /** Below this share of what it would be if nothing cancelled, an output is round-off. */
    private static final double ROUND_OFF = 1e-14;

    private static final Estimate EXACT = new Estimate(0, 1);
    /** Checked when nothing at all is requested. */
    private static final List<Double> SOME_ANGLES =
            IntStream.range(0, 37).mapToObj(i -> 5.0 * i).toList();

    /** For the solution's fields and the poorer solution's. */
    static Estimate of(Model model, Fields fields, Fields poorer) {
        Estimate worst = EXACT;
        // An output that vanishes by symmetry, as on a soft ground, has no relative error. One that has decayed has.
        double vanishing = model.regions().main().free().wavenumber().im() > 0 ? 0 : ROUND_OFF;
        List<Double> angles = model.setup().angles();
        if (!model.equation().isStatic()
                && (!angles.isEmpty() || model.setup().receivers().isEmpty())) {
            ComplexMatrix far = fields.farField(angles.isEmpty() ? SOME_ANGLES : angles);
            ComplexMatrix other = poorer.farField(angles.isEmpty() ? SOME_ANGLES : angles);
            for (int j = 0; j < far.columns(); j++) {
                int column = j;
                worst = worst.with(
                        far.rows(), i -> far.get(i, column), i -> other.get(i, column), fields.farScale(j), vanishing);
            }
        }
        for (int j = 0; j < fields.columns() && !model.setup().receivers().isEmpty(); j++) {
            PointField near = fields.at(j, model.setup().receivers(), fields.tolerance());
            PointField other = poorer.at(j, model.setup().receivers(), fields.tolerance());
            IntFunction<Complex> own = i -> near.hasValue(i) ? near.scattered(i) : Complex.ZERO;
            worst = worst.with(
                    near.size(),
                    own,
                    i -> near.hasValue(i) ? other.scattered(i) : Complex.ZERO,
                    fields.nearScale(j),
                    vanishing);
        }
        if (fields.conductors().isPresent()) {
            Conductors own = fields.conductors().get();
            Conductors other = poorer.conductors().orElseThrow();
            int bodies = own.bodies();
            if (bodies > 1 || model.site().isEarthed()) {
                worst = worst.with(
                        bodies * bodies,
                        i -> Complex.of(own.capacitance(i / bodies, i % bodies)),
                        i -> Complex.of(other.capacitance(i / bodies, i % bodies)),
                        0,
                        0);
            }
            if (!model.site().isEarthed()) {
                worst = worst.with(
                        1,
                        i -> Complex.of(own.logarithmicCapacity()),
                        i -> Complex.of(other.logarithmicCapacity()),
                        0,
                        0);
            }
        }
        return worst;
    }

    /** The worse of each. */
    Estimate or(Estimate other) {
        return new Estimate(Math.max(difference, other.difference), Math.max(cancellation, other.cancellation));
    }

    private Estimate with(
            int count, IntFunction<Complex> own, IntFunction<Complex> other, double scale, double vanishing) {
        double largest = 0;
        double gap = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, own.apply(i).abs());
            gap = Math.max(gap, own.apply(i).minus(other.apply(i)).abs());
        }
        if (Math.max(largest, gap) <= vanishing * scale) {
            return this;
        }
        return new Estimate(Math.max(difference, SAFETY * gap / largest), Math.max(cancellation, scale / largest));
    }
}
