/**
 * Finds a scene's resonances as the poles of its response to point sources. Wavenumbers here are in the unit of the model's frame,
 * in which the scene has diameter 1.
 */
@NullMarked
package org.helmgrid.pipeline.modes;

import org.jspecify.annotations.NullMarked;
