package org.helmgrid.api.algebra;

import org.helmgrid.api.Workers;

/**
 * What a computation runs on. Thread-safe.
 *
 * @param backend its dense algebra
 * @param workers its threads
 */
public record Resources(DenseBackend backend, Workers workers) {}
