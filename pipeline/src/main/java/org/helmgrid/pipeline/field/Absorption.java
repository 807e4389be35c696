package org.helmgrid.pipeline.field;

import java.util.List;
import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Face;
import org.helmgrid.pipeline.model.Model;

/** The absorption cross section as the power that flows into the surfaces, −Im∫ū·∂u/∂n ds/κ. */
final class Absorption {
    private Absorption() {}

    /** In the user's unit. Empty where the density does not give both traces on a side that absorbs. */
    static OptionalDouble of(Model model, Density density, int column) {
        List<Element> elements = density.space().elements();
        boolean lossyWithin = model.partition().isNested() && !model.partition().isLossless();
        double power = 0;
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            Face face = model.partition().faces().get(element.side());
            if (face.front() != Regions.MAIN
                    || (face.condition().isLossless() && !(face.condition().isPenetrable() && lossyWithin))) {
                continue;
            }
            Equations body = model.equationsAt(element.side());
            if (!body.obstacle().closed() || !body.givesTraces()) {
                return OptionalDouble.empty();
            }
            Rule rule = Rule.gauss(Demand.of(1e-13, 0)
                            .points(2 * density.space().elementDegree(e) + 2, element.smoothness(), 0)
                    + 1);
            for (int i = 0; i < rule.size(); i++) {
                double s = rule.nodes()[i];
                Complex flow = density.layer(column, e, s, Layers::flux)
                        .conjugate()
                        .times(density.layer(column, e, s, Layers::value));
                power += flow.im() * rule.weights()[i] * element.derivative(s).norm();
            }
        }
        return OptionalDouble.of(
                power / model.setup().tone().inPlane().wavenumber().re());
    }
}
