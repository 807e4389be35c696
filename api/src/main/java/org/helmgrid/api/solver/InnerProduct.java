package org.helmgrid.api.solver;

import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.SparseMatrix;

/** The service that gives smoothers their base inner product [·,·], in which oscillating functions have large energy. */
public interface InnerProduct extends Plugin {
    /** The inverse of its Gram matrix, which turns a residual into a correction: the paper's H⁻¹Aᵀ for the weak one. */
    SparseMatrix inverseGram(Level level);

    /**
     * Local functions that are nearly orthogonal in it, one to a row, in the level's basis. Together with the coarser
     * level they span the space.
     */
    SparseMatrix localDirections(Level level);
}
