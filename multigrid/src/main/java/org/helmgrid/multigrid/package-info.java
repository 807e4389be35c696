/**
 * The multigrid cycle of Gemmrich, Gopalakrishnan and Nigam, with its inner products and smoothers. It sees a problem only
 * as nested levels, and each basis function only by its order, degree, length and neighbour.
 */
@NullMarked
package org.helmgrid.multigrid;

import org.jspecify.annotations.NullMarked;
