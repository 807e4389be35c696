/** The two preconditioners that need no coarser level: the exact inverse and the identity. */
@NullMarked
package org.helmgrid.krylov.preconditioner;

import org.jspecify.annotations.NullMarked;
