package org.helmgrid.pipeline.gradient;

import java.util.List;
import org.helmgrid.pipeline.model.Displacement;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Stencil;

/**
 * What one parameter does to a model.
 *
 * @param displacement of the sides
 * @param materials the difference formula in the conditions alone
 */
public record Variation(Displacement displacement, Stencil materials) {
    /** Those of the parameters with these difference formulas. Each repairs its scenes, so they are found side by side. */
    public static List<Variation> of(Model model, List<Stencil> stencils) {
        Variation[] all = new Variation[stencils.size()];
        model.workers()
                .forEach(
                        all.length,
                        i -> all[i] = new Variation(
                                new Displacement(model, stencils.get(i)),
                                stencils.get(i).ofMaterials(model.setup())));
        return List.of(all);
    }
}
