package org.helmgrid.api.geometry;

import org.helmgrid.api.physics.Boundary;

/**
 * A piece of a body's surface with its condition. Immutable.
 *
 * @param segment where it lies
 * @param boundary what holds there
 */
public record Side(Segment segment, Boundary boundary) {}
