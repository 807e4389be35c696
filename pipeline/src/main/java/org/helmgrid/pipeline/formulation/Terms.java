package org.helmgrid.pipeline.formulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/** What the formulations share. */
final class Terms {
    static final Layers SINGLE = Layers.of(1, 0);
    static final Layers DOUBLE = Layers.of(0, 1);

    /**
     * Beyond this κ times a body's size, η falls behind κ. The inside then absorbs grazing waves better, which otherwise circle a curved
     * body and hold up GMRES: on a soft circle at κ = 6,000, η = 0.3κ halved the iterations. Polygons take a few more.
     */
    private static final double GRAZING_PHASE = 1000;

    private Terms() {}

    static Optional<String> unlessImpenetrableSolid(Obstacle obstacle) {
        return unless(
                obstacle.closed()
                        && !obstacle.medium().equation().isStatic()
                        && obstacle.conditions().stream().noneMatch(Condition::isPenetrable),
                "covers only waves on closed, impenetrable bodies");
    }

    static Optional<String> unlessWhole(Obstacle obstacle) {
        return unless(obstacle.whole(), "covers only bodies that face one region");
    }

    static Optional<String> unlessSourceFree(Obstacle obstacle) {
        return unless(obstacle.sourceFree(), "needs an incident wave with no source inside the body");
    }

    /**
     * ∂/∂n − iηu, which no field inside the body can annihilate. η is |κ|, but not below one over the body's size, so that
     * low frequencies stay well conditioned. It is then a power of two, so that bodies of like size share one kernel.
     */
    static Layers combined(Obstacle obstacle) {
        double wavenumber = obstacle.rate();
        double share = Math.min(1, Math.cbrt(GRAZING_PHASE / (wavenumber * obstacle.size())));
        double least = Math.scalb(1.0, Math.getExponent(3 / obstacle.size()));
        return new Layers(new Complex(0, -Math.max(wavenumber * share, least)), Complex.ONE);
    }

    /** An unknown whose equation reads, as the mean of both faces, what it radiates, plus a multiple of itself. */
    static Unknown symmetric(int order, Layers layers, Complex local) {
        return new Unknown(order, layers, layers, 0, Layers.NONE, Layers.NONE, local);
    }

    /** The unknowns of every side, from its condition. */
    static List<List<Unknown>> bySide(Obstacle obstacle, Function<Condition, List<Unknown>> unknowns) {
        return obstacle.conditions().stream().map(unknowns).toList();
    }

    static Optional<String> unless(boolean holds, String objection) {
        return holds ? Optional.empty() : Optional.of(objection);
    }
}
