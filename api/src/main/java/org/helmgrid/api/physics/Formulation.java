package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Plugin;

/** The service that turns a body's boundary condition into integral equations. See also {@link GeneralFormulation}. */
public interface Formulation extends Plugin {
    /** Why it cannot treat that body, if so, as a phrase that follows its name, such as "covers only soft bodies". */
    Optional<String> objection(Surface surface);

    /** The unknowns on one side of a body that it can treat: at least one. Sides may differ in their number and orders. */
    List<Unknown> unknowns(Surface surface, int side);

    /** What its densities mean. */
    Representation representation(Surface surface);

    /** Whether its equation on that body is singular where κ² is a Dirichlet eigenvalue of the inside. */
    default boolean resonates(Surface surface) {
        return false;
    }

    /** How the layer densities relate to the field, in u = incident + D(flux weights·φ) + S(value weights·φ). */
    enum Representation {
        /** They are the total field and minus its normal derivative. */
        TOTAL_FIELD,
        /**
         * They are the scattered field and minus its normal derivative, on a soft body. The first is known from the data,
         * so it is no unknown: its double layer takes the incident field's place in that body's equations.
         */
        SCATTERED_FIELD,
        /** They have no physical meaning. */
        INDIRECT
    }
}
