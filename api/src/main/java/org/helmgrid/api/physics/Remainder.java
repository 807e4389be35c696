package org.helmgrid.api.physics;

import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * A function R(d) of an offset d = (x, y) in the plane that solves the medium's equation. It may be singular at d = 0
 * alone, and there at most as |d|·ln|d|. Must be thread-safe.
 */
public interface Remainder {
    /** The column of R. */
    int VALUE = 0;

    /** The column of ∂R/∂x. */
    int X = 1;

    /** The column of ∂R/∂y. */
    int Y = 2;

    /** The column of ∂²R/∂x∂y. */
    int XY = 3;

    /** The column of ∂²R/∂y². The equation gives ∂²R/∂x². */
    int YY = 4;

    /** The number of columns. */
    int COLUMNS = 5;

    /** Overwrites the first count rows of all {@link #COLUMNS} columns with R and its derivatives at those offsets. */
    void evaluate(int count, double[] x, double[] y, ComplexMatrix out);

    /** The magnitude of the largest wavenumber in it, such as that of a surface wave. Quadrature resolves it. */
    double rate();
}
