package org.helmgrid.pipeline.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Face;
import org.helmgrid.pipeline.model.GivenValues;
import org.helmgrid.pipeline.model.Model;

/**
 * The field on one face of a driven side, at one point of a rule.
 *
 * @param length the arc length for which the point stands, in the frame
 * @param value u
 * @param slope ∂u/∂n along that face's own normal, in the frame; NaN if the formulation does not yield it
 */
record FaceValues(double length, Complex value, Complex slope) {
    private static final Complex UNKNOWN = new Complex(Double.NaN, Double.NaN);

    /** For each driven side, those of all its points and faces. */
    static Map<Integer, List<FaceValues>> of(Model model, Fields fields, int column) {
        Space space = fields.density().space();
        List<List<GivenValues.Sample>> rules =
                model.given().on(space, side -> !model.equationsAt(side).givesTraces());
        Map<Integer, Iterator<Complex>> summed = summed(model, fields, column, rules);
        Map<Integer, List<FaceValues>> sides = new TreeMap<>();
        for (int e = 0; e < rules.size(); e++) {
            int side = space.elements().get(e).side();
            Face face = model.partition().faces().get(side);
            Equations equations = model.equationsAt(side);
            for (GivenValues.Sample sample : rules.get(e)) {
                List<FaceValues> own = sides.computeIfAbsent(side, key -> new ArrayList<>());
                Complex single = fields.layer(column, e, sample.s(), Layers::value);
                Complex dipole = fields.layer(column, e, sample.s(), Layers::flux);
                double length = sample.weight() * sample.speed();
                Complex robin = face.condition().robin();
                if (face.condition().fixesValue()) {
                    own.add(new FaceValues(
                            length, sample.value(), slopeUnderPressure(equations, sample.value(), single)));
                } else if (!equations.givesTraces()) {
                    own.add(reacting(
                            length,
                            Objects.requireNonNull(summed.get(face.front())).next(),
                            robin,
                            sample.value()));
                } else if (equations.obstacle().closed()) {
                    own.add(reacting(length, dipole, robin, sample.value()));
                } else {
                    // Without an admittance, the mean of the two faces does no work.
                    Complex mean =
                            robin.isZero() ? Complex.ZERO : single.over(robin).times(0.5);
                    own.add(reacting(length, mean.plus(dipole.times(0.5)), robin, sample.value()));
                    own.add(reacting(
                            length,
                            mean.minus(dipole.times(0.5)),
                            robin,
                            sample.value().times(-1)));
                }
            }
        }
        return sides;
    }

    private static FaceValues reacting(double length, Complex value, Complex robin, Complex given) {
        return new FaceValues(length, value, given.minus(robin.times(value)));
    }

    /** On a screen it is the sum for both faces, which serves the power. */
    private static Complex slopeUnderPressure(Equations equations, Complex pressure, Complex single) {
        if (equations.givesTraces()) {
            return single.times(-1);
        }
        return equations
                .obstacle()
                .floor()
                .filter(floor -> !floor.fixesValue())
                .map(floor -> single.plus(floor.robin().times(pressure)).times(-1))
                .orElse(UNKNOWN);
    }

    /** For each region, the field at the points where neither the densities nor the condition give it. */
    private static Map<Integer, Iterator<Complex>> summed(
            Model model, Fields fields, int column, List<List<GivenValues.Sample>> rules) {
        Map<Integer, List<Point>> points = new HashMap<>();
        for (int e = 0; e < rules.size(); e++) {
            Element element = fields.density().space().elements().get(e);
            Face face = model.partition().faces().get(element.side());
            if (!face.condition().fixesValue()
                    && !model.equationsAt(element.side()).givesTraces()) {
                rules.get(e)
                        .forEach(sample -> points.computeIfAbsent(face.front(), region -> new ArrayList<>())
                                .add(element.at(sample.s())));
            }
        }
        Map<Integer, Iterator<Complex>> values = new HashMap<>();
        points.forEach((region, own) ->
                values.put(region, fields.total(column, region, own).iterator()));
        return values;
    }
}
