package org.helmgrid.api.algebra;

/**
 * A real eigenvalue with its vector.
 *
 * @param value λ
 * @param vector one column, which the receiver owns
 */
public record Eigenpair(double value, ComplexMatrix vector) {}
