/** The fast Fourier transform, and functions of the direction that are known at equal steps around the circle. */
@NullMarked
package org.helmgrid.assembly.fourier;

import org.jspecify.annotations.NullMarked;
