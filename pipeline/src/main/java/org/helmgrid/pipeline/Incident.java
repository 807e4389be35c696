package org.helmgrid.pipeline;

import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;

/** The wave that meets the scatterers. With a ground, its reflection is added to it. Immutable. */
public sealed interface Incident {
    /** exp(iκ(x cos a + y sin a)), where a is the direction of travel in degrees. */
    static Incident planeWave(double direction) {
        return new PlaneWave(direction);
    }

    /** A line source at (x, y): the Green's function (i/4)H₀⁽¹⁾(κr). */
    static Incident pointSource(double x, double y) {
        return new PointSource(new Point(x, y));
    }

    /** No wave, so that only driven surfaces make sound. */
    static Incident none() {
        return new None();
    }

    /** Any Dirichlet problem: the scattered field takes these values on every surface, all of which must be soft. There is
     * no incident field, so the total field is the scattered one.
     *
     * @param values a thread-safe function of the place
     */
    static Incident dirichletData(Function<Point, Complex> values) {
        return new DirichletData(values);
    }

    /**
     * A plane wave of amplitude 1 whose phase is zero at the origin.
     *
     * @param direction of travel, in degrees anticlockwise from the first axis
     */
    record PlaneWave(double direction) implements Incident {
        /** Refuses a direction that is not finite. */
        public PlaneWave {
            Checks.finite("direction", direction);
        }
    }

    /**
     * A line source of unit strength.
     *
     * @param at its place
     */
    record PointSource(Point at) implements Incident {
        /** Refuses a place that is not finite. */
        public PointSource {
            Checks.finite("a point source", at);
        }
    }

    /**
     * Values of the scattered field on the surfaces.
     *
     * @param values a thread-safe function of the place
     */
    record DirichletData(Function<Point, Complex> values) implements Incident {}

    /** The zero field. */
    record None() implements Incident {}
}
