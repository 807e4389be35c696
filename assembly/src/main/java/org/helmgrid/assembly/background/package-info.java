/** The built-in backgrounds, and a region's whole Green's function. Nothing else in this module knows what a ground does to a wave. */
@NullMarked
package org.helmgrid.assembly.background;

import org.jspecify.annotations.NullMarked;
