package org.helmgrid.api.algebra;

/**
 * A disc in the plane.
 *
 * @param x the centre's first coordinate
 * @param y the centre's second coordinate
 * @param radius in the same unit
 */
public record Disc(double x, double y, double radius) {}
