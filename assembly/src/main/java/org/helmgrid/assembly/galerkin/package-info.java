/** The Galerkin matrix of any combination of layer operators, entry by entry on demand. Distant pairs go through dense batches, close ones through singular rules. */
@NullMarked
package org.helmgrid.assembly.galerkin;

import org.jspecify.annotations.NullMarked;
