/**
 * The built-in Green's functions and the Bessel functions behind them. They are evaluated in batches, on vector
 * instructions where the JVM offers them.
 */
@NullMarked
package org.helmgrid.assembly.kernel;

import org.jspecify.annotations.NullMarked;
