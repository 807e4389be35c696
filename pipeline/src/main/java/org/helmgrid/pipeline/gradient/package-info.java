/**
 * What a parameter does to a scene, and how the field at a receiver answers a motion of the boundary. It needs the
 * densities of the problem and those of a point source at the receiver, and solves nothing itself.
 */
@NullMarked
package org.helmgrid.pipeline.gradient;

import org.jspecify.annotations.NullMarked;
