package org.helmgrid.api.solver;

import java.util.Optional;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;

/**
 * One space of a nested family, with the Galerkin operator on it. On each element the basis is the Legendre polynomials,
 * or for a continuous unknown the hats and the integrated Legendre polynomials. Lengths are in a unit that makes the
 * whole scene of size about 1. For one thread at a time.
 */
public interface Level {
    /** The Galerkin matrix: the paper's V_k. */
    StoredOperator operator();

    /** The same form with the Laplace kernel, assembled when first asked for: the paper's Λ_k. */
    StoredOperator principalPart();

    /** The next coarser level, built when first asked for. The coarsest one still resolves the wave. */
    Optional<Coarser> coarser();

    /** The threads that setting up a smoother may use. */
    Workers workers();

    /** The order of the operator on that basis function: −1 (single layer), 0 (second kind) or 1 (hypersingular). */
    int order(int index);

    /** The polynomial degree of that basis function: 0 for a constant, 1 for a hat. */
    int degree(int index);

    /** The length of its support. */
    double length(int index);

    /** The square of its L² norm: on piecewise constants, the paper's H_k. */
    double mass(int index);

    /** For a constant, the index of the constant on the following element. Otherwise, or at an end, −1. */
    int next(int index);

    /** A number shared by the functions that vanish outside one element and are no constants; −1 for the rest. */
    int interiorOf(int index);

    /**
     * A coarser level and the way up from it.
     *
     * @param level the coarser level
     * @param prolongation writes a coarse function in the fine basis: the paper's Cᵀ
     */
    record Coarser(Level level, SparseMatrix prolongation) {}
}
