/** Piecewise polynomial spaces on a mesh, continuous or not, and the maps between nested ones. Nothing here knows a kernel. */
@NullMarked
package org.helmgrid.assembly.space;

import org.jspecify.annotations.NullMarked;
