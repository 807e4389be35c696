/** From a model to densities: meshes, memory, the linear system with its levels, and the loop that reaches an accuracy. */
@NullMarked
package org.helmgrid.pipeline.solve;

import org.jspecify.annotations.NullMarked;
