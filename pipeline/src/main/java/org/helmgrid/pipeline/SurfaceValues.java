package org.helmgrid.pipeline;

import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;

/**
 * The solution at the Gauss points of every element, by their index, in order of body and arc length. On a screen, value
 * and derivative are the right face's less the left face's. Immutable. Only Helmgrid implements it.
 */
public interface SurfaceValues {
    /** The number of samples. */
    int size();

    /** The sample's index in {@link Solution#bodies}. */
    int body(int sample);

    /** The distance along that body's sides from the start of the first. */
    double arcLength(int sample);

    /** Where it lies. */
    Point point(int sample);

    /** The total field u, or NaN where the formulation does not yield it. */
    Complex value(int sample);

    /** ∂u/∂n outside, or NaN where the formulation does not yield it. */
    Complex normalDerivative(int sample);

    /** The formulation's first unknown on that body. For a conductor, the charge density. */
    Complex density(int sample);
}
