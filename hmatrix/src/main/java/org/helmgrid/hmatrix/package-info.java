/**
 * Hierarchical matrices with nested skeleton bases: compression, products, Galerkin coarsening and a direct solver. They
 * work on any {@link org.helmgrid.api.algebra.MatrixEntries}, and know nothing of boundaries or waves.
 */
@NullMarked
package org.helmgrid.hmatrix;

import org.jspecify.annotations.NullMarked;
