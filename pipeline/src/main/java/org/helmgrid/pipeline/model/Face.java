package org.helmgrid.pipeline.model;

import org.helmgrid.api.physics.Condition;
import org.helmgrid.assembly.space.Kind;

/**
 * What lies on either face of a side, and what holds there.
 *
 * @param condition in the frame's unit
 * @param front the number of the region into which the normal points
 * @param back that of the region behind a penetrable side, or {@link Kind#NOWHERE}
 */
public record Face(Condition condition, int front, int back) {}
