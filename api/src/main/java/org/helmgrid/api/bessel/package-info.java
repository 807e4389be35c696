/**
 * The expansions behind {@code physics.Hankel} and the built-in kernels, and their evaluation in plain Java. Internal:
 * only the module {@code assembly} sees it, to run the same tables on vector instructions.
 */
@NullMarked
package org.helmgrid.api.bessel;

import org.jspecify.annotations.NullMarked;
