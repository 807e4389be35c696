/** Iterative methods for Ax = b. They see only linear operators, and judge every answer by its true residual. */
@NullMarked
package org.helmgrid.krylov;

import org.jspecify.annotations.NullMarked;
