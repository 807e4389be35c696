/** Reads fields, surface values and charges from solved densities, in the user's coordinates. */
@NullMarked
package org.helmgrid.pipeline.field;

import org.jspecify.annotations.NullMarked;
