package org.helmgrid.pipeline.model;

import org.helmgrid.api.physics.Medium;
import org.helmgrid.mesh.scene.Scene;

/**
 * A part of the plane that one medium fills.
 *
 * @param medium in the frame's unit
 * @param body the index of the body whose inside it is, or {@link Scene#OUTSIDE} for the problem's own medium
 * @param onFloor whether the site's floor bounds it
 */
public record Region(Medium medium, int body, boolean onFloor) {}
