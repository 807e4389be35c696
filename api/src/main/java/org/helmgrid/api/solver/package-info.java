/** The services that solve a linear system: iterative methods, preconditioners, and multigrid's smoothers and inner products. */
@NullMarked
package org.helmgrid.api.solver;

import org.jspecify.annotations.NullMarked;
