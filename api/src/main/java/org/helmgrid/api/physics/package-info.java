/** Green's functions, boundary conditions and the formulations that turn them into integral equations. The time factor is exp(−iωt), and normals point out of a body. */
@NullMarked
package org.helmgrid.api.physics;

import org.jspecify.annotations.NullMarked;
