/**
 * Sums the field of many point sources at many targets. It needs only values of the Green's function, so it serves
 * every kernel plugin.
 */
@NullMarked
package org.helmgrid.assembly.fastsum;

import org.jspecify.annotations.NullMarked;
