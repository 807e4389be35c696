package org.helmgrid.pipeline.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Model;

/**
 * Keeps Galerkin's squared error on a solid that is partly soft. Where soft meets hard, ∂u/∂n is not square-integrable. A soft
 * side whose equation reads ∂u/∂n then lets flow leak at the corner, and the outputs gain only hˢ from an element of length h
 * where they could gain h²ˢ, for an exponent s down to 1/4. So there it reads u. Green's formula still has one solution, since
 * the other sides absorb any field inside the body.
 */
final class MixedBodies {
    private static final Layers SINGLE = Layers.of(1, 0);

    private MixedBodies() {}

    /** The model's layout, with that change. */
    static Layout layout(Model model) {
        if (model.equations().stream().noneMatch(MixedBodies::partlySoft)) {
            return model.layout();
        }
        List<List<Kind>> sides = new ArrayList<>();
        for (int b = 0; b < model.equations().size(); b++) {
            Equations body = model.equations().get(b);
            boolean mixed = partlySoft(body);
            int medium = model.media().inner().containsKey(b) ? b : Kind.OUTER;
            for (List<Unknown> unknowns : unknowns(body)) {
                sides.add(unknowns.stream()
                        .map(unknown -> mixed && readsFluxOnSoft(unknown) ? Unknown.of(-1, SINGLE, SINGLE, 0) : unknown)
                        .map(unknown -> new Kind(unknown, medium))
                        .toList());
            }
        }
        return new Layout(sides, model.layout().mirror());
    }

    private static boolean partlySoft(Equations body) {
        List<Unknown> all = unknowns(body).stream().flatMap(List::stream).toList();
        return body.representation() == Formulation.Representation.TOTAL_FIELD
                && all.stream().anyMatch(MixedBodies::readsFluxOnSoft)
                && all.stream().anyMatch(unknown -> unknown.order() == 1);
    }

    private static boolean readsFluxOnSoft(Unknown unknown) {
        return unknown.source().equals(SINGLE) && !unknown.test().flux().isZero();
    }

    private static List<List<Unknown>> unknowns(Equations body) {
        return IntStream.range(0, body.surface().conditions().size())
                .mapToObj(side -> body.formulation().unknowns(body.surface(), side))
                .toList();
    }
}
