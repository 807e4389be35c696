package org.helmgrid.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.GivenValues;
import org.helmgrid.pipeline.model.Model;

/** The solution at the Gauss points of every element, computed when asked for. */
final class SurfaceSamples implements SurfaceValues {
    private static final Complex NONE = new Complex(Double.NaN, Double.NaN);

    private final Model model;
    private final Fields fields;
    private final Density density;
    private final Space space;
    private final int column;
    private final Excitation excitation;
    private final double[] potentials;
    private final int[] firstSample;
    private final double[] arcAtStart;

    SurfaceSamples(Model model, Fields fields, int column) {
        this.model = model;
        this.fields = fields;
        density = fields.density();
        this.column = column;
        space = density.space();
        excitation = new Excitation(model);
        potentials = model.equation().isStatic() ? excitation.potentials() : new double[0];

        List<Element> elements = space.elements();
        firstSample = new int[elements.size() + 1];
        arcAtStart = new double[elements.size()];
        for (int e = 0; e < elements.size(); e++) {
            firstSample[e + 1] = firstSample[e] + space.elementDegree(e) + 1;
            boolean sameBody = e > 0
                    && model.contour().bodyOf(elements.get(e - 1).side())
                            == model.contour().bodyOf(elements.get(e).side());
            arcAtStart[e] = sameBody ? arcAtStart[e - 1] + elements.get(e - 1).length() : 0;
        }
    }

    private int indexOf(int sample) {
        if (size() == arcAtStart.length) {
            return sample;
        }
        int found = Arrays.binarySearch(firstSample, Objects.checkIndex(sample, size()));
        return found >= 0 ? found : -found - 2;
    }

    private Element element(int sample) {
        return space.elements().get(indexOf(sample));
    }

    private double parameter(int sample) {
        int element = indexOf(sample);
        return Rule.gauss(space.elementDegree(element) + 1).nodes()[sample - firstSample[element]];
    }

    @Override
    public int size() {
        return firstSample[arcAtStart.length];
    }

    @Override
    public int body(int sample) {
        return model.contour().bodyOf(element(sample).side());
    }

    @Override
    public double arcLength(int sample) {
        return (arcAtStart[indexOf(sample)] + GivenValues.arcLength(element(sample), parameter(sample)))
                * model.frame().size();
    }

    @Override
    public Point point(int sample) {
        return model.frame().outward(element(sample).at(parameter(sample)));
    }

    @Override
    public Complex value(int sample) {
        if (model.equation().isStatic()) {
            return Complex.of(potentials[body(sample)]);
        }
        int side = element(sample).side();
        if (model.equationsAt(side).givesTraces()) {
            return sum(sample, Layers::flux);
        }
        return model.partition().faces().get(side).condition().fixesValue()
                ? excitation
                        .given(column, body(sample), point(sample))
                        .plus(model.given().pressure(side))
                : NONE;
    }

    @Override
    public Complex normalDerivative(int sample) {
        return model.equation().isStatic()
                        || model.equationsAt(element(sample).side()).givesTraces()
                ? sum(sample, Layers::value).times(-1 / model.frame().size())
                : NONE;
    }

    @Override
    public Complex density(int sample) {
        int panel = space.firstPanel(indexOf(sample));
        // A single layer's density is per unit of length.
        boolean single = space.kind(panel).unknown().source().flux().isZero();
        return density.at(column, panel, parameter(sample))
                .times(single ? 1 / model.frame().size() : 1);
    }

    private Complex sum(int sample, Function<Layers, Complex> weight) {
        return fields.layer(column, indexOf(sample), parameter(sample), weight);
    }
}
