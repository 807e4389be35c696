/** The built-in integral equations. Each only states which layers its unknowns radiate and read, and knows nothing of meshes or solvers. */
@NullMarked
package org.helmgrid.pipeline.formulation;

import org.jspecify.annotations.NullMarked;
