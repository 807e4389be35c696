package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.pipeline.field.Conductors;
import org.helmgrid.pipeline.field.Emission;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.field.PointField;
import org.helmgrid.pipeline.field.RowWaves;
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

    /** A row that scatters less than this share of its wave to every receiver absorbs it whole, and the rest is round-off. */
    private static final double SILENT = 1e-12;

    /** A perfect absorber's orders have no relative error. So the largest counts as at least this share of the incident wave. */
    private static final double FAINTEST = 0.01;

    private static final Estimate EXACT = new Estimate(0, 1);

    /** Checked when nothing else is requested: so many angles, or in an enclosure so many points. */
    private static final int PROBES = 37;

    /** For the solution's fields and the poorer solution's. */
    static Estimate of(Model model, Fields fields, Fields poorer) {
        return IntStream.range(0, fields.columns())
                .mapToObj(j -> fields.emission(j)
                        .map(own -> ofEmission(model, own, poorer.emission(j).orElseThrow()))
                        .orElse(EXACT))
                .reduce(withoutEmission(model, fields, poorer), Estimate::or);
    }

    /** The same, leaving out the figures of driven surfaces. */
    static Estimate withoutEmission(Model model, Fields fields, Fields poorer) {
        // An output that vanishes by symmetry, as on a soft ground, has no relative error. One that has decayed has.
        double vanishing = model.regions().main().free().wavenumber().im() > 0 ? 0 : ROUND_OFF;
        List<Double> angles = model.setup().angles();
        List<Point> points = model.setup().receivers();
        if (!model.equation().isStatic()
                && angles.isEmpty()
                && points.isEmpty()
                && fields.row().isEmpty()) {
            if (model.isEnclosed()) {
                points = somePoints(model);
            } else {
                angles = IntStream.range(0, PROBES).mapToObj(i -> 5.0 * i).toList();
            }
        }
        Estimate worst = fields.conductors()
                .map(own -> ofCharges(model, own, poorer.conductors().orElseThrow()))
                .or(() -> fields.row().map(own -> ofOrders(own, poorer.row().orElseThrow())))
                .orElse(EXACT);
        for (int j = 0; j < fields.columns(); j++) {
            int column = j;
            if (!angles.isEmpty()) {
                ComplexMatrix far = fields.farField(angles);
                ComplexMatrix other = poorer.farField(angles);
                worst = worst.with(
                        far.rows(), i -> far.get(i, column), i -> other.get(i, column), fields.farScale(j), vanishing);
            }
            if (!points.isEmpty()) {
                PointField near = fields.at(j, points, fields.tolerance());
                PointField other = poorer.at(j, points, fields.tolerance());
                boolean silent = fields.row().isPresent()
                        && vanishing > 0
                        && IntStream.range(0, near.size())
                                .noneMatch(i ->
                                        near.hasValue(i) && !(near.scattered(i).abs() < SILENT));
                worst = silent
                        ? worst
                        : worst.with(
                                near.size(),
                                i -> near.hasValue(i) ? near.scattered(i) : Complex.ZERO,
                                i -> near.hasValue(i) ? other.scattered(i) : Complex.ZERO,
                                fields.nearScale(j),
                                vanishing);
            }
        }
        return worst;
    }

    private static List<Point> somePoints(Model model) {
        Point lower = model.geometry().lower();
        Point extent = model.geometry().upper().minus(lower);
        SplittableRandom random = new SplittableRandom(4);
        return Stream.generate(
                        () -> lower.plus(new Point(extent.x() * random.nextDouble(), extent.y() * random.nextDouble())))
                .limit(100 * PROBES)
                .filter(point -> model.partition().regionAt(point) != Kind.NOWHERE)
                .limit(PROBES)
                .toList();
    }

    private static Estimate ofOrders(RowWaves own, RowWaves other) {
        Estimate ofAmplitudes = ofOrders(own, other, RowWaves.Outgoing::amplitude, FAINTEST, own.scale());
        Estimate ofEfficiencies = ofOrders(own, other, wave -> Complex.of(wave.efficiency()), FAINTEST * FAINTEST, 0);
        // Reflection, transmission and absorption are shares of the incident power.
        double ofPowers =
                Math.abs(own.power(true) - other.power(true)) + Math.abs(own.power(false) - other.power(false));
        return ofAmplitudes.or(ofEfficiencies).or(new Estimate(SAFETY * ofPowers, 1));
    }

    private static Estimate ofOrders(
            RowWaves own, RowWaves other, Function<RowWaves.Outgoing, Complex> output, double least, double scale) {
        Function<RowWaves, IntFunction<Complex>> values = row ->
                i -> i == 0 ? Complex.of(least) : output.apply(row.orders().get(i - 1));
        return EXACT.with(own.orders().size() + 1, values.apply(own), values.apply(other), scale, 0);
    }

    private static Estimate ofEmission(Model model, Emission own, Emission other) {
        List<Integer> known = IntStream.range(0, own.parts().size())
                .filter(i -> own.parts().get(i).impedance().isFinite())
                .boxed()
                .toList();
        Estimate worst = EXACT.with(
                known.size(),
                i -> own.parts().get(known.get(i)).impedance(),
                i -> other.parts().get(known.get(i)).impedance(),
                0,
                0);
        // In a lossless room the power only passes to and from a source, and may be zero.
        if (model.isEnclosed() && model.partition().isLossless()) {
            return worst.with(own.exchanged(), own.exchanged() + other.power() - own.power(), 0);
        }
        return worst.with(own.power(), other.power(), own.exchanged()).with(own.efficiency(), other.efficiency(), 0);
    }

    private static Estimate ofCharges(Model model, Conductors own, Conductors other) {
        int bodies = own.bodies();
        Estimate worst = bodies > 1 || model.site().isEarthed()
                ? EXACT.with(
                        bodies * bodies,
                        i -> Complex.of(own.capacitance(i / bodies, i % bodies)),
                        i -> Complex.of(other.capacitance(i / bodies, i % bodies)),
                        0,
                        0)
                : EXACT;
        return worst.with(own.logarithmicCapacity(), other.logarithmicCapacity(), 0);
    }

    /** With an output that is one number, or NaN where the problem has none. */
    private Estimate with(double own, double other, double scale) {
        return Double.isNaN(own) ? this : with(1, i -> Complex.of(own), i -> Complex.of(other), scale, 0);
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
