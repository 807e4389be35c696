/** The built-in geometry readers. Each turns the bytes of one format into a drawing and opens nothing else. */
@NullMarked
package org.helmgrid.mesh.read;

import org.jspecify.annotations.NullMarked;
