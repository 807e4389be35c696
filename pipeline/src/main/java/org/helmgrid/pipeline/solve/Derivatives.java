package org.helmgrid.pipeline.solve;

import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * Derivatives of the field, with a row for each incident wave and, faster, each receiver, and a column for each parameter.
 *
 * @param total NaN at a receiver that has no field
 * @param incident which only the ground's condition changes
 */
public record Derivatives(ComplexMatrix total, ComplexMatrix incident) {}
