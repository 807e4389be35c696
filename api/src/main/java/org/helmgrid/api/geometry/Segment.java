package org.helmgrid.api.geometry;

/** An analytic piece of curve, traced as t runs from 0 to 1. Implementations are immutable. */
public interface Segment {
    /** The point at t. At 0 and 1 it is exactly the stored end, so that segments which join share equal points. */
    Point at(double t);

    /** The derivative with respect to t. */
    Point derivative(double t);

    /** Whether it is a straight line traced at constant speed. */
    boolean straight();

    /** Its arc length. */
    double length();

    /** Its image under the map. */
    Segment map(Affine map);
}
