package org.helmgrid.api.physics;

import java.util.List;
import org.helmgrid.api.Complex;

/**
 * How the given values g of a side's condition a·u + b·∂u/∂n = g enter a formulation's equations. Immutable.
 *
 * @param layer what g radiates as a known density. A double layer joins the body's continuous unknown, as its values where u is given
 * @param loads for each of the side's unknowns, the weight of g on the right of its equation
 */
public record Forcing(Layers layer, List<Complex> loads) {
    /** Copies the list. */
    public Forcing {
        loads = List.copyOf(loads);
    }

    /** For equations that state the condition itself, with those weights. */
    public static Forcing ofLoads(Complex... weights) {
        return new Forcing(Layers.NONE, List.of(weights));
    }
}
