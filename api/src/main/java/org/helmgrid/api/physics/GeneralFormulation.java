package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;

/**
 * A {@link Formulation} that reads an {@link Obstacle}, and so serves every medium, where a {@link Surface} can tell only
 * of real wavenumbers and densities. Register it as a {@code Formulation}.
 */
public interface GeneralFormulation extends Formulation {
    /** The formulation itself if it is general, or else one that objects to what a {@link Surface} cannot tell. */
    static GeneralFormulation of(Formulation formulation) {
        return formulation instanceof GeneralFormulation general ? general : new SurfaceAdapter(formulation);
    }

    /** Why it cannot treat that body, if so, as a phrase that follows its name, such as "covers only soft bodies". */
    Optional<String> objection(Obstacle obstacle);

    /** The unknowns on each side of a body that it can treat. */
    List<List<Unknown>> unknowns(Obstacle obstacle);

    /** What its densities mean. */
    Representation representation(Obstacle obstacle);

    /** How given values enter on a side of a body that it can treat; empty if that side cannot be driven. */
    default Optional<Forcing> forcing(Obstacle obstacle, int side) {
        return Optional.empty();
    }

    /** Whether its equation on that body is singular where κ² is a Dirichlet eigenvalue of the inside. */
    default boolean resonates(Obstacle obstacle) {
        return false;
    }

    @Override
    default Optional<String> objection(Surface surface) {
        return objection(SurfaceAdapter.obstacle(surface));
    }

    @Override
    default List<Unknown> unknowns(Surface surface, int side) {
        return unknowns(SurfaceAdapter.obstacle(surface)).get(side);
    }

    @Override
    default Representation representation(Surface surface) {
        return representation(SurfaceAdapter.obstacle(surface));
    }

    @Override
    default boolean resonates(Surface surface) {
        return resonates(SurfaceAdapter.obstacle(surface));
    }
}
