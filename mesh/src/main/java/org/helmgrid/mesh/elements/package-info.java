/** Cuts the sides of a scene into elements, either as the user fixed them or as an accuracy demands. Lengths are in a unit that makes the scene of size about 1. */
@NullMarked
package org.helmgrid.mesh.elements;

import org.jspecify.annotations.NullMarked;
